package org.csbench.internal.reader;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or like file. It takes cells straight from FastCSV's buffer, and makes no strings. */
final class DelimitedRows extends CsvCallbackHandler<Boolean> implements Rows {
    /** A line of this non-character is put after the text. Found inside a quoted cell, it shows an unclosed quote. */
    private static final char END = '\uFFFF';

    ;

    private final Layout layout;
    private final ReadOptions options;
    private final int width;
    private final int valueColumn;
    private final Cells cells;
    private final Cells.Slot[] slots;
    private final @Nullable SheetText sheet;
    private final Iterator<Boolean> records;
    private boolean pastHeader;
    private boolean ended;
    private long line;
    private int fields;
    private int filledFields;
    private int length;
    private long emptyRows;
    private long shortRows;

    /** The text is that of the sheet, if there is one. */
    DelimitedRows(
            Layout layout, ReadOptions options, Reader text, int[] indexes, Cells cells, @Nullable SheetText sheet) {
        this.layout = layout;
        this.options = options;
        this.cells = cells;
        this.sheet = sheet;
        valueColumn = indexes[0];
        slots = cells.slots(layout.names(), indexes);
        width = layout.first().cells().size();
        pastHeader = !layout.hasHeader();
        records = CsvReader.builder()
                .fieldSeparator(layout.first().separator())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(layout.paddedQuotes())
                .maxBufferSize(2 * Limits.LINE_LENGTH)
                .build(this, new Terminated(text))
                .iterator();
    }

    @Override
    public boolean next() throws IOException {
        while (nextRecord()) {
            if (!pastHeader) {
                pastHeader = true;
            } else if (filledFields == 0) {
                emptyRows++;
            } else {
                if (sheet == null) {
                    checkWidth();
                }
                return true;
            }
        }
        return false;
    }

    private boolean nextRecord() throws IOException {
        try {
            return records.hasNext() && records.next() && !ended;
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getCause() == null ? null : IoMessages.cause(failure.getCause()), failure);
        } catch (CsvParseException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof RuntimeException own && !(own instanceof CsvParseException)) {
                throw own;
            }
            throw fault(
                    String.valueOf(cause.getMessage()).contains("buffer size")
                            ? Limits.LONG_LINE + ", or a quote is never closed"
                            : "text follows a closing quote; a quote inside a quoted cell must be doubled");
        }
    }

    private void checkWidth() {
        if (filledFields > width) {
            throw fault("the row has " + filledFields + " cells, but line "
                    + layout.first().line().number() + " has " + width
                    + "; a cell that holds the separator, such as a decimal comma, must be in quotes");
        }
        shortRows += fields < width ? 1 : 0;
    }

    @Override
    public String place() {
        return (sheet == null ? "line " : "row ") + Math.max(1, line);
    }

    @Override
    public boolean commaIsLikely() {
        return layout.first().separator() == ';';
    }

    @Override
    public void close() throws IOException {
        if (sheet != null) {
            sheet.close();
        }
    }

    @Override
    public long emptyRows() {
        return emptyRows;
    }

    @Override
    public void report(Notes notes) {
        if (sheet != null) {
            sheet.report(notes);
        }
        if (shortRows > 0) {
            notes.warn(Words.count(shortRows, "row") + " had fewer than " + width
                    + " cells; the last cells were taken to be the ones left out");
        }
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = layout.first().line().number() + startingLine - 1;
        fields = 0;
        filledFields = 0;
        length = 0;
        cells.clear();
    }

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
        if (count > 0 && buffer[offset + count - 1] == END) {
            if (quoted || count > 1 || fields > 0) {
                throw fault("a quote is opened and never closed");
            }
            ended = true;
        }
        length += count + 1;
        if (length > Limits.LINE_LENGTH + 1 || fields == Limits.COLUMNS) {
            throw fault(fields == Limits.COLUMNS ? Limits.WIDE_LINE : Limits.LONG_LINE);
        }
        if (quoted) {
            refuseSwallowedRows(buffer, offset, count);
        }
        if (!CellText.isBlank(buffer, offset, count)) {
            filledFields = fields + 1;
            if (fields < width) {
                cells.put(slots[fields], buffer, offset, count, sheet != null && buffer[offset] == SheetText.NUMBER);
            }
        }
        fields++;
    }

    /** A quote that was meant as a character, as for inches, joins every row up to the next such quote into one cell. */
    private void refuseSwallowedRows(char[] buffer, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                List<String> lines = new String(buffer, offset, count).lines().toList();
                if (areRows(lines)) {
                    throw fault(
                            "a quote opens here and joins " + lines.size()
                                    + " lines that look like rows into one cell; remove it, or put its cell in quotes and double it");
                }
                return;
            }
        }
    }

    /** Whether the lines of a cell split as rows do, with a value wherever the chosen column falls. */
    private boolean areRows(List<String> lines) {
        Pattern separator = Pattern.compile(String.valueOf(layout.first().separator()), Pattern.LITERAL);
        int values = 0;
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = separator.split(lines.get(i), -1);
            int start = i == 0 ? fields : 0;
            if (i > 0 && lines.get(i).isBlank()) {
                continue;
            }
            if (start + parts.length > width || (start + parts.length < width && i < lines.size() - 1)) {
                return false;
            }
            if (valueColumn >= start && valueColumn < start + parts.length) {
                String cell = parts[valueColumn - start];
                if (NumberReader.looksLikeValue(cell) || NumberReader.mayBeValue(cell, options)) {
                    values++;
                } else if (!CellText.of(cell).isMissing()) {
                    return false;
                }
            }
        }
        return values > 0 && lines.size() > 1;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int count) {
        addField(buffer, offset, count, false);
    }

    @Override
    protected void setEmpty() {
        fields = 1;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return fields;
    }

    @Override
    protected Boolean buildRecord() {
        return true;
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(layout.file(), line, cause);
    }

    /** The text, and then a line of {@link #END}. The same character in the text is replaced. */
    private static final class Terminated extends Reader {
        private final Reader text;
        private boolean exhausted;
        private char last = '\n';

        Terminated(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = exhausted ? -1 : text.read(target, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (target[i] == END) {
                    target[i] = '\uFFFD';
                }
            }
            if (count < 0) {
                exhausted = true;
                if (last == END) {
                    return -1;
                }
                target[offset] = last == '\n' ? END : '\n';
                count = 1;
            }
            last = count == 0 ? last : target[offset + count - 1];
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
