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
    }

    /** Adds some steps at one stake to a series, and returns their value at the centre. */
    private double add(LogSeries series, double stake, double steps) {
        double price = 1 + stake * centre;
        series.addSeries(stake * radius / price, steps);
        return steps * Math.log(price);
    }
}
