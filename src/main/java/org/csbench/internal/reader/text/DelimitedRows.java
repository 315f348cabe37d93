package org.csbench.internal.reader.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Head;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.layout.LayoutFinder;
import org.csbench.internal.reader.select.NumberReader;
import org.csbench.internal.reader.select.Selection;

/** The rows of a CSV or like file. */
public final class DelimitedRows extends AbstractBaseCsvCallbackHandler<Boolean> implements RowCursor {
    private static final Pattern PADDED_QUOTE = Pattern.compile("(^|[,;|]) +\"|\" +([,;|]|$)|, ");

    private final Layout layout;
    private final Selection selection;
    private final Selection.Slot[] slots;
    private final int width;
    private final Iterator<Boolean> records;
    private boolean pastHeader;
    private long line;
    private int filledFields;
    private int length;

    /** pandas and Python quote an empty cell that is alone in its row, to tell it from an empty row. */
    private boolean hasQuotes;

    private final int[] valueColumns;

    /** The columns of which a full row has shown a cell, and those in which that was a value. */
    private final BitSet sampled = new BitSet();

    private final BitSet withValues = new BitSet();
    private final Map<Integer, String> samples = new HashMap<>();
    private long shortRows;
    private long shortestLine;
    private int mostLacking;

    public DelimitedRows(TextHead head, Selection selection, Notes notes) throws IOException {
        this.selection = selection;
        layout = new LayoutFinder(head, selection).find();
        slots = layout.slots(selection).toArray(Selection.Slot[]::new);
        layout.describe(selection.columns, notes);
        width = slots.length;
        selection.commaIsLikely = layout.first().separator() == ';';
        valueColumns = selection.columns.all().stream()
                .limit(selection.columns.numeric())
                .mapToInt(layout::indexOf)
                .toArray();
        pastHeader = !layout.hasHeader();
        // The parser that allows spaces around quotes refuses text after one, which the other reads.
        boolean padded = layout.first().separator() != '\t'
                && (isPadded(head, layout.titles()) || (layout.hasHeader() && isPadded(head, layout.titles() + 1)));
        records = CsvReader.builder()
                .fieldSeparator(layout.first().separator())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(2 * Limits.LINE_LENGTH)
                .build(this, head.fromLine(layout.titles()))
                .iterator();
    }

    private static boolean isPadded(Head head, int index) throws IOException {
        return head.splits(index).stream()
                .anyMatch(split -> PADDED_QUOTE.matcher(split.text()).find());
    }

    @Override
    public boolean next() throws IOException {
        while (nextRecord()) {
            if (!pastHeader) {
                pastHeader = true;
            } else if (filledFields == 0 && !(selection.hasOneColumn && hasQuotes)) {
                selection.emptyRows++;
            } else {
                checkWidth();
                return true;
            }
        }
        return false;
    }

    private boolean nextRecord() throws IOException {
        try {
            return records.hasNext() && records.next();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        } catch (CsvParseException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            if (!(cause instanceof CsvParseException || cause instanceof IOException)) {
                throw ExceptionUtils.asRuntimeException(cause);
            }
            String message = String.valueOf(cause.getMessage());
            if (message.contains("buffer size")) {
                throw fault(Limits.LONG_LINE + ", or a quote is never closed");
            }
            throw fault(
                    message.contains("Unclosed")
                            ? "a quote is opened and never closed"
                            : "text follows a closing quote; a quote inside a quoted cell must be doubled");
        }
    }

    private void checkWidth() {
        if (filledFields > width) {
            throw misfit(
                    line,
                    filledFields,
                    "; a cell that holds the separator, such as a decimal comma, must be in quotes");
        }
        int lacking = width - getFieldCount();
        if (lacking > 0) {
            shortRows++;
            shortestLine = lacking > mostLacking ? line : shortestLine;
            mostLacking = Math.max(mostLacking, lacking);
        } else {
            samples.forEach((column, text) -> {
                sampled.set(column);
                withValues.set(column, NumberReader.looksLikeValue(text));
            });
        }
        // Had the cells that a row lacks been earlier ones, a neighbour's value would stand in a chosen column.
        for (int i = 0; mostLacking > 0 && i < valueColumns.length; i++) {
            int neighbour = withValues.nextSetBit(valueColumns[i] + 1);
            if (neighbour >= 0 && neighbour <= valueColumns[i] + mostLacking) {
                String remedy = ", so its values may have shifted; give it a separator for each empty cell";
                throw misfit(shortestLine, width - mostLacking, remedy);
            }
        }
    }

    private BadInputException misfit(long at, int cells, String remedy) {
        String header = "line " + layout.first().line() + " has " + width;
        return BadInputException.at(
                layout.file(), at, "the row has " + Words.count(cells, "cell") + ", but " + header + remedy);
    }

    @Override
    public String place() {
        return "line " + Math.max(1, line);
    }

    @Override
    public void report(Notes notes) {

        if (shortRows > 0) {
            notes.note(Words.count(shortRows, "row") + " had fewer than " + width
                    + " cells; the last cells were taken to be the ones left out");
        }
    }

    @Override
    protected void handleBegin(long startingLine) {
        line = layout.first().line() + startingLine - 1;
        filledFields = 0;
        length = 0;
        hasQuotes = false;
        selection.clear();
        samples.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int count, boolean quoted) {
        length += count + 1;
        hasQuotes |= quoted;
        if (length > Limits.LINE_LENGTH + 1 || index == Limits.COLUMNS) {
            throw fault(index == Limits.COLUMNS ? Limits.WIDE_LINE : Limits.LONG_LINE);
        }
        String text = new String(buffer, offset, count);
        if (quoted && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) && holdsRows(text, index)) {
            throw fault("a quote opens here and joins " + text.lines().count()
                    + " lines that look like rows into one cell; remove it, or put its cell in quotes and double it");
        }
        Cell cell = new Cell.Text(text);
        if (!cell.text().isEmpty()) {
            filledFields = index + 1;
            if (index < width) {
                selection.put(slots[index], cell);
                if (!sampled.get(index) && !cell.isMissing()) {
                    samples.put(index, cell.text());
                }
            }
        }
    }

    /**
     * A quote that was meant as a character, as for inches, joins every row up to the next such quote into one cell. Its
     * lines then split as rows do, with a value wherever the chosen column falls.
     */
    private boolean holdsRows(String text, int index) {
        List<String> lines = text.lines().toList();
        int valueColumn = valueColumns[0];
        Pattern separator = Pattern.compile(String.valueOf(layout.first().separator()), Pattern.LITERAL);
        int values = 0;
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = separator.split(lines.get(i), -1);
            int start = i == 0 ? index : 0;
            if (i > 0 && lines.get(i).isBlank()) {
                continue;
            }
            if (start + parts.length > width || (start + parts.length < width && i < lines.size() - 1)) {
                return false;
            }
            if (valueColumn >= start && valueColumn < start + parts.length) {
                String cell = parts[valueColumn - start];
                if (NumberReader.looksLikeValue(cell) || NumberReader.mayBeValue(cell, selection.options)) {
                    values++;
                } else if (!new Cell.Text(cell).isMissing()) {
                    return false;
                }
            }
        }
        return values > 0 && lines.size() > 1;
    }

    @Override
    protected Boolean buildRecord() {
        return true;
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(layout.file(), line, cause);
    }
}
