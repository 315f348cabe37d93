package org.csbench.internal.math.engine.region;

import org.csbench.spi.VectorEstimator;

/** An estimator of a vector's mean that is cheapest when it is given all its rows at once. */
public interface WholeRows extends VectorEstimator {
    /** Fills in the bounds after each row, as [row][direction]. It is called in place of any observation. */
    void bounds(double[][] rows, double[][] lower, double[][] upper);
}
