package org.csbench.internal.math.engine.ladder;

import java.util.Arrays;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.Logarithm;

/**
 * A bold rung's log denominator, Σ_j n_j log(1 + θ_j·m), at the means m = centre + h of one cell.
 *
 * <p>The earlier levels are one series in h, so an evaluation costs the same however many they are. The cells are
 * fixed, so its result does not depend on what was evaluated before.
 */
final class Price {
    /** A cell is a sixteenth of an octave. So a price strays by at most 1/33, and eight terms err by 3e-15 a step. */
    static final int CELL_BITS = 4;

    private static final int TERMS = 8;

    /** Over the earlier levels: the value at the centre, and the sums of the powers of λ = θ/(1 + θ·centre). */
    private double earlier;

    private final double[] sums = new double[TERMS];

    /** The present θ. */
    private double stake;

    void expand(LadderWealth ladder, double size, double centre) {
        earlier = 0;
        Arrays.fill(sums, 0);
        for (int j = ladder.lowestLevel; j <= ladder.highestLevel; j++) {
            double steps = ladder.earlierSteps[j];
            if (steps > 0) {
                double earlierStake = size * Levels.scale(j);
                double price = 1 + earlierStake * centre;
                earlier += steps * Logarithm.of(price);
                LogSeries.addPowers(sums, 0, TERMS, earlierStake / price, steps);
            }
        }
        stake = size * Levels.scale(ladder.level);
    }

    /** After so many steps at the present level. */
    double at(double m, double h, double steps) {
        return earlier + LogSeries.at(sums, 0, TERMS, h) + steps * Logarithm.of(1 + stake * m);
    }
}
