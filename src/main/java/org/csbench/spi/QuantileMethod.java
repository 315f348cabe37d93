package org.csbench.spi;

/** A way to build a confidence sequence for a quantile of independent values, which have no bounds and any ties. */
public interface QuantileMethod extends NamedMethod {
    /**
     * Starts one run.
     *
     * @param arguments arguments that {@link #describe} accepted
     * @param settings settings within the declared features
     * @param p the level, strictly between 0 and 1
     * @return an estimator whose values and endpoints are in the data's units. An end that is not known yet is infinite
     */
    Estimator start(Arguments arguments, Settings settings, double p);
}
