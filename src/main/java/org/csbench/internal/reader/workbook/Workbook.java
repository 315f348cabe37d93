package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.select.Selection;
import org.csbench.internal.reader.workbook.Parts.Tab;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Opens an xlsx file, and chooses its sheet. */
public final class Workbook {
    private static final int MOST_ARRAY_FORMULAS = 100;

    private Workbook() {}

    public static List<String> visibleSheets(String source, Path file) throws IOException {
        try (Parts parts = new Parts(file)) {
            parts.survey(source);
            return parts.sheets.stream().filter(Tab::isVisible).map(Tab::name).toList();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    /** A cover sheet is passed over, if a later one has the columns. Otherwise the first sheet's fault stands. */
    public static RowCursor open(Path file, @Nullable String wanted, Selection selection, Notes notes)
            throws IOException {
        try (Parts parts = new Parts(file)) {
            parts.survey(selection.file);
            List<String> names = parts.sheets.stream().map(Tab::name).toList();
            List<BadInputException> faults = new ArrayList<>();
            for (Tab sheet : parts.sheets) {
                if (wanted == null
                        ? sheet.isVisible()
                        : Words.fold(sheet.name()).equals(Words.fold(wanted))) {
                    try {
                        SheetRows rows = rowsOf(file, parts, sheet, selection);
                        if (names.size() > 1) {
                            notes.note("reading the sheet " + Words.quote(sheet.name()) + "; --sheet chooses among "
                                    + Words.list(names));
                        }
                        rows.layout.describe(selection.columns, notes);
                        return rows;
                    } catch (BadInputException noTable) {
                        faults.add(noTable);
                    }
                }
            }
            String none = wanted == null
                    ? "no sheet is visible; name one with --sheet: " + Words.list(names)
                    : "no sheet is named " + Words.quote(wanted) + " among " + Words.list(names)
                            + Spelling.hint(wanted, names);
            selection.refuseIf(faults.isEmpty(), none);
            throw faults.get(0);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    private static SheetRows rowsOf(Path file, Parts parts, Tab sheet, Selection selection) throws IOException {
        SheetMarks marks = new SheetMarks(parts, sheet.part());
        // fastexcel looks for each cell in every array formula above it.
        boolean dropsArrays = marks.arrayFormulas > MOST_ARRAY_FORMULAS;
        Path readable =
                parts.isStrict || marks.hasIsoDates || dropsArrays ? parts.usualForm(sheet.part(), dropsArrays) : file;
        ReadableWorkbook workbook = new ReadableWorkbook(readable.toFile(), new ReadingOptions(parts.hasStyles, true));
        try {
            return new SheetRows(workbook, workbook.getSheet(sheet.index()).orElseThrow(), marks, selection);
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    /** A refusal of ours is thrown as it is. */
    static IOException damaged(Throwable failure) {
        if (failure instanceof BadInputException refusal) {
            throw refusal;
        }
        String cause = failure instanceof OutOfMemoryError
                ? "the workbook's text does not fit in memory; give Java more, as in java -Xmx4g, or"
                : "the workbook is damaged;";
        return new IOException(cause + " save the table as CSV", failure);
    }
}
