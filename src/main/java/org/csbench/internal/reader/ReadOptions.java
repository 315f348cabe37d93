package org.csbench.internal.reader;

import org.csbench.Interval;

/**
 * What the user has stated about a data file.
 *
 * @param header the header's line, counted from 1, or one of the constants here
 */
public record ReadOptions(Interval range, long header, Decimal decimal, Percent percent, boolean skipMissing) {
    public static final long FIND_HEADER = 0;
    /** The table's first line is its header, whatever it looks like. */
    public static final long HAS_HEADER = -1;

    public static final long NO_HEADER = -2;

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
        return new ReadOptions(range, FIND_HEADER, Decimal.AUTO, Percent.AUTO, false);
    }
}
