package org.csbench.internal.engine.ladder;

import org.jspecify.annotations.Nullable;

/** One rung of one direction, at the mean where it was last evaluated. */
final class Rung {
    final int index;
    final double size;
    final double weight;
    final Numerator numerator;
    final Price price;

    /** A few rungs are walked at a time, for which a chain costs less than a counted loop. */
    final @Nullable Rung smaller;

    /** Its weighted wealth is exp(log)·factor, with the factor under twice its weight. */
    double log;

    double factor;

    /** That wealth, on the scale of the sum. */
    double term;

    /** Σλ, Σλ² and Σλ³ over its steps, with λ = θ/(1 + θm). */
    double betSum;

    double squareSum;
    double cubeSum;

    Rung(LadderWealth ladder, Winnings winnings, int index, @Nullable Rung smaller) {
        this.index = index;
        this.smaller = smaller;
        size = ladder.rungs.sizes[index];
        weight = ladder.rungs.weights[index];
        numerator = winnings.numerators.get(index);
        price = new Price(ladder, ladder.rungs.depths[index]);
    }

    /** Its λ at the present level. */
    double bet(double scale, double m) {
        return size * scale / (1 + size * scale * m);
    }
}
