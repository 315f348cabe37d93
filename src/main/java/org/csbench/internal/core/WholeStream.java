package org.csbench.internal.core;

/** An estimator that is cheapest when it is given all its data at once. */
public interface WholeStream {
    /** Is shown every row that it will observe, side by side, before the first. */
    void foresee(double[] rows);
}
