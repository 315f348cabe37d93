package org.csbench.internal.harness.ranking;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Beta;

/** Clopper and Pearson's exact bounds on a probability. */
public final class Binomial {
    private Binomial() {}

    /** The bound that lies above the probability with a chance of at most {@code level}. */
    public static double lowerBound(long successes, long trials, double level) {
        return successes == 0
                ? 0
                : new BetaDistribution(null, (double) successes, trials - successes + 1.0, 1e-15)
                        .inverseCumulativeProbability(level);
    }

    /** The chance of at least so many successes. */
    public static double tail(long successes, long trials, double probability) {
        return successes == 0 ? 1 : Beta.regularizedBeta(probability, (double) successes, trials - successes + 1.0);
    }

    public static double upperBound(long successes, long trials, double level) {
        return 1 - lowerBound(trials - successes, trials, level);
    }
}
