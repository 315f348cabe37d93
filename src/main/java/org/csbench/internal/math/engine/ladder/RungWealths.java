package org.csbench.internal.math.engine.ladder;

import java.util.stream.IntStream;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.Octaves;

/** The wealths of one direction's rungs at one mean. */
final class RungWealths {
    /** A rung this far below the richest adds 1e-11 of it, even with twice the mantissa and 2^22 times the weight. */
    private static final double NEGLIGIBLE = 41;

    static final class Rung {
        final double size;
        private final double weight;
        private final Price price = new Price();

        /** Its log wealth, but for the mantissa of a bold rung. */
        double log;

        /** Its weighted wealth, over the richest rung's. */
        double term;

        Rung(double size, double weight) {
            this.size = size;
            this.weight = weight;
        }
    }

    final int sign;
    final Rung[] rungs;

    /** The mean, as this direction sees it. */
    double mean;

    private final LadderWealth ladder;
    private final Winnings winnings;

    /** The cell, and the ladder's count of changes, for which the prices were expanded. */
    private double centre = Double.NaN;

    private long changes;

    /** The sums of (φy)^p − (φm)^p with p from 1, whose series in the size is a small rung's log wealth. */
    private final double[] gains = new double[Winnings.ORDER];

    RungWealths(LadderWealth ladder, Winnings winnings) {
        this.ladder = ladder;
        this.winnings = winnings;
        sign = winnings.direction.sign;
        rungs = IntStream.range(0, ladder.rungs.count())
                .mapToObj(k -> new Rung(ladder.rungs.sizes[k], ladder.rungs.weights[k]))
                .toArray(Rung[]::new);
    }

    /** Finds the log wealths, and gives the greatest. */
    double evaluate(double m) {
        moveTo(winnings.direction.view(m));
        double richest = Double.NEGATIVE_INFINITY;
        for (int k = ladder.bold; k < rungs.length; k++) {
            double log = LogSeries.at(gains, 0, Winnings.ORDER, rungs[k].size);
            rungs[k].log = log;
            richest = log > richest ? log : richest;
        }
        double steps = (double) ladder.steps;
        for (int k = 0; k < ladder.bold; k++) {
            double log = winnings.logPart(k) - rungs[k].price.at(mean, mean - centre, steps);
            rungs[k].log = log;
            richest = log > richest ? log : richest;
        }
        return richest;
    }

    private void moveTo(double viewed) {
        mean = viewed;
        if (Octaves.centre(mean, Price.CELL_BITS) != centre || changes != ladder.changes) {
            centre = Octaves.centre(mean, Price.CELL_BITS);
            changes = ladder.changes;
            for (int k = 0; k < ladder.bold; k++) {
                rungs[k].price.expand(ladder, rungs[k].size, centre);
            }
        }
        double steps = (double) ladder.steps;
        double scale = Levels.scale(ladder.level);
        double scalePower = 1;
        double meanPower = 1;
        for (int p = 0; p < Winnings.ORDER; p++) {
            scalePower *= scale;
            meanPower *= mean;
            double scales = ladder.earlierScales[p] + steps * scalePower;
            gains[p] = winnings.powerSum(p, scalePower) - meanPower * scales;
        }
    }

    /** The weighted sum of the wealths over the richest rung's, given the log of that. */
    double sum(double richest) {
        double sum = 0;
        for (int k = 0; k < rungs.length; k++) {
            Rung rung = rungs[k];
            double log = rung.log - richest;
            rung.term = log < -NEGLIGIBLE ? 0 : rung.weight * winnings.mantissas[k] * Exponential.of(log);
            sum += rung.term;
        }
        return sum;
    }
}
