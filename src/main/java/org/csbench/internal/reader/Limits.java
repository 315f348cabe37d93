package org.csbench.internal.reader;

/** The most that a data file may hold. Each is far above real use, and small enough to refuse within 128 MB. */
public final class Limits {
    /** Characters in a row. */
    public static final int LINE_LENGTH = 1_000_000;

    public static final int COLUMNS = 20_000;
    public static final int GROUPS = 200;
    /** Characters in the name of a group. */
    public static final int GROUP_NAME = 1_000;
    /** Lines with text above the table. */
    static final int TITLE_LINES = 100;
    /** Characters up to the end of the first row of data. */
    static final int HEAD_LENGTH = 4_000_000;

    static final int JSON_NESTING = 64;

    static final String LONG_LINE = "the row is longer than the limit of " + LINE_LENGTH + " characters";
    static final String WIDE_LINE = "the row has more than the limit of " + COLUMNS + " columns";

    private Limits() {}
}
