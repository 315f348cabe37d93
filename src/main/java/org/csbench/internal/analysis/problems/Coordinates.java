package org.csbench.internal.analysis.problems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.Region;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/**
 * What a region's coordinates are. A row of categories holds one number, which is the place of its name.
 *
 * @param listed how many the user named. One more stands for the rows whose category is missing
 */
public record Coordinates(List<String> names, int listed, boolean areShares, boolean areCategories) {
    /** The greatest relative rounding of a number with three digits. */
    private static final double THREE_DIGITS = 0.00503;

    private static final double MOST_ROUNDING = 0.02;

    /** The place of a name that an option gave, in any letter case unless that leaves a doubt. */
    public int indexOf(String name, String option) {
        List<String> own = names.subList(0, listed);
        int index = own.contains(name)
                ? own.indexOf(name)
                : own.stream().map(Words::fold).toList().indexOf(Words.fold(name));
        if (index < 0) {
            throw new BadInputException(
                    option + " " + Words.quote(name) + " is not a coordinate" + Spelling.hint(name, own));
        }
        return index;
    }

    /** Missing rows go against each end: to neither side of a coordinate's lower end, and to the other side of a difference. */
    Interval extent(Region region, int first, int second) {
        double[] low = new double[names.size()];
        low[first] = 1;
        if (second >= 0) {
            low[second] = -1;
        }
        if (listed == names.size() || first == listed) {
            return region.extent(low);
        }
        double[] high = low.clone();
        low[listed] = second >= 0 ? -1 : 0;
        high[listed] = 1;
        return new Interval(region.extent(low).lower(), region.extent(high).upper());
    }

    /** The same rows. Shares are checked here, while a row still knows its line and its digits, and scaled to 1. */
    public Observations checked(Observations rows) {
        if (!areShares || areCategories) {
            return rows;
        }
        return rows.each(row -> {
            double sum = DoubleStream.of(row.numbers).sum();
            if (Math.abs(sum - 1) > ConvexSet.SHARE_SLACK) {
                if (Math.abs(sum - 1) > rounding(row)) {
                    throw row.fault("the shares add up to " + Numbers.plain(sum, 9)
                            + ", not 1; without --shares, the columns need not");
                }
                Arrays.setAll(row.numbers, i -> row.numbers[i] / sum);
            }
        });
    }

    /** What the printed digits explain. A number of under three digits has probably lost its last zeros, and counts as the row's finest. */
    private static double rounding(Row row) {
        double[] each = IntStream.range(0, row.numbers.length)
                .mapToDouble(row::rounding)
                .toArray();
        double finest = DoubleStream.of(each).filter(error -> error > 0).min().orElse(0);
        double all = IntStream.range(0, each.length)
                .mapToDouble(i -> each[i] < THREE_DIGITS * row.numbers[i] ? each[i] : finest)
                .sum();
        return Math.min(MOST_ROUNDING, all - finest / 2);
    }
}
