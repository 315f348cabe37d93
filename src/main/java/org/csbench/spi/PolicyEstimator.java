package org.csbench.spi;

/** One run of a {@link PolicyMethod}, used by one thread. Reading it must change no later result. */
public interface PolicyEstimator {
    /**
     * Takes the next row of the log.
     *
     * @param reward a value in [0,1]
     * @param weight the probability of the logged action under the new policy, over that under the logging one
     */
    void observe(double reward, double weight);

    /** {@return the lower endpoint in [0,1], or NaN if the interval is empty} */
    double lower();

    /** {@return the upper endpoint in [0,1], or NaN if the interval is empty} */
    double upper();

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
