package org.csbench.internal.math.methods;

import java.util.Arrays;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The bounds of a wealth Σ_k f_k·exp(c_k + θ_k(s − tm)), in which the conditional means count only through their sum. They
 * cover the average of those means so far, and are not intersected. Each is solved when it is read, from
 * the solution at the last of some fixed steps. So reading changes nothing, and a sequence that is not read costs little.
 */
abstract class DriftMixture implements Estimator {
    /** An endpoint errs outwards by about this at most, or by this share of its distance from the sample mean. */
    private static final double TOLERANCE = 2e-8;

    private static final double SHARE_OF_RADIUS = 1e-5;
    /** The weights fall geometrically, so all the terms that are left out add up to less than this many of the greatest. */
    private static final double NEGLIGIBLE_TERMS = 4;

    private static final int MOST_STEPS = 100;
    private static final int STEPS_AN_ANCHOR = 64;

    /** An anchor at which the wealth is less than this share of the threshold is no place to start from. */
    private static final double STALE = 0.1;

    final Tally tally = new Tally();
    final double[] stakes;

    /** Each c_k, and each f_k, which is from 1 to 2 and spares a logarithm. */
    final double[] constants;

    final double[] factors;
    private final double threshold;
    private final Side side;

    /** For each direction: the step at which it was last solved, its excess then, and its excess at the last fixed step. */
    private final long[] solvedAt = new long[2];

    private final double[] excesses = new double[2];
    private final double[] anchors = {Double.NaN, Double.NaN};

    DriftMixture(double[] stakes, Settings settings) {
        this.stakes = stakes;
        constants = new double[stakes.length];
        factors = new double[stakes.length];
        Arrays.fill(factors, 1);
        threshold = Forecast.threshold(settings);
        side = settings.side();
    }

    /** Takes a value, which is not yet in the tally. */
    abstract void play(double y);

    @Override
    public final void observe(double y) {
        play(y);
        tally.add(y);
        if (tally.count() % STEPS_AN_ANCHOR == 0) {
            Direction.of(side).forEach(direction -> anchors[index(direction)] = excess(direction));
        }
    }

    /** Sets the constants and factors to those of the bets in a direction, their weights included. */
    abstract void turnTo(Direction direction);

    @Override
    public final double lower() {
        return side == Side.UPPER || tally.count() == 0
                ? 0
                : Math.max(0, tally.mean() - excess(Direction.UP) / tally.count());
    }

    @Override
    public final double upper() {
        return side == Side.LOWER || tally.count() == 0
                ? 1
                : Math.min(1, tally.mean() + excess(Direction.DOWN) / tally.count());
    }

    private static int index(Direction direction) {
        return direction == Direction.UP ? 0 : 1;
    }

    /** The s − tm at which the wealth meets the threshold. */
    private double excess(Direction direction) {
        int index = index(direction);
        if (solvedAt[index] != tally.count()) {
            solvedAt[index] = tally.count();
            turnTo(direction);
            double found = solveFrom(anchors[index]);
            excesses[index] = Double.isNaN(found) ? solveFrom(whereOneBetRejects()) : found;
        }
        return excesses[index];
    }

    private double whereOneBetRejects() {
        double excess = Double.POSITIVE_INFINITY;
        for (int k = 0; k < stakes.length; k++) {
            excess = Math.min(excess, (threshold - constants[k]) / stakes[k]);
        }
        return excess;
    }

    /** The log wealth is convex in the excess, so every step of Newton's lands on the rejected side. NaN if it fails. */
    private double solveFrom(double start) {
        double excess = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double tolerance = Math.min(TOLERANCE * tally.count(), SHARE_OF_RADIUS * excess);
            // The slope is at least threshold/excess, so terms below this cannot move the root by the tolerance.
            double negligible = Logs.LOG_2 * Math.getExponent(tolerance * threshold / (excess * NEGLIGIBLE_TERMS));
            double wealth = 0;
            double slope = 0;
            double bend = 0;
            for (int k = 0; k < stakes.length; k++) {
                double log = constants[k] - threshold + stakes[k] * excess;
                if (log > negligible) {
                    double term = factors[k] * Exponential.of(log);
                    wealth += term;
                    slope += term * stakes[k];
                    bend += term * stakes[k] * stakes[k];
                }
            }
            if (!(wealth > STALE && wealth < Double.MAX_VALUE)) {
                return Double.NaN;
            }
            double stake = slope / wealth;
            double change = Logarithm.of(wealth) / stake;
            excess -= change;
            // Twice the error that the step leaves.
            double error = change * change * (bend / slope - stake);
            if (error <= tolerance && !hasRisenTerm(excess, change, stake, negligible)) {
                break;
            }
        }
        return excess;
    }

    /** Whether a step has doubled the share of a term that counts, so that the curvature at its start says too little. */
    private boolean hasRisenTerm(double excess, double change, double meanStake, double negligible) {
        for (int k = 0; k < stakes.length; k++) {
            if ((meanStake - stakes[k]) * change > Logs.LOG_2
                    && constants[k] - threshold + stakes[k] * excess > negligible) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void exchange(State state) {
        tally.exchange(state);
        state.numbers("anchors", anchors, anchors.length);
        // At a fixed step, solving again from the new anchor would move the last digits.
        if (tally.count() % STEPS_AN_ANCHOR == 0) {
            Arrays.fill(solvedAt, tally.count());
            System.arraycopy(anchors, 0, excesses, 0, anchors.length);
        }
    }
}
