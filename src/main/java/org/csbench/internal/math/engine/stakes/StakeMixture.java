package org.csbench.internal.math.engine.stakes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Tally;

/**
 * W(m) = Σ_k A_k/(1 + θ_k·m)^t, for rising stakes θ_k whose weighted winnings are A_k, and the m at which it meets a
 * threshold.
 *
 * <p>The derivatives of W alternate in sign. So log W is convex, and both its tangent and a Taylor polynomial of W of odd
 * order lie below the truth. Whatever they reject is rejected, and every root errs outwards.
 */
public final class StakeMixture {
    private static final int ORDER = 9;

    /** A polynomial serves once its last term is this small a part of W. */
    private static final double LAST_TERM = 1e-7;

    /** Newton's method squares its error, so a miss of this part of W is its last. */
    private static final double LAST_MISS = 3e-5;

    /** The boldest stake that is kept must stay below this part of W, or bolder ones may count. */
    private static final double LEFT_OUT = 1e-11;

    private static final double[] UNCHANGED =
            DoubleStream.generate(() -> 1).limit(Long.SIZE).toArray();

    /** A log term is concave in the bet, so once one is this far below the greatest, all bolder ones are further below. */
    private static final double NEGLIGIBLE = 36;

    /** The relative error of a logarithm, and the error that rounding 1 + θy adds to one. Both are allowed for. */
    private static final double LOG_ERROR = 2e-15;

    private static final double STEP_ERROR = 3e-16;

    /** About what mixing costs in log wealth. It only steers the first guess at a root. */
    private static final double MIXING = 2.4;

    private final double[] stakes;
    private final double negligible;
    private final double[] terms;
    private final double[] discounts;
    private final double[] taylor = new double[ORDER + 1];

    /** The terms are those of so many stakes, at this mean and step, in units of exp(logUnit). */
    private int rungs;

    private double anchor;
    private double steps;
    private double logUnit;

    /** If every stake bets on the same values, the bold ones that have lost are left out. */
    public StakeMixture(double[] stakes, boolean betOnSameValues) {
        this.stakes = stakes;
        negligible = betOnSameValues ? NEGLIGIBLE : Double.POSITIVE_INFINITY;
        terms = new double[stakes.length];
        discounts = new double[stakes.length];
    }

    /** Near the root for values with this sum, whose variance is that of a tally with these squares. */
    public static double guess(Tally tally, double squares, double sum, double threshold) {
        double mean = sum / tally.count();
        double variance = Math.max(0, squares / tally.count() - tally.mean() * tally.mean());
        double level = (threshold + MIXING) / tally.count();
        double normal = mean - Math.sqrt(level * (2 * variance + level * mean * mean));
        return sum > 0 ? Math.min(1, Math.max(mean / 4, normal)) : 0;
    }

    /** Finds the terms at a mean, from each log A_k at step t. */
    public void anchor(IntToDoubleFunction logWinnings, long t, double m) {
        anchor = m;
        steps = (double) t;
        logUnit = Double.NEGATIVE_INFINITY;
        rungs = 0;
        do {
            double logPrice = Logs.log1p(stakes[rungs] * m) * (1 + LOG_ERROR) + STEP_ERROR;
            terms[rungs] = logWinnings.applyAsDouble(rungs) - steps * logPrice;
            logUnit = terms[rungs] > logUnit ? terms[rungs] : logUnit;
        } while (terms[rungs++] > logUnit - negligible && rungs < stakes.length);
        for (int k = 0; k < rungs; k++) {
            terms[k] = Exponential.of(terms[k] - logUnit);
            discounts[k] = 1 / (1 + stakes[k] * m);
        }
    }

    public double logWealth(IntToDoubleFunction logWinnings, long t, double m) {
        anchor(logWinnings, t, m);
        return logUnit + Math.log(Arrays.stream(terms, 0, rungs).sum());
    }

    /** The m at which log W is the threshold, cut to [0,1]. A guess near it saves evaluations. */
    public double root(IntToDoubleFunction logWinnings, long t, double threshold, double guess) {
        double m = guess;
        for (boolean isGuess = true; ; isGuess = false) {
            anchor(logWinnings, t, m);
            double move = expand(UNCHANGED, threshold);
            double next = Math.max(0, Math.min(1, m + move));
            if (next != m && isWithinReach(move)) {
                return polished(move, threshold);
            }
            // Each tangent ends short of the root, so only the first step can be downwards.
            if (!(next > m || (isGuess && next < m))) {
                return m;
            }
            m = next;
        }
    }

    /**
     * The root at a later step, by which each A_k has been multiplied by a factor since the terms were anchored. It needs no
     * logarithm for any stake, and is NaN if the root has moved too far.
     */
    public double rootNearAnchor(double[] factors, long t, double threshold) {
        for (; steps < (double) t; steps++) {
            for (int k = 0; k < rungs; k++) {
                terms[k] *= discounts[k];
            }
        }
        double move = expand(factors, threshold);
        boolean hasEveryStake = rungs == stakes.length || terms[rungs - 1] * factors[rungs - 1] < LEFT_OUT * taylor[0];
        return hasEveryStake && isWithinReach(move) ? polished(move, threshold) : Double.NaN;
    }

    /**
     * Sets the coefficients of W(m + d) in d, where that of d^j is C(−t, j)·Σ_k term_k·(θ_k/(1 + θ_k·m))^j. Gives the d at which
     * the tangent of log W meets the threshold.
     */
    private double expand(double[] factors, double threshold) {
        double[] sums = taylor;
        Arrays.fill(sums, 0);
        for (int k = 0; k < rungs; k++) {
            double term = terms[k] * factors[k];
            double bet = stakes[k] * discounts[k];
            for (int j = 0; j <= ORDER; j++) {
                sums[j] += term;
                term *= bet;
            }
        }
        double binomial = 1;
        for (int j = 1; j <= ORDER; j++) {
            binomial *= (1 - j - steps) * (1.0 / j);
            sums[j] *= binomial;
        }
        return (threshold - logUnit - Logarithm.of(sums[0])) * sums[0] / sums[1];
    }

    private boolean isWithinReach(double move) {
        return Math.abs(taylor[ORDER] * cube(cube(move))) <= LAST_TERM * taylor[0];
    }

    private static double cube(double x) {
        return x * x * x;
    }

    /** Newton's method on the polynomial. */
    private double polished(double start, double threshold) {
        double level = Exponential.of(threshold - logUnit);
        double move = start;
        double miss = level;
        for (int round = 0; round < ORDER && Math.abs(miss) > LAST_MISS * level; round++) {
            double value = 0;
            double slope = 0;
            for (int j = ORDER; j >= 0; j--) {
                slope = slope * move + value;
                value = value * move + taylor[j];
            }
            miss = value - level;
            move -= miss / slope;
        }
        return Math.max(0, Math.min(1, anchor + move));
    }
}
