package org.csbench.spi;

/** One run of a method on one stream, used by one thread. Implement {@link Gambler}, {@link Estimator} or both. */
public interface Procedure {
    /**
     * Takes the next observation.
     *
     * @param y a value in [0,1]
     */
    void observe(double y);

    /**
     * Passes every field that later results depend on through the state, as in {@code sum = state.number("sum", sum)}.
     * The same code saves and restores. Only a method that declares {@link Feature#STATE} needs it.
     *
     * @param state the state being written or read
     */
    default void exchange(State state) {
        throw new UnsupportedOperationException("this method cannot save its state");
    }

    /** Frees whatever the run holds. */
    default void close() {}
}
