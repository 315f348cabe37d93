package org.csbench.internal.reader.cells;

/** The most that a data file may hold. Each is far above real use. */
public final class Limits {
    /** Characters in a row of a table, or in a JSON value that is read. */
    public static final int LINE_LENGTH = 1_000_000;

    public static final int COLUMNS = 20_000;
    public static final int GROUPS = 200;
    /** Characters in the name of a group. */
    public static final int GROUP_NAME = 1_000;
    /** Lines with text above the table. */
    public static final int TITLE_LINES = 100;
    /** Characters up to the end of the first row of data. */
    public static final int HEAD_LENGTH = 4_000_000;

    public static final int JSON_NESTING = 64;

    /** Characters in one JSON object: a row with all its unused text, or a whole table as pandas writes it by default. */
    public static final int JSON_OBJECT = 50_000_000;

    /** Bytes in a workbook once it is inflated, and in a temporary copy of a workbook or Parquet file. */
    public static final long INFLATED_BYTES = 1_000_000_000;

    /** How many times its stored size a large part of a workbook may inflate to. Real sheets reach about 30. */
    public static final int INFLATION = 200;

    /** Trials in all. A double holds every whole number up to here. */
    public static final long TRIALS = 1_000_000_000_000_000L;

    /** A value under {@code --range LO,inf}. The library scales such values by 2^-300. */
    public static final double WITHOUT_TOP = 1e90;

    public static final String LONG_LINE = "the row is longer than the limit of " + LINE_LENGTH + " characters";
    public static final String WIDE_LINE = "the row has more than the limit of " + COLUMNS + " columns";

    private Limits() {}
}
