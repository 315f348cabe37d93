package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.PolicyEstimator;

/** An estimator of a policy's value that is cheapest when it is given the whole log at once. */
public interface WholeLog extends PolicyEstimator {
    /** Fills in the interval after each row, with NaN for an empty one. It is called in place of any observation. */
    void intervals(double[] rewards, double[] weights, double[] lower, double[] upper);
}
