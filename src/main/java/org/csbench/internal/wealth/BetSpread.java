package org.csbench.internal.wealth;

import org.csbench.internal.inversion.Allowance;
import org.csbench.internal.numerics.Logs;

/** A mixture's log wealth, with the mean and range of λ under its present weights: what a skip is proved from. */
final class BetSpread {
    /** Keeps the tilt exp(λD) under e⁴ over the range, so that the tails left out of it stay negligible. */
    private static final double GREATEST_GAP = 2;

    private double logWealth;
    private double mean;
    private double least;
    private double greatest;

    void clear() {
        logWealth = Double.NEGATIVE_INFINITY;
        mean = 0;
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
    }

    /** Adds a part of the mixture, whose bets lie between two given in either order. */
    void include(double logPart, double meanBet, double oneEnd, double otherEnd) {
        if (logWealth == Double.NEGATIVE_INFINITY) {
            logWealth = logPart;
            mean = meanBet;
        } else {
            logWealth = Logs.sum(logWealth, logPart);
            mean += Math.exp(logPart - logWealth) * (meanBet - mean);
        }
        least = Math.min(least, Math.min(oneEnd, otherEnd));
        greatest = Math.max(greatest, Math.max(oneEnd, otherEnd));
    }

    double logWealth() {
        return logWealth;
    }

    double mean() {
        return mean;
    }

    /** By Hoeffding's lemma, log E[exp(λD)] ≤ D·E[λ] + D²·range²/8. */
    void allow(double gap, Allowance allowance) {
        double range = greatest - least;
        if (range > 0) {
            allowance.setQuadratic(mean, range * range / 8, Math.min(gap, GREATEST_GAP));
            allowance.limit(4 / range);
        }
    }
}
