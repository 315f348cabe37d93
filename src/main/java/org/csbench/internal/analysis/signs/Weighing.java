package org.csbench.internal.analysis.signs;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.core.estimands.PolicyRows;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds and checks the weight of each row of a log. After the reward a row has its weight,
 * or else those of the two probabilities that are not constant.
 *
 * @param target the probability of every action under the new policy, if that is constant
 * @param logged the same under the logging policy
 */
public record Weighing(double maxWeight, @Nullable Double target, @Nullable Double logged) {
    /** A quotient of two float32 numbers may be this far over the weight that was meant. */
    private static final double LEAST_ROUNDING = 1e-6;

    /** A number such as 0.2 may be exact, so its few digits excuse no more than this. */
    private static final double MOST_ROUNDING = 0.02;

    /** The same rows, each with its weight as its second number.  */
    public Observations of(Observations rows) {
        return rows.each(row -> row.numbers[1] = weight(row));
    }

    public double weight(Row row) {
        boolean isGiven = target == null && logged == null && row.numbers.length == 2;
        double weight = isGiven ? row.numbers[1] : quotient(row);
        if (weight < 0) {
            throw row.fault(
                    "the weight " + Numbers.typed(weight) + " is negative, but a weight is a ratio of probabilities");
        }
        if (!(weight <= maxWeight * (1 + LEAST_ROUNDING) || isWithinRounding(weight, row))) {
            throw row.fault(
                    "the weight " + Numbers.typed(weight) + " is above --max-weight " + Numbers.typed(maxWeight)
                            + "; give the greatest that the two policies allow, or leave it out. Clipping weights voids the guarantee");
        }
        if (weight > PolicyRows.HEAVIEST) {
            throw row.fault("the weight is beyond the limit of " + Numbers.typed(PolicyRows.HEAVIEST));
        }
        return Math.min(weight, maxWeight);
    }

    /** Allows for the rounding of the numbers that a value was made from. Cutting it to its limit then moves it towards the truth. */
    private boolean isWithinRounding(double weight, Row row) {
        DoubleStream roundings =
                IntStream.range(1, row.numbers.length).mapToDouble(i -> row.rounding(i) / row.numbers[i]);
        return weight <= maxWeight * (1 + Math.min(MOST_ROUNDING, roundings.sum()));
    }

    private double quotient(Row row) {
        double wanted = target == null ? row.numbers[1] : target;
        double taken = logged == null ? row.numbers[target == null ? 2 : 1] : logged;
        if (!(taken > 0 && taken <= 1 + LEAST_ROUNDING)) {
            throw row.fault("the logged probability is " + Numbers.typed(taken)
                    + ", but that of an action which was taken is above 0 and at most 1");
        }
        if (wanted < 0 || wanted > 1 + LEAST_ROUNDING) {
            throw row.fault("the target probability " + Numbers.typed(wanted) + " is not from 0 to 1");
        }
        return Math.min(1, wanted) / Math.min(1, taken);
    }
}
