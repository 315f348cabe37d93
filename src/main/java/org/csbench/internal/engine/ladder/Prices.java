package org.csbench.internal.engine.ladder;

import java.util.Arrays;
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

    private final LadderWealth ladder;

    /** For each rung: log(1 + θ·centre) at p = 0, and then the powers of the price's greatest relative change. */
    private final double[] rows;

    private double centre = Double.NaN;
    private double radius;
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
            changes = ladder.changes;
            expand();
        }
        offset = (m - centre) / radius;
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

    private double sum(int row, int p) {
        return rows[row + 2 * p] + steps * rows[row + 2 * p + 1];
    }

    private void expand() {
        Arrays.fill(rows, 0, ladder.bold * ROW, 0);
        steep = 0;
        for (int k = 0; k < ladder.bold; k++) {
            add(k, 1, ladder.stakes[k], 1);
            for (int j = ladder.lowestLevel; j <= ladder.highestLevel; j++) {
                if (ladder.earlierSteps[j] > 0) {
                    add(k, 0, ladder.rungs.sizes[k] * Levels.scale(j), ladder.earlierSteps[j]);
                }
            }
        }
    }

    private void add(int rung, int column, double stake, double times) {
        int at = rung * ROW + column;
        double price = 1 + stake * centre;
        double ratio = stake * radius / price;
        steep = ratio > MODERATE ? rung + 1 : steep;
        rows[at] += times * Math.log(price);
        if (ratio > FLAT) {
            double square = ratio * ratio;
            double odd = times * ratio;
            double even = times * square;
            for (int p = 1; p < TERMS; p += 2) {
                rows[at + 2 * p] += odd;
                rows[at + 2 * p + 2] += even;
                odd *= square;
                even *= square;
            }
        }
    }
}
