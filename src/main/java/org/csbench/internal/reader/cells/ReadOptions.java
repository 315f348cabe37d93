package org.csbench.internal.reader.cells;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csbench.Interval;
import org.jspecify.annotations.Nullable;

/** What the user has stated about a data file. Set what differs from the defaults before the file is opened. */
public final class ReadOptions {
    public static final long FIND_HEADER = 0;
    /** The table's first line is its header, whatever it looks like. */
    public static final long HAS_HEADER = -1;

    public static final long NO_HEADER = -2;

    public Interval range;

    /** The header's line, counted from 1, or one of the constants above. */
    public long header = FIND_HEADER;

    public Decimal decimal = Decimal.AUTO;
    public Percent percent = Percent.AUTO;
    public Purpose purpose = Purpose.MEAN;
    public Folded folded = Folded.NO;
    public @Nullable String sheet;
    public @Nullable Charset encoding;
    public boolean clip;
    public boolean skipMissing;
    public boolean skipHidden;

    /** Whether rows that are labelled like totals are data. */
    public boolean keepTotals;

    /** The number that stands for a missing value. */
    public @Nullable Double fill;

    /** The numbers that some words stand for, or NaN for a missing value. */
    public final Map<String, Double> words = new HashMap<>();

    /** How many of the first columns the range and the fill apply to. The rest need only be finite. */
    public int valueColumns = Integer.MAX_VALUE;

    /** The only names that a value may be, each of which is read as its place; or none. */
    public List<String> categories = List.of();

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

    /** Whether the rows of a unit become one. */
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

    public ReadOptions(Interval range) {
        this.range = range;
    }

    /** Makes the values categories. If missing values are kept, they are read as one more after those. No row is taken for a total. */
    public ReadOptions forCategories(List<String> names, boolean keepsMissing) {
        categories = names;
        names.forEach(name -> words.put(new Cell.Text(name).name(), (double) names.indexOf(name)));
        range = new Interval(0, names.size());
        fill = keepsMissing ? Double.valueOf(names.size()) : null;
        keepTotals = true;
        return this;
    }
}
