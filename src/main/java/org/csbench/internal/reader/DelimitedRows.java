package org.csbench.internal.reader;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;

/** The rows of a CSV or like file. It takes cells straight from FastCSV's buffer, and makes no strings. */
final class DelimitedRows extends CsvCallbackHandler<Boolean> implements Rows {
    /** A line of this non-character is put after the text. Found inside a quoted cell, it shows an unclosed quote. */
    private static final char END = '\uFFFF';

    private static final String[] TOTALS = {"total", "totals", "total:", "grand total", "sum"};

    private final Layout layout;
    private final int width;
    private final int[] columns;
    private final CellText[] cells;
    private final CellText label = new CellText();
    private final Iterator<Boolean> records;
    private boolean pastHeader;
    private boolean ended;
    private long line;
    private int fields;
    private int filledFields;
    private int length;
    private long emptyRows;
    private long shortRows;
    private long totalsLabels;

    DelimitedRows(Layout layout, Reader text, int[] columns, CellText[] cells) {
        this.layout = layout;
        this.columns = columns;
        this.cells = cells;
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
                checkWidth();
                totalsLabels += label.length() > 2 && label.isAny(TOTALS) ? 1 : 0;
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
    public long line() {
        return line;
    }

    @Override
    public long emptyRows() {
        return emptyRows;
    }

    @Override
    public boolean isTotals() {
        return totalsLabels == 1 && label.isAny(TOTALS);
    }

    @Override
    public void report(Notes notes) {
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
        label.clear();
        for (CellText cell : cells) {
            cell.clear();
        }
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
        if (!CellText.isBlank(buffer, offset, count)) {
            if (filledFields == 0 && width > 1) {
                label.set(buffer, offset, count);
            }
            filledFields = fields + 1;
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] == fields) {
                    cells[i].set(buffer, offset, count);
                }
            }
        }
        fields++;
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
