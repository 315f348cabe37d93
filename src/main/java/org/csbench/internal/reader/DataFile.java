package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a user's file, row by row, with every number checked against the range. Each fault is a
 * {@link BadInputException} that names the file, the line and the cause.
 */
public final class DataFile implements Observations, AutoCloseable {
    private static final Pattern COMMENT = Pattern.compile("#|//|```");

    private final Source source;
    private final ReadOptions options;
    private final Columns columns;
    private final Notes notes;
    private final InputStream bytes;
    private final Rows rows;
    private final NumberReader numbers;
    private final CellText[] cells;
    private final Row row;
    private long count;
    private long skipped;
    private long firstSkipped;
    private long totalsLine;

    /**
     * The columns to read, each by its name or its position from 1. An empty name stands for a file's only column.
     *
     * @param numbers those that hold observations
     * @param group the one that names each row's group, if any
     */
    public record Columns(List<String> numbers, Optional<String> group) {
        public static Columns one(String name) {
            return new Columns(List.of(name), Optional.empty());
        }

        public List<String> all() {
            return Stream.concat(numbers.stream(), group.stream()).toList();
        }
    }

    private DataFile(Source source, InputStream bytes, ReadOptions options, Columns columns, Notes notes, Reader text)
            throws IOException {
        this.source = source;
        this.bytes = bytes;
        this.options = options;
        this.columns = columns;
        this.notes = notes;
        row = new Row(source.name(), columns.numbers().size());
        cells = columns.all().stream().map(column -> new CellText()).toArray(CellText[]::new);
        Head head = new Head(source.name(), text);
        Head.Line first = head.line(0);
        if (first == null) {
            throw BadInputException.at(source.name(), 1, "the file is empty");
        }
        for (int index = 1; first != null && COMMENT.matcher(first.text()).lookingAt(); index++) {
            first = head.line(index);
        }
        if (first != null && JsonRows.startsWith(first.text())) {
            rows = new JsonRows(
                    source.name(),
                    head.from(first.start()),
                    first.number(),
                    columns.all(),
                    cells,
                    options.skipMissing());
            numbers = new NumberReader(options, false);
        } else {
            Layout layout = new LayoutFinder(source.name(), head, options, columns.all()).find();
            int[] indexes = columns.all().stream().mapToInt(layout::indexOf).toArray();
            if (indexes.length == 2 && indexes[0] == indexes[1]) {
                throw BadInputException.at(
                        source.name(), layout.first().line().number(), "the same column is chosen twice");
            }
            notes.note(layout.describe());
            rows = new DelimitedRows(layout, head.from(layout.first().line().start()), indexes, cells);
            numbers = new NumberReader(options, layout.first().separator() == ';');
        }
    }

    /**
     * Reads up to the first row.
     *
     * @param beforeWaiting runs whenever more bytes are needed, which may take long on a pipe
     */
    public static DataFile open(
            Source source, ReadOptions options, Columns columns, Notes notes, Runnable beforeWaiting) {
        try {
            InputStream bytes = source.opener().open();
            try {
                return new DataFile(source, bytes, options, columns, notes, DecodedText.open(bytes, beforeWaiting));
            } catch (IOException | RuntimeException failure) {
                bytes.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.next()) {
                totalsLine = rows.isTotals() ? rows.line() : 0;
                if (readRow()) {
                    count++;
                    row.line = rows.line();
                    row.group = cells.length > row.numbers.length ? cells[row.numbers.length].text() : "";
                    return row;
                }
                totalsLine = 0;
                firstSkipped = skipped++ == 0 ? rows.line() : firstSkipped;
            }
        } catch (IOException failure) {
            throw fault("cannot be read further: " + IoMessages.cause(failure));
        }
        if (totalsLine > 0) {
            throw BadInputException.at(
                    source.name(), totalsLine, "the last row is labelled as a total, not an observation; delete it");
        }
        if (count == 0) {
            throw fault("the file ends with no data" + (skipped > 0 ? "; every row has a missing value" : ""));
        }
        return null;
    }

    private boolean readRow() {
        boolean complete = true;
        for (int i = 0; i < cells.length; i++) {
            boolean missing = i < row.numbers.length ? readNumber(i) : cells[i].length() == 0;
            if (missing && !options.skipMissing()) {
                throw fault("the value" + inColumn(i) + " is missing"
                        + (cells[i].length() == 0 ? "" : " (" + Words.quote(cells[i].text()) + ")")
                        + "; --skip-missing passes over such rows");
            }
            complete &= !missing;
        }
        return complete;
    }

    /** Gives whether the number is missing. */
    private boolean readNumber(int index) {
        double value;
        try {
            value = numbers.read(cells[index]);
        } catch (NumberReader.Unreadable unreadable) {
            throw fault(Words.quote(cells[index].text()) + inColumn(index) + " " + unreadable.getMessage());
        }
        if (value < options.range().lower() || value > options.range().upper()) {
            throw fault(
                    Words.shorten(cells[index].text()) + inColumn(index) + " is outside the range "
                            + Numbers.typed(options.range().lower()) + " to "
                            + Numbers.typed(options.range().upper())
                            + "; give --range LO,HI with the bounds that were possible, not those that the data happen to have");
        }
        // Adding zero turns -0 into 0.
        row.numbers[index] = value + 0.0;
        return Double.isNaN(value);
    }

    private String inColumn(int index) {
        String name = columns.all().get(index);
        return name.isEmpty() ? "" : " in column " + Words.quote(name);
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(
                source.name(),
                Math.max(1, rows.line()),
                cause + (totalsLine > 0 ? "; if this row is a total, delete it" : ""));
    }

    /** Says what has been passed over or inferred so far. */
    public void report() {
        if (numbers.foundDecimalCommas()) {
            notes.note("commas in numbers are taken as decimal marks");
        }
        if (rows.emptyRows() > 0) {
            notes.note("passed over " + Words.count(rows.emptyRows(), "empty row"));
        }
        if (skipped > 0) {
            notes.warn("skipped " + Words.count(skipped, "row") + " with a missing value, the first at line "
                    + firstSkipped + "; skipping can bias the mean, unless values go missing at random");
        }
        rows.report(notes);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
