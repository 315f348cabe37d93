package org.csbench.internal.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Lines up the columns of a table in plain text. */
public final class TextTable {
    private TextTable() {}

    /** Pads on the left, or for a negative width on the right. */
    public static String pad(String text, int width) {
        return width < 0 ? StringUtils.rightPad(text, -width) : StringUtils.leftPad(text, width);
    }

    /** Each column's width for {@link #pad}. The first {@code textColumns} are set to the left. */
    public static int[] widths(List<List<String>> rows, int textColumns) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        Arrays.setAll(widths, i -> i < textColumns ? -widths[i] : widths[i]);
        return widths;
    }

    public static String line(List<String> cells, int[] widths, String separator) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> pad(cells.get(column), widths[column]))
                .collect(Collectors.joining(separator));
    }

    /** A whole table for a terminal. */
    public static String of(List<List<String>> rows, int textColumns) {
        int[] widths = widths(rows, textColumns);
        return rows.stream()
                .map(row -> line(row, widths, "  ").stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
