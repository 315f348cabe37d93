package org.csbench.internal.engine.ladder;

import java.util.stream.DoubleStream;
import org.csbench.internal.numerics.Logarithm;
import org.csbench.internal.numerics.Octaves;

/**
 * One direction's denominators for the bold rungs, Σ_j n_j log(1 + θ_j·m), near one mean.
 *
 * <p>They are series in m over a fixed cell, an eighth of an octave wide, so an evaluation takes no logarithm, and its
 * result does not depend on what was evaluated before.
 */
final class Prices {
    private static final int CELL_BITS = 3;

    /** Over a cell a price changes by under 1/16, so twelve terms err by 2e-17. */
    private static final int TERMS = 12;

    /** For a price that changes by under this, eight terms err by 5e-16. */
    private static final double MODERATE = 0.025;

    /** A price that changes by under this is constant, and the powers of its change would be slow subnormals. */
    private static final double FLAT = 1e-25;

    /** Over a cell, log(1 + x) is at least x less this times x². */
    private static final double BEND = 0.53;

    /** A row holds, for p from 0, the sum over the earlier levels and then the term of one step at the present level. */
    private static final int ROW = 2 * (TERMS + 1);

    private static final double[] ONE_STEP =
            DoubleStream.generate(() -> 1).limit(Levels.COUNT).toArray();

    private final LadderWealth ladder;

    /** For each rung: log(1 + θ·centre) at p = 0, and then the powers of the price's greatest relative change. */
    private final double[] rows;

    private double centre = Double.NaN;
    private double radius;
    private double perRadius;
    private long changes;
    private double offset;
    private double steps;

    /** How many rungs need all the terms. */
    private int steep;

    Prices(LadderWealth ladder) {
        this.ladder = ladder;
        rows = new double[ladder.rungs.count() * ROW];
    }

    void moveTo(double m) {
        double middle = Octaves.centre(m, CELL_BITS);
        if (middle != centre || changes != ladder.changes) {
            centre = middle;
            radius = Octaves.radius(m, CELL_BITS);
            perRadius = 1 / radius;
            changes = ladder.changes;
            expand();
        }
        offset = (m - centre) * perRadius;
        steps = (double) ladder.steps;
    }

    /** A lower bound on {@link #logPrice}, for a quarter of the work. */
    double least(int rung) {
        int row = rung * ROW;
        return sum(row, 0) + offset * (sum(row, 1) - BEND * offset * sum(row, 2));
    }

    double logPrice(int rung) {
        int row = rung * ROW;
        double e = offset;
        double e2 = e * e;
        double e4 = e2 * e2;
        double middle = sum(row, 5) * 0.2
                - e * sum(row, 6) * (1.0 / 6)
                + e2 * (sum(row, 7) * (1.0 / 7) - e * sum(row, 8) * 0.125);
        if (rung < steep) {
            middle += e4
                    * (sum(row, 9) * (1.0 / 9)
                            - e * sum(row, 10) * 0.1
                            + e2 * (sum(row, 11) * (1.0 / 11) - e * sum(row, 12) * (1.0 / 12)));
        }
        double low = sum(row, 1) - e * sum(row, 2) * 0.5 + e2 * (sum(row, 3) * (1.0 / 3) - e * sum(row, 4) * 0.25);
        return sum(row, 0) + e * (low + e4 * middle);
    }

    /** The derivative of {@link #logPrice} in m. */
    double slope(int rung) {
        int row = rung * ROW;
        double e = offset;
        double e2 = e * e;
        double e4 = e2 * e2;
        double middle = sum(row, 5) - e * sum(row, 6) + e2 * (sum(row, 7) - e * sum(row, 8));
        if (rung < steep) {
            middle += e4 * (sum(row, 9) - e * sum(row, 10) + e2 * (sum(row, 11) - e * sum(row, 12)));
        }
        return perRadius * (sum(row, 1) - e * sum(row, 2) + e2 * (sum(row, 3) - e * sum(row, 4)) + e4 * middle);
    }

    /** The size of its second derivative, to four digits. */
    double bend(int rung) {
        int row = rung * ROW;
        double e = offset;
        return (sum(row, 2) - e * (2 * sum(row, 3) - e * (3 * sum(row, 4) - 4 * e * sum(row, 5))))
                * perRadius
                * perRadius;
    }

    private double sum(int row, int p) {
        return rows[row + 2 * p] + steps * rows[row + 2 * p + 1];
    }

    private void expand() {
        steep = 0;
        for (int k = 0; k < ladder.bold; k++) {
            expand(k, 0, ladder.earlierSteps, ladder.lowestLevel, ladder.highestLevel);
            expand(k, 1, ONE_STEP, ladder.level, ladder.level);
        }
    }

    /** Sets one column of a rung's row, for so many steps at each of some levels. The sums stay in registers. */
    private void expand(int rung, int column, double[] times, int lowest, int highest) {
        double log = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        double s9 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double ratio = 0;
        for (int j = lowest; j <= highest; j++) {
            double stake = ladder.rungs.sizes[rung] * Levels.scale(j);
            double price = 1 + stake * centre;
            ratio = stake * radius / price;
            log += times[j] * Logarithm.of(price);
            if (ratio > FLAT) {
                double square = ratio * ratio;
                double fourth = square * square;
                double first = times[j] * ratio;
                double second = times[j] * square;
                double fifth = first * fourth;
                double sixth = second * fourth;
                s1 += first;
                s2 += second;
                s3 += first * square;
                s4 += second * square;
                s5 += fifth;
                s6 += sixth;
                s7 += fifth * square;
                s8 += sixth * square;
                s9 += fifth * fourth;
                s10 += sixth * fourth;
                s11 += fifth * fourth * square;
                s12 += sixth * fourth * square;
            }
        }
        steep = ratio > MODERATE ? rung + 1 : steep;
        int at = rung * ROW + column;
        rows[at] = log;
        rows[at + 2] = s1;
        rows[at + 4] = s2;
        rows[at + 6] = s3;
        rows[at + 8] = s4;
        rows[at + 10] = s5;
        rows[at + 12] = s6;
        rows[at + 14] = s7;
        rows[at + 16] = s8;
        rows[at + 18] = s9;
        rows[at + 20] = s10;
        rows[at + 22] = s11;
        rows[at + 24] = s12;
    }
}
