package org.csbench.internal.methods;

import org.csbench.Side;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.replay.Forecast;
import org.csbench.internal.numerics.Exponential;
import org.csbench.internal.numerics.Logarithm;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Settings;

/**
 * The bounds of a wealth Σ_k exp(c_k + θ_k(s − tm)), in which the conditional means count only through their sum. They
 * cover the average of those means so far, and are not intersected. Each is solved afresh when it is read, so reading
 * changes nothing, and a sequence that is not read costs little.
 */
abstract class DriftMixture implements Estimator {
    /** An endpoint errs outwards by about this at most, or by this share of its distance from the sample mean. */
    private static final double TOLERANCE = 2e-8;

    private static final double SHARE_OF_RADIUS = 1e-5;
    private static final int MOST_STEPS = 100;

    /** A term this far below the sum adds nothing to it. */
    private static final double NEGLIGIBLE = -36;

    final Tally tally = new Tally();
    final double[] stakes;
    private final double[] constants;
    private final double threshold;
    private final Side side;

    /** For each direction, the step at which it was last solved and its radius then. */
    private final long[] solvedAt = new long[2];

    private final double[] radii = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};

    DriftMixture(double[] stakes, Settings settings) {
        this.stakes = stakes;
        constants = new double[stakes.length];
        threshold = Forecast.threshold(settings);
        side = settings.side();
    }

    /** Fills in each c_k of the bets in a direction, its weight included. */
    abstract void constants(Direction direction, double[] into);

    @Override
    public final double lower() {
        return side == Side.UPPER || tally.count() == 0 ? 0 : Math.max(0, tally.mean() - radius(Direction.UP));
    }

    @Override
    public final double upper() {
        return side == Side.LOWER || tally.count() == 0 ? 1 : Math.min(1, tally.mean() + radius(Direction.DOWN));
    }

    private double radius(Direction direction) {
        int index = direction == Direction.UP ? 0 : 1;
        if (solvedAt[index] != tally.count()) {
            solvedAt[index] = tally.count();
            constants(direction, constants);
            radii[index] = excessThatRejects() / tally.count();
        }
        return radii[index];
    }

    /**
     * The s − tm at which the wealth meets the threshold. The log wealth is convex in it, so Newton's method stays on the
     * rejected side if it starts where the best single bet rejects.
     */
    private double excessThatRejects() {
        double excess = Double.POSITIVE_INFINITY;
        for (int k = 0; k < stakes.length; k++) {
            constants[k] -= threshold;
            excess = constants[k] + stakes[k] * excess > 0 ? -constants[k] / stakes[k] : excess;
        }
        double tolerance = Math.min(TOLERANCE * tally.count(), SHARE_OF_RADIUS * excess);
        for (int step = 0; step < MOST_STEPS; step++) {
            double wealth = 0;
            double slope = 0;
            double bend = 0;
            for (int k = 0; k < stakes.length; k++) {
                double log = constants[k] + stakes[k] * excess;
                if (log > NEGLIGIBLE) {
                    double term = Exponential.of(log);
                    wealth += term;
                    slope += term * stakes[k];
                    bend += term * stakes[k] * stakes[k];
                }
            }
            double change = Logarithm.of(wealth) * wealth / slope;
            excess -= change;
            // Twice the error that a step of Newton's leaves.
            if (change * change * (bend / slope - slope / wealth) <= tolerance) {
                break;
            }
        }
        return excess;
    }
}
