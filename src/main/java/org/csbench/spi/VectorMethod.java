package org.csbench.spi;

/** A way to build a confidence sequence of regions for the mean of rows of several numbers. */
public interface VectorMethod extends NamedMethod {
    /**
     * Starts one run.
     *
     * @param arguments arguments that {@link #describe} accepted
     * @param settings settings within the declared features
     * @param dimension the numbers in a row, at least 2
     * @param shares whether every row adds up to 1
     * @return the run
     * @throws IllegalArgumentException with the reason, if the method declines such rows
     */
    VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares);
}
