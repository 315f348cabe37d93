package org.csbench.internal.reader.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.NumberReader;
import org.csbench.internal.reader.select.Selection;

/**
 * Where a delimited table starts and how it is split.
 *
 * @param first its first line: the header if it has one, and otherwise a row of data
 * @param titles the lines with text above that
 */
public record Layout(String file, Split first, boolean hasHeader, int titles) {
    private static final Pattern POSITION = Pattern.compile("0?[1-9]\\d{0,8}");

    /** A table whose format names its columns. */
    public static Layout named(String file, List<String> names) {
        return new Layout(file, new Split(0, "", Split.NONE, names), true, 0);
    }

    public static boolean isPosition(String column) {
        return POSITION.matcher(column).matches();
    }

    /** What becomes of each column. They are named by their positions if there is no header. */
    public List<Selection.Slot> slots(Selection selection) {
        int[] indexes = selection.columns.all().stream().mapToInt(this::indexOf).toArray();
        int required = selection.columns.required().size();
        if (IntStream.of(indexes).limit(required).distinct().count() < required) {
            throw fault("the same column is chosen twice");
        }
        selection.hasOneColumn = first.filled().size() == 1 && indexes.length == 1 && indexes[0] == 0;
        return IntStream.range(0, first.cells().size())
                .mapToObj(column -> selection.slot(
                        hasHeader ? first.cells().get(column) : Integer.toString(column + 1),
                        i -> indexes[i] == column))
                .toList();
    }

    /** The index of a column given by its name or its position, or of the only one if the name is empty. */
    public int indexOf(String column) {
        List<String> cells = first.cells();
        if (column.isEmpty()) {
            return onlyColumn();
        }
        if (hasHeader) {
            String folded = Words.fold(column);
            List<Integer> exact = where(column::equals);
            List<Integer> matches =
                    exact.isEmpty() ? where(cell -> Words.fold(cell).equals(folded)) : exact;
            if (matches.size() > 1) {
                throw fault(matches.size() + " columns are named " + Words.quote(column)
                        + "; choose one by its position, as in --column " + (matches.get(0) + 1));
            }
            if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        if (isPosition(column) && Integer.parseInt(column) <= cells.size()) {
            return Integer.parseInt(column) - 1;
        }
        if (!hasHeader) {
            throw fault("no column " + Words.quote(column) + " in a table with no header and "
                    + Words.count(cells.size(), "column")
                    + "; give a position, as in --column 1, or --header if this line is one");
        }
        throw fault("no column is named " + Words.quote(column) + " among " + Words.list(first.filled())
                + Spelling.hint(column, first.filled()));
    }

    private int onlyColumn() {
        List<Integer> filled = where(cell -> !cell.isEmpty());
        // Without a header, an empty cell before the last may be a missing value, and so marks a column.
        if (filled.size() == 1 && (hasHeader || filled.get(0) == 0)) {
            return filled.get(0);
        }
        if (hasHeader) {
            throw fault("the table has several columns; choose one with --column: " + Words.list(first.filled()));
        }
        String text = first.text().strip();
        if (first.separator() == ',' && first.cells().size() == 2 && NumberReader.looksLikeValue(text)) {
            throw fault(Words.quote(text) + " may be one number or two columns;"
                    + " give --decimal comma for one number, or --column 1 or --column 2");
        }
        throw fault("the table has " + Words.count(first.cells().size(), "column")
                + " and no header; choose one by its position, as in --column 1");
    }

    private List<Integer> where(Predicate<String> test) {
        return IntStream.range(0, first.cells().size())
                .filter(index -> test.test(first.cells().get(index)))
                .boxed()
                .toList();
    }

    public void describe(Columns columns, Notes notes) {
        long line = first.line();
        String text = Words.quote(first.text().strip().replace('\t', ' '));

        notes.note((hasHeader
                        ? "line " + line + " is taken as the header: " + text
                        : "no header; the data start at line " + line)
                + (titles == 0 ? "" : ", passing over " + Words.count(titles, "line") + " of text above it"));
        for (String column : columns.all()) {
            if (isPosition(column)
                    && Integer.parseInt(column) <= first.cells().size()
                    && indexOf(column) != Integer.parseInt(column) - 1) {
                notes.note(Words.quote(column) + " is taken as a column's name, and not as a position");
            }
        }
    }

    private BadInputException fault(String cause) {
        long line = first.line();
        return line == 0 ? new BadInputException(file + ": " + cause) : BadInputException.at(file, line, cause);
    }
}
