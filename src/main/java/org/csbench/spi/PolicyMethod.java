package org.csbench.spi;

/** A way to build a confidence sequence for a policy's value, from another policy's log. */
public interface PolicyMethod extends NamedMethod {
    /**
     * Starts one run.
     *
     * @param arguments arguments that {@link #describe} accepted
     * @param settings settings within the declared features
     * @param maxWeight the greatest possible weight, which is above 1, and infinite if it is not known
     * @return the run
     */
    PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight);
}
