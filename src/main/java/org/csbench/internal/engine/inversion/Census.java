package org.csbench.internal.engine.inversion;

import org.csbench.internal.numerics.Tally;

/** What the items drawn so far prove about the mean of a finite population. */
public final class Census {
    /** Widens the bounds by more than any rounding of the sum, so that they never exclude the true mean. */
    private static final double ROUNDING = 1e-15;

    private Census() {}

    /** The mean if every item left is 0. */
    public static double least(Tally drawn, long population) {
        return drawn.sum() / population * (1 - ROUNDING);
    }

    /** The mean if every item left is 1. */
    public static double greatest(Tally drawn, long population) {
        return Math.min(1, (drawn.sum() + (population - drawn.count())) / population * (1 + ROUNDING));
    }
}
