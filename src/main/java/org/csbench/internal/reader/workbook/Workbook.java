package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.select.Selection;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Opens an xlsx file, and chooses its sheet. */
public final class Workbook {
    private static final int MOST_ARRAY_FORMULAS = 100;

    private Workbook() {}

    private interface Work<T> {
        T on(Parts parts, List<Sheet> sheets) throws IOException;
    }

    public static List<String> visibleSheets(String source, Path file) throws IOException {
        return within(source, file, (parts, sheets) -> sheets.stream()
                .filter(Workbook::isVisible)
                .map(Sheet::getName)
                .toList());
    }

    /** A cover sheet is passed over, if a later one has the columns. Otherwise the first sheet's fault stands. */
    public static RowCursor open(Path file, @Nullable String wanted, Selection selection, Notes notes)
            throws IOException {
        return within(selection.file, file, (parts, sheets) -> {
            List<String> names = sheets.stream().map(Sheet::getName).toList();
            BadInputException first = null;
            for (Sheet sheet : sheets) {
                if (wanted == null
                        ? isVisible(sheet)
                        : Words.fold(sheet.getName()).equals(Words.fold(wanted))) {
                    try {
                        SheetRows rows = rowsOf(file, parts, sheet.getIndex(), selection);
                        if (names.size() > 1) {
                            notes.note("reading the sheet " + Words.quote(sheet.getName()) + "; --sheet chooses among "
                                    + Words.list(names));
                        }
                        rows.layout.describe(selection.columns, notes);
                        return rows;
                    } catch (BadInputException noTable) {
                        first = first == null ? noTable : first;
                    }
                }
            }
            throw first != null
                    ? first
                    : new BadInputException(selection.file + ": "
                            + (wanted == null
                                    ? "no sheet is visible; name one with --sheet: " + Words.list(names)
                                    : "no sheet is named " + Words.quote(wanted) + " among " + Words.list(names)
                                            + Spelling.hint(wanted, names)));
        });
    }

    private static boolean isVisible(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    private static <T> T within(String source, Path file, Work<T> work) throws IOException {
        try (Parts parts = new Parts(file)) {
            parts.survey(source);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                return work.on(parts, workbook.getSheets().toList());
            }
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    private static SheetRows rowsOf(Path file, Parts parts, int index, Selection selection) throws IOException {
        SheetMarks marks = new SheetMarks(parts, parts.sheets.get(index));
        // fastexcel looks for each cell in every array formula above it.
        boolean dropsArrays = marks.arrayFormulas > MOST_ARRAY_FORMULAS;
        Path readable = parts.isStrict || marks.hasIsoDates || dropsArrays
                ? parts.usualForm(parts.sheets.get(index), dropsArrays)
                : file;
        ReadableWorkbook workbook = new ReadableWorkbook(readable.toFile(), new ReadingOptions(parts.hasStyles, true));
        try {
            return new SheetRows(workbook, workbook.getSheet(index).orElseThrow(), marks, selection);
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    static IOException damaged(Throwable failure) {
        return new IOException(
                failure instanceof OutOfMemoryError
                        ? "the workbook's text does not fit in memory; give Java more, as in java -Xmx4g, or save the table as CSV"
                        : "the workbook is damaged; save the table as CSV",
                failure);
    }
}
