package org.csbench.internal.math.engine.quantile;

import org.csbench.spi.Estimator;

/** An estimator that keeps enough of its sample to give the sample quantile too. */
public interface SampleQuantile extends Estimator {
    long count();

    /** Y_(⌈tp⌉), or NaN if it is not among the values that are kept. */
    double estimate();

    /** How many independent rows it takes its own for. */
    default double independentRows() {
        return (double) count();
    }

    /** ⌈tp⌉. A product such as 100 × 0.07 is a hair over the whole number that was meant. */
    static double rank(long t, double p) {
        double rank = (double) t * p;
        return Math.ceil(rank - 4 * Math.ulp(rank));
    }
}
