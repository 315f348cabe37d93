package org.csbench.internal.reader.layout;

import java.util.List;
import org.csbench.internal.reader.select.NumberReader;

/** A line of a text or a row of a sheet, as trimmed cells. */
public record Split(long line, String text, char separator, List<String> cells) {
    /** The separator of a file with one column. No text holds it. */
    public static final char NONE = '\u001F';

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean hasValue() {
        return cells.stream().distinct().anyMatch(NumberReader::looksLikeValue);
    }
}
