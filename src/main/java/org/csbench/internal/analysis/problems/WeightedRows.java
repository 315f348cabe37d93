package org.csbench.internal.analysis.problems;

import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** Checks each row of a log, and leaves its weight as the second number. The first is the reward. */
public record WeightedRows(Observations rows, double maxWeight) implements Observations {
    /** A quotient of probabilities, such as 0.9/0.3, may be a hair over the weight that was meant. */
    private static final double ROUNDING = 1e-12;

    private static final double HEAVIEST = 1e50;

    @Override
    public @Nullable Row next() {
        Row row = rows.next();
        if (row == null) {
            return null;
        }
        double weight = row.numbers.length == 2 ? row.numbers[1] : quotient(row);
        if (weight < 0) {
            throw row.fault(
                    "the weight " + Numbers.typed(weight) + " is negative, but a weight is a ratio of probabilities");
        }
        if (weight > maxWeight * (1 + ROUNDING)) {
            throw row.fault(
                    "the weight " + Numbers.typed(weight) + " is above --max-weight " + Numbers.typed(maxWeight)
                            + "; give the greatest that the two policies allow, or leave it out. Clipping weights voids the guarantee");
        }
        if (weight > HEAVIEST) {
            throw row.fault("the weight is beyond the limit of " + Numbers.typed(HEAVIEST));
        }
        row.numbers[1] = Math.min(weight, maxWeight);
        return row;
    }

    private static double quotient(Row row) {
        double target = row.numbers[1];
        double logged = row.numbers[2];
        if (!(logged > 0 && logged <= 1)) {
            throw row.fault("the logged probability is " + Numbers.typed(logged)
                    + ", but that of an action which was taken is above 0 and at most 1");
        }
        if (target < 0 || target > 1) {
            throw row.fault("the target probability " + Numbers.typed(target) + " is not from 0 to 1");
        }
        return target / logged;
    }
}
