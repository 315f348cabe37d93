package org.csbench.internal.reader;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook as tab-separated text, a line to a row, so that its table is found as in any text. */
final class SheetText extends Reader {
    /** Marks a cell that is stored as a number. It is invisible, so it is trimmed like a space. */
    static final char NUMBER = '\u2063';

    private static final int LAST_ROW = 1 << 20;
    private static final long SMALL_PART = 10_000_000;
    private static final Pattern STRUCTURE = Pattern.compile("[\\t\\r\\n\\u2063]");

    private final ReadableWorkbook workbook;
    private final List<String> names;
    private final Iterator<Sheet> candidates;
    private Iterator<Row> rows = Collections.emptyIterator();
    private String name = "";
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int lastRow;
    private long hiddenRows;

    private SheetText(String source, ReadableWorkbook workbook, @Nullable String wanted) {
        this.workbook = workbook;
        names = workbook.getSheets().map(Sheet::getName).toList();
        candidates = workbook.getSheets()
                .filter(sheet -> wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : Words.fold(sheet.getName()).equals(Words.fold(wanted)))
                .toList()
                .iterator();
        if (!candidates.hasNext()) {
            throw new BadInputException(source + ": "
                    + (wanted == null
                            ? "no sheet is visible; name one with --sheet: " + Words.list(names)
                            : "no sheet is named " + Words.quote(wanted) + " among " + Words.list(names)
                                    + Spelling.hint(wanted, names)));
        }
    }

    static SheetText open(String source, Path file, @Nullable String wanted) throws IOException {
        ReadableWorkbook workbook = null;
        try {
            refuseInflated(source, file);
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
            return new SheetText(source, workbook, wanted);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            if (workbook != null) {
                workbook.close();
            }
            if (failure instanceof BadInputException refusal) {
                throw refusal;
            }
            throw damaged(failure);
        }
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

    /** Moves to the sheet that was named, or else to the next visible one, unless there is none. */
    boolean nextSheet() throws IOException {
        if (!candidates.hasNext()) {
            return false;
        }
        Sheet sheet = candidates.next();
        try {
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
        name = sheet.getName();
        line.setLength(0);
        position = 0;
        lastRow = 0;
        hiddenRows = 0;
        return true;
    }

    void describe(Notes notes) {
        if (names.size() > 1) {
            notes.note("reading the sheet " + Words.quote(name) + "; --sheet chooses among " + Words.list(names));
        }
    }

    private static IOException damaged(Throwable failure) {
        return new IOException(
                failure instanceof OutOfMemoryError
                        ? "the workbook's text does not fit in memory; give Java more, as in java -Xmx4g, or save the table as CSV"
                        : "the workbook is damaged; save the table as CSV",
                failure);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        try {
            if (position == line.length()) {
                if (!rows.hasNext()) {
                    return -1;
                }
                write(rows.next());
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    private void write(Row row) throws IOException {
        if (row.getRowNum() > LAST_ROW) {
            throw new IOException("the sheet goes beyond the limit of " + LAST_ROW + " rows");
        }
        line.setLength(0);
        position = 0;
        line.append("\n".repeat(Math.max(0, row.getRowNum() - lastRow - 1)));
        lastRow = Math.max(lastRow + 1, row.getRowNum());
        hiddenRows += row.isHidden() ? 1 : 0;
        for (Cell cell : row) {
            // A tab after the last cell too keeps a lone cell from being split at its commas.
            line.append(cell == null ? "" : textOf(cell)).append('\t');
        }
        line.append('\n');
    }

    private static String textOf(Cell cell) {
        if (cell.getValue() instanceof BigDecimal) {
            return NUMBER + cell.getRawValue().strip();
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            return "(a formula with no saved result)";
        }
        String text = STRUCTURE
                .matcher(cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText())
                .replaceAll(" ");
        return text.indexOf('"') < 0 ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    void report(Notes notes) {
        if (hiddenRows > 0) {
            notes.warn("read " + Words.count(hiddenRows, "hidden row")
                    + " with the others; a sheet's filter has no effect here, so use --where");
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
