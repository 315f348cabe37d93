package org.csbench.internal.kinds.coverage;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Beta;

/** Clopper and Pearson's exact bounds on a probability. */
public final class Binomial {
    private Binomial() {}

    /** The bound that lies above the probability with a chance of at most {@code level}. */
    public static double lowerBound(long successes, long trials, double level) {
        if (successes == 0) {
            return 0;
        }
        return new BrentSolver(1e-14, 1e-15, 0)
                .solve(1_000, p -> Beta.regularizedBeta(p, (double) successes, trials - successes + 1.0) - level, 0, 1);
    }

    public static double upperBound(long successes, long trials, double level) {
        return 1 - lowerBound(trials - successes, trials, level);
    }
}
