package org.csbench.internal.engine.ladder;

import java.util.Locale;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Expansion;
import org.csbench.internal.numerics.Exponential;
import org.csbench.internal.numerics.Logarithm;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** The wealths of one direction's rungs at one mean. From the boldest down they are sleepers, bold, small and tail. */
final class RungWealths {
    final Direction direction;
    final Sleepers sleepers;
    final Tail tail;

    /** The mean, as this direction sees it. */
    double price;

    /** The last sum. */
    double total;

    /** The first rung that is awake, and the first of the tail. */
    @Nullable
    Rung first;

    @Nullable
    Rung end;

    private final LadderWealth ladder;
    private final Winnings winnings;
    private final Cell cell;

    /** By rung, and then null. */
    private final @Nullable Rung[] byIndex;

    /** The log wealth of a small rung is Σ c_p·size^p / p, with p from 1. */
    private final double[] series = new double[Winnings.ORDER];

    RungWealths(LadderWealth ladder, Winnings winnings) {
        this.ladder = ladder;
        this.winnings = winnings;
        direction = winnings.direction;
        sleepers = new Sleepers(ladder);
        cell = new Cell(ladder.rungs.unit);
        tail = new Tail(ladder.rungs);
        byIndex = new Rung[ladder.rungs.count() + 1];
        for (int k = ladder.rungs.count() - 1; k >= 0; k--) {
            byIndex[k] = new Rung(ladder, winnings, k, byIndex[k + 1]);
        }
    }

    /** Finds the log wealths, and sums the tail. */
    void evaluate(double mean, Precision precision) {
        double m = direction.view(mean);
        price = m;
        expand(m);
        tail.sum(series, ladder.bold, precision);
        end = byIndex[tail.first];
        if (Double.isInfinite(precision.negligible())) {
            sleepers.count = 0;
        } else if (!sleepers.sleepAt(m, winnings.powerSums[0])) {
            chooseSleepers(m, precision.negligible());
        }
        first = byIndex[sleepers.count];
        int small = smallRungs(m, precision.negligible());
        if (small > sleepers.count) {
            boldRungs(m, byIndex[small]);
        }
    }

    /** As log(1 + θm) is convex in the level, a denominator is at least what the mean level would give. */
    private void chooseSleepers(double m, double negligible) {
        sleepers.restart(m, winnings.powerSums[0]);
        winnings.numerators.follow(0);
        double steps = ladder.stepsBefore + (double) ladder.steps();
        double reach = m * ladder.meanScale();
        for (Rung rung = byIndex[0]; rung != null && rung.index < ladder.bold; rung = rung.smaller) {
            double log = rung.numerator.logPart() - steps * Logarithm.of(1 + rung.size * reach);
            if (!sleepers.admit(negligible - log, rung.bet(Levels.scale(ladder.highestLevel), m), steps)) {
                return;
            }
        }
    }

    /** The greatest log wealth of a rung that is awake. Those of the tail count as 0. */
    double greatest() {
        double greatest = end == null ? Double.NEGATIVE_INFINITY : 0;
        for (Rung rung = first; rung != end && rung != null; rung = rung.smaller) {
            greatest = Math.max(greatest, rung.log);
        }
        return greatest;
    }

    /** The weighted sum of the wealths, over exp(logScale). Only one call after an evaluation may have a scale. */
    double sum(double logScale) {
        if (logScale != 0 && end != null) {
            tail.multiply(Math.exp(-logScale));
        }
        double sum = tail.sum;
        for (Rung rung = first; rung != end && rung != null; rung = rung.smaller) {
            rung.term = rung.factor * Exponential.of(rung.log - logScale);
            sum += rung.term;
        }
        total = sum;
        return sum;
    }

    /** Adds the rungs as they were last summed. */
    void addTo(Expansion expansion) {
        double sign = direction.sign;
        for (Rung rung = first; rung != end && rung != null; rung = rung.smaller) {
            expansion.add(rung.term, sign * rung.betSum, rung.squareSum, sign * rung.cubeSum);
        }
        tail.addTo(expansion, ladder.scaleSums, price, direction.sign);
    }

    /** Whether the sleepers would also sleep at another mean, as this direction sees it. */
    boolean sleepAt(double m) {
        return sleepers.count == 0 || sleepers.sleepAt(m, winnings.powerSums[0]);
    }

    private void expand(double m) {
        double[] won = winnings.powerSums;
        double[] scales = ladder.scaleSums;
        double square = m * m;
        double fourth = square * square;
        series[7] = fourth * fourth * scales[7] - won[7];
        series[6] = won[6] - fourth * (square * m) * scales[6];
        series[5] = fourth * square * scales[5] - won[5];
        series[4] = won[4] - fourth * m * scales[4];
        series[3] = fourth * scales[3] - won[3];
        series[2] = won[2] - square * m * scales[2];
        series[1] = square * scales[1] - won[1];
        series[0] = won[0] - m * scales[0];
    }

    private void boldRungs(double m, @Nullable Rung small) {
        winnings.numerators.follow(sleepers.count);
        cell.moveTo(m);
        double steps = (double) ladder.steps();
        for (Rung rung = first; rung != small && rung != null; rung = rung.smaller) {
            rung.price.moveTo(cell);
            rung.log = rung.numerator.logPart() - rung.price.at(m - cell.centre, steps, rung);
            rung.factor = rung.weight * rung.numerator.mantissa;
        }
    }

    /**
     * Evaluates the small rungs by their series, and gives the first of them. So that no product need be followed, bold
     * ones are taken too, lowered by the series' error, while that costs a negligible wealth.
     */
    private int smallRungs(double m, double negligible) {
        double[] s = ladder.scaleSums;
        double c1 = series[0];
        double c2 = series[1] * 0.5;
        double c3 = series[2] * (1.0 / 3);
        double c4 = series[3] * 0.25;
        double c5 = series[4] * 0.2;
        double c6 = series[5] * (1.0 / 6);
        double c7 = series[6] * (1.0 / 7);
        double c8 = series[7] * 0.125;
        // The ninth term bounds the rest. Its two sums are at most the greatest φ times those of the eighth.
        double ninth = Levels.scale(ladder.highestLevel) * (series[7] + 2 * winnings.powerSums[7]) * (1.0 / 9);
        int index = tail.first;
        for (; index > sleepers.count; index--) {
            Rung rung = byIndex[index - 1];
            double size = rung.size;
            double square = size * size;
            double high = c5 + size * c6 + square * (c7 + size * c8);
            rung.log = size * (c1 + size * c2 + square * (c3 + size * c4 + square * high));
            if (index <= ladder.bold) {
                double error = ninth * size * (square * square) * (square * square);
                if (!(error < 1e-4 && (Math.getExponent(error) + 3) * Logs.LOG_2 + rung.log < negligible)) {
                    break;
                }
                rung.log -= error;
            }
            rung.factor = rung.weight;
            double x = size * m;
            double x2 = x * x;
            double far = s[4] - x * s[5] + x2 * s[6];
            rung.betSum = size * (s[0] - x * s[1] + x2 * (s[2] - x * s[3] + x2 * far));
            rung.squareSum = square * (s[1] - 2 * x * s[2] + x2 * (3 * s[3] - 4 * x * s[4]));
            rung.cubeSum = square * size * s[2];
        }
        return index;
    }

    void exchange(State state) {
        sleepers.exchange(state.within("sleepers-" + direction.name().toLowerCase(Locale.ROOT)));
    }
}
