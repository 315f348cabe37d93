package org.csbench.internal.engine.ladder;

import java.util.stream.Stream;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.internal.numerics.Octaves;

/**
 * One direction's denominators for the bold rungs, Σ_j n_j log(1 + θ_j·m), near one mean.
 *
 * <p>They are series in m over a fixed cell, an eighth of an octave wide, so an evaluation takes no logarithm, and its
 * result does not depend on what was evaluated before.
 */
final class Prices {
    private static final int CELL_BITS = 3;

    private final LadderWealth ladder;

    /** For each rung, the sum over the earlier levels, and the term of one step at the present level. */
    private final LogSeries[] earlier;

    private final LogSeries[] present;
    private final double[] earlierAtCentre;
    private final double[] presentAtCentre;

    /** For each rung, the same two at the bottom and at the top of the cell. */
    private final double[] atEnds;

    private double centre = Double.NaN;
    private double radius;
    private long changes;
    private double offset;

    Prices(LadderWealth ladder) {
        this.ladder = ladder;
        int rungs = ladder.rungs.count();
        earlier = Stream.generate(LogSeries::new).limit(rungs).toArray(LogSeries[]::new);
        present = Stream.generate(LogSeries::new).limit(rungs).toArray(LogSeries[]::new);
        earlierAtCentre = new double[rungs];
        presentAtCentre = new double[rungs];
        atEnds = new double[4 * rungs];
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
    }

    double logPrice(int rung) {
        return earlierAtCentre[rung]
                + earlier[rung].at(offset)
                + ladder.steps * (presentAtCentre[rung] + present[rung].at(offset));
    }

    /** The chord across the cell, which lies under a concave function and costs far less. */
    double leastLogPrice(int rung) {
        double bottom = atEnds[4 * rung] + ladder.steps * atEnds[4 * rung + 1];
        double top = atEnds[4 * rung + 2] + ladder.steps * atEnds[4 * rung + 3];
        return bottom + (top - bottom) * (offset + 1) * 0.5;
    }

    private void expand() {
        for (int k = 0; k < ladder.bold; k++) {
            earlier[k].clear();
            present[k].clear();
            earlierAtCentre[k] = 0;
            presentAtCentre[k] = add(present[k], ladder.stakes[k], 1);
        }
        for (int j = ladder.lowestLevel; j <= ladder.highestLevel; j++) {
            for (int k = 0; ladder.earlierSteps[j] > 0 && k < ladder.bold; k++) {
                earlierAtCentre[k] += add(earlier[k], ladder.rungs.sizes[k] * Levels.scale(j), ladder.earlierSteps[j]);
            }
        }
        for (int k = 0; k < ladder.bold; k++) {
            atEnds[4 * k] = earlierAtCentre[k] + earlier[k].at(-1);
            atEnds[4 * k + 1] = presentAtCentre[k] + present[k].at(-1);
            atEnds[4 * k + 2] = earlierAtCentre[k] + earlier[k].at(1);
            atEnds[4 * k + 3] = presentAtCentre[k] + present[k].at(1);
        }
    }

    /** Adds some steps at one stake to a series, and returns their value at the centre. */
    private double add(LogSeries series, double stake, double steps) {
        double price = 1 + stake * centre;
        series.addSeries(stake * radius / price, steps);
        return steps * Math.log(price);
    }
}
