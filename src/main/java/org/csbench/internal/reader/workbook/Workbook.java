package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.select.Selection;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Checks an xlsx file against the limits, and chooses its sheet. */
public final class Workbook {
    private static final long SMALL_PART = 10_000_000;

    private Workbook() {}

    public static RowCursor open(Path file, Selection selection, Notes notes) throws IOException {
        ReadableWorkbook workbook = null;
        try {
            refuseInflated(selection.file, file);
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
            return firstTable(workbook, selection, notes);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            IOUtils.close(workbook);
            if (failure instanceof BadInputException refusal) {
                throw refusal;
            }
            throw damaged(failure);
        }
    }

    /** A cover sheet is passed over, if a later one has the columns. Otherwise the first sheet's fault stands. */
    private static RowCursor firstTable(ReadableWorkbook workbook, Selection selection, Notes notes)
            throws IOException {
        String wanted = selection.options.sheet();
        List<String> names = workbook.getSheets().map(Sheet::getName).toList();
        BadInputException first = null;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (wanted == null
                    ? sheet.getVisibility() == SheetVisibility.VISIBLE
                    : Words.fold(sheet.getName()).equals(Words.fold(wanted))) {
                try {
                    SheetRows rows = new SheetRows(workbook, sheet, selection);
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
    }
    /** The sizes that a zip states are checked against the limits, and then against the bytes. */
    private static void refuseInflated(String source, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInputException(
                        source + ": it is a zip archive, but no xlsx workbook; unpack it, or save the table as CSV");
            }
            long total = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                total += Math.min(part.getSize(), Limits.INFLATED_BYTES + 1);
                if (total > Limits.INFLATED_BYTES
                        || (part.getSize() > SMALL_PART
                                && part.getSize() / Limits.INFLATION > part.getCompressedSize())) {
                    throw new BadInputException(
                            source + ": the workbook inflates beyond the limit of " + Limits.INFLATED_BYTES
                                    + " bytes, or of " + Limits.INFLATION + " times its size; save the table as CSV");
                }
                verify(zip, part);
            }
        }
    }

    private static void verify(ZipFile zip, ZipEntry part) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            if (bytes.skip(part.getSize() + 1) != part.getSize()
                    || bytes.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException("a part does not match its stated size and checksum");
            }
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
