package org.csbench.internal.math.engine.inversion;

import org.csbench.internal.math.numerics.Logs;

/** A mixture's log wealth, with the moments and range of λ under its present weights: what a skip is proved from. */
public final class BetSpread {
    /** Keeps the tilt exp((λ − mean)·D) under e⁴ over the range, so that the tails left out stay negligible. */
    private static final double TILT = 4;

    private static final double BENNETT = (Math.expm1(TILT) - TILT) / (TILT * TILT);

    private double logWealth;
    private double mean;
    private double meanSquare;
    private double least;
    private double greatest;

    public void clear() {
        logWealth = Double.NEGATIVE_INFINITY;
        mean = 0;
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
    }

    /** Adds a part of the mixture, whose bets lie between two given in either order. */
    public void include(double logPart, double meanBet, double meanSquareBet, double oneEnd, double otherEnd) {
        if (logWealth == Double.NEGATIVE_INFINITY) {
            logWealth = logPart;
            mean = meanBet;
            meanSquare = meanSquareBet;
        } else {
            logWealth = Logs.sum(logWealth, logPart);
            double weight = Math.exp(logPart - logWealth);
            mean += weight * (meanBet - mean);
            meanSquare += weight * (meanSquareBet - meanSquare);
        }
        least = Math.min(least, Math.min(oneEnd, otherEnd));
        greatest = Math.max(greatest, Math.max(oneEnd, otherEnd));
    }

    public double logWealth() {
        return logWealth;
    }

    public double mean() {
        return mean;
    }

    /** By Bennett's bound, log E[exp(λD)] ≤ D·E[λ] + D²·Var[λ]·(e^T − 1 − T)/T² while |(λ − E[λ])·D| ≤ T. */
    public void allow(double gap, Allowance allowance) {
        // The last term is more than the rounding of the difference.
        double variance = meanSquare - mean * mean + 1e-8 * meanSquare;
        if (variance > 0) {
            allowance.setQuadratic(mean, BENNETT * variance, gap);
            allowance.limit(TILT / Math.max(greatest - mean, mean - least));
        }
    }
}
