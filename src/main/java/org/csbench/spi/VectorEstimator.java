package org.csbench.spi;

/**
 * One run of a {@link VectorMethod}, used by one thread. It bounds a·m for each of some fixed directions a, and its region
 * holds the possible means m that meet every bound. Reading it must change no later result.
 */
public interface VectorEstimator {
    /** {@return the directions, each as long as a row} They are asked for once, before the first row. */
    double[][] directions();

    /**
     * Takes the next row.
     *
     * @param row numbers in [0,1], in an array that the caller will use again
     * @throws IllegalArgumentException with the reason, if the method declines to go on; it must then be unchanged
     */
    void observe(double[] row);

    /**
     * Bounds the mean from below.
     *
     * @param direction an index into {@link #directions()}
     * @return the least a·m, which may be infinite, or NaN if the region is empty
     */
    double lower(int direction);

    /**
     * Bounds the mean from above.
     *
     * @param direction an index into {@link #directions()}
     * @return the greatest a·m, which may be infinite, or NaN if the region is empty
     */
    double upper(int direction);

    /**
     * Saves or restores the run, as {@link Procedure#exchange} does.
     *
     * @param state the state being written or read
     */
    default void exchange(State state) {
        throw new UnsupportedOperationException("this method cannot save its state");
    }

    /** Frees whatever the run holds. */
    default void close() {}
}
