package org.csbench.internal.reader;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.json.JsonRows;
import org.csbench.internal.reader.parquet.ParquetRows;
import org.csbench.internal.reader.select.SelectedRows;
import org.csbench.internal.reader.select.Selection;
import org.csbench.internal.reader.text.DelimitedRows;
import org.csbench.internal.reader.text.TextHead;
import org.csbench.internal.reader.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes, and opens its reader. A library is loaded only when its format is met. */
public final class DataFile {
    private static final String ZIP = "504b0304";
    private static final String PARQUET = "50415231";
    private static final Map<String, String> UNREAD = Map.of(
            "d0cf11e0", "an old or encrypted Excel workbook",
            "28b52ffd", "compressed with zstd",
            "fd377a58", "compressed with xz",
            "425a6839", "compressed with bzip2",
            "4152524f", "an Arrow or Feather file",
            "25504446", "a PDF document");

    private DataFile() {}

    /**
     * Reads up to the first row.
     *
     * @param beforeWaiting runs whenever more bytes are needed, which may take long on a pipe; null if no row is awaited
     */
    public static SelectedRows open(
            Source source, ReadOptions options, Columns columns, Notes notes, @Nullable Runnable beforeWaiting) {
        Selection selection = new Selection(source.name(), options, columns);
        try {
            InputStream raw = source.opener().open();
            try {
                Runnable onPipe = source.isPipe() ? beforeWaiting : null;
                RowCursor rows = rowsOf(source, Bytes.of(raw, onPipe), selection, notes);
                return new SelectedRows(selection, rows, raw, notes, onPipe != null);
            } catch (IOException | RuntimeException failure) {
                raw.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw Source.unreadable(source.name(), failure);
        }
    }

    /** Whether a name that holds a comma is that of one column. If the file cannot say, reading it will tell why. */
    public static boolean hasColumn(Source source, ReadOptions options, String name) {
        Selection selection = new Selection(source.name(), options, Columns.one(name));
        selection.mayBeList = true;
        try (InputStream raw = source.opener().peek();
                RowCursor rows =
                        rowsOf(source, Bytes.of(raw, source.isPipe() ? () -> {} : null), selection, Notes.NONE)) {
            return rows.next() && rows.absence(0) == null;
        } catch (IOException | BadInputException noSuchColumn) {
            return false;
        }
    }

    /** The names of a workbook's visible sheets. */
    public static List<String> sheets(Source source) {
        try {
            boolean isWorkbook =
                    !source.isPipe() && signature(source.files().get(0)).equals(ZIP);
            refuseIf(!isWorkbook, source.name() + ": this is no xlsx file, so it has no sheets");
            return Workbook.visibleSheets(source.name(), source.files().get(0));
        } catch (IOException failure) {
            throw Source.unreadable(source.name(), failure);
        }
    }

    public static boolean isParquet(Path file) {
        try {
            return Files.isRegularFile(file) && signature(file).equals(PARQUET);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String signature(Path file) throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(start.readNBytes(4));
        }
    }

    static boolean isBinary(String signature) {
        return signature.equals(ZIP) || signature.equals(PARQUET);
    }

    private static RowCursor rowsOf(Source source, Bytes bytes, Selection selection, Notes notes) throws IOException {
        String signature = bytes.signature();
        if (UNREAD.containsKey(signature)) {
            throw new IOException("it is " + UNREAD.get(signature) + "; save the table as CSV");
        }
        boolean isWorkbook = signature.equals(ZIP);
        selection.refuseIf(
                selection.options.sheet != null && !isWorkbook, "--sheet is for a workbook, and this is not one");
        if (isBinary(signature)) {
            // These formats are read from their end, so a pipe or a gzip stream is first copied to a temporary file.

            List<Path> files = source.isPipe() || bytes.inflated ? List.of(bytes.spool()) : source.files();
            String sheet = source.sheet() == null ? selection.options.sheet : source.sheet();
            return isWorkbook
                    ? Workbook.open(files.get(0), sheet, selection, source.sheet() == null ? notes : Notes.NONE)
                    : new ParquetRows(files, selection);
        }
        Charset stated = selection.options.encoding;
        Charset encoding = stated == null ? bytes.encoding() : stated;
        if (stated == null && !encoding.name().startsWith("UTF-") && selection.columns.hasNames()) {
            selection.guess = "the text is read as " + encoding + "; --encoding names another encoding, such as UTF-8";
            notes.note(selection.guess);
        }
        TextHead head = new TextHead(source.name(), new InputStreamReader(bytes, encoding));
        if (head.isMarkup()) {
            throw new IOException("XML is not read; save the table as CSV");
        }
        int json = head.jsonStart();
        return json < 0
                ? new DelimitedRows(head, selection, notes)
                : new JsonRows(head.from(json), head.lineAt(json), selection);
    }
}
