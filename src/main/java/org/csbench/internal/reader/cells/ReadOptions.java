package org.csbench.internal.reader.cells;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csbench.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What the user has stated about a data file.
 *
 * @param header the header's line, counted from 1, or one of the constants here
 * @param fill the number that stands for a missing value
 * @param folded whether the rows of a unit become one
 * @param words the numbers that some words stand for, or NaN for a missing value
 * @param keepTotals whether rows that are labelled like totals are data
 * @param valueColumns how many of the first columns the range and the fill apply to. The rest need only be finite
 * @param categories the only names that a value may be, each of which is read as its place; or none
 */
public record ReadOptions(
        Interval range,
        long header,
        Decimal decimal,
        Percent percent,
        boolean skipMissing,
        @Nullable Double fill,
        boolean clip,
        Folded folded,
        Map<String, Double> words,
        boolean keepTotals,
        boolean skipHidden,
        @Nullable String sheet,
        @Nullable Charset encoding,
        int valueColumns,
        List<String> categories,
        Purpose purpose) {
    public static final long FIND_HEADER = 0;
    /** The table's first line is its header, whatever it looks like. */
    public static final long HAS_HEADER = -1;

    public static final long NO_HEADER = -2;

    /** What the rows are for, where that changes what they may hold. */
    public enum Purpose {
        MEAN,
        /** Arms are compared, so a column of any name may show that it holds units. */
        COMPARISON,
        /** A word or a gap may stand for an infinite value. */
        QUANTILE,
        /** The file is a policy's log, in which items are actions and no units. */
        POLICY
    }

    public enum Folded {
        NO,
        /** The range then applies to the sums, and not to each row. */
        BY_SUM,
        OTHERWISE
    }

    public enum Decimal {
        AUTO,
        POINT,
        COMMA
    }

    /** Whether 25% is 0.25 or 25. */
    public enum Percent {
        AUTO,
        FRACTION,
        NUMBER
    }

    public static ReadOptions within(Interval range) {
        return new ReadOptions(
                range,
                FIND_HEADER,
                Decimal.AUTO,
                Percent.AUTO,
                false,
                null,
                false,
                Folded.NO,
                Map.of(),
                false,
                false,
                null,
                null,
                Integer.MAX_VALUE,
                List.of(),
                Purpose.MEAN);
    }

    /** The same for a column of categories. If missing values are kept, they are read as one more after those. No row is taken for a total. */
    public ReadOptions forCategories(List<String> names, boolean keepsMissing) {
        Map<String, Double> places = new HashMap<>(words);
        names.forEach(name -> places.put(new Cell.Text(name).name(), (double) names.indexOf(name)));
        return new ReadOptions(
                new Interval(0, names.size()),
                header,
                decimal,
                percent,
                skipMissing,
                keepsMissing ? Double.valueOf(names.size()) : null,
                false,
                folded,
                places,
                true,
                skipHidden,
                sheet,
                encoding,
                valueColumns,
                names,
                purpose);
    }
}
