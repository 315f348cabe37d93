package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.Estimator;

/** An estimator that is cheapest when it is given all its data at once. */
public interface WholeStream extends Estimator {
    /** Fills in the interval after each value, with NaN for an empty one. It is called in place of any observation. */
    void intervals(double[] values, double[] lower, double[] upper);
}
