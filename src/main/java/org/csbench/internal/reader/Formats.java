package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes, and opens its reader. A library is loaded only when its format is met. */
record Formats(Source source, ReadOptions options, Columns columns, Cells cells, Notes notes) {
    private static final String ZIP = "504b0304";
    private static final String PARQUET = "50415231";
    private static final Map<String, String> UNREAD = Map.of(
            "d0cf11e0",
            "an old or encrypted Excel workbook",
            "28b52ffd",
            "compressed with zstd",
            "fd377a58",
            "compressed with xz",
            "425a6839",
            "compressed with bzip2",
            "4152524f",
            "an Arrow or Feather file",
            "25504446",
            "a PDF document");

    static boolean isStored(String signature) {
        return signature.equals(ZIP) || signature.equals(PARQUET);
    }

    Rows open(InputStream raw, Runnable beforeWaiting) throws IOException {
        Bytes bytes = Bytes.of(raw);
        String signature = bytes.signature();
        if (UNREAD.containsKey(signature)) {
            throw new IOException("it is " + UNREAD.get(signature) + "; save the table as CSV");
        }
        if (options.sheet() != null && !signature.equals(ZIP)) {
            throw new BadInputException(source.name() + ": --sheet is for a workbook, and this is not one");
        }
        if (isStored(signature)) {
            return openStored(bytes, signature.equals(ZIP));
        }
        Head head = new Head(source.name(), new DecodedText(bytes, source.file() != null, beforeWaiting));
        Head.Line json = head.jsonStart();
        return json == null
                ? delimited(head, null)
                : new JsonRows(source.name(), head.from(json.start()), json.number(), columns, cells);
    }

    /** These formats are read from their end, so a pipe or a gzip stream is first copied to a temporary file. */
    private Rows openStored(Bytes bytes, boolean isWorkbook) throws IOException {
        Path file = source.file() == null || bytes.isInflated() ? bytes.spool() : source.file();
        if (!isWorkbook) {
            return ParquetRows.open(source.name(), file, columns, cells);
        }
        SheetText sheet = SheetText.open(source.name(), file, options.sheet());
        try {
            return firstTable(sheet);
        } catch (IOException | RuntimeException failure) {
            sheet.close();
            throw failure;
        }
    }

    /** A cover sheet is passed over, if a later one has the columns. Otherwise the first sheet's fault stands. */
    private Rows firstTable(SheetText sheet) throws IOException {
        BadInputException first = null;
        while (sheet.nextSheet()) {
            try {
                return delimited(new Head(source.name(), sheet), sheet);
            } catch (BadInputException noTable) {
                first = first == null ? noTable : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private Rows delimited(Head head, @Nullable SheetText sheet) throws IOException {
        if (head.line(0) == null) {
            throw BadInputException.at(source.name(), 1, "the file is empty");
        }
        Layout layout = new LayoutFinder(source.name(), head, options, columns.all()).find();
        int[] indexes = layout.indexesOf(columns);
        if (sheet != null) {
            sheet.describe(notes);
        }
        layout.describe(columns, notes);
        return new DelimitedRows(
                layout, options, head.from(layout.first().line().start()), indexes, cells, sheet);
    }
}
