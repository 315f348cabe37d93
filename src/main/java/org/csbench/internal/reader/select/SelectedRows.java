package org.csbench.internal.reader.select;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.csbench.Interval;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a user's file, row by row, with every number checked against the range. Each fault is a
 * {@link BadInputException} that names the file, the line and the cause.
 */
public final class SelectedRows implements Observations, AutoCloseable {
    private final Selection cells;
    private final ReadOptions options;
    private final Columns columns;
    private final RowCursor rows;
    private final Closeable bytes;
    private final NumberReader numbers;
    private final List<RowFilter> filters = new ArrayList<>();
    private final SummaryRows summaries = new SummaryRows();
    private final Row row;
    private final int required;

    /** The row's observations, and then its number of trials if it has one. */
    private final double[] values;

    private long count;
    private long leftOut;
    private long clipped;
    private long skipped;
    private String firstSkipped = "";
    private boolean ended;

    /** The cursor fills the selection from the bytes, and both are closed with these rows. */
    public SelectedRows(Selection cells, RowCursor rows, Closeable bytes) {
        this.cells = cells;
        this.rows = rows;
        this.bytes = bytes;
        options = cells.options;
        columns = cells.columns;
        required = columns.required().size();
        values = new double[columns.numbers().size() + (columns.count() == null ? 0 : 1)];
        columns.where().forEach((column, kept) -> filters.add(new RowFilter(column, kept)));
        numbers = new NumberReader(options, values.length, rows.commaIsLikely());
        row = new Row(columns.numbers().size(), () -> cells.file + ", " + rows.place());
    }

    @Override
    public @Nullable Row next() {
        try {
            while (!ended && rows.next()) {
                if (!isKept()) {
                    leftOut++;
                } else if (readRow()) {
                    count++;
                    return row;
                } else if (skipped++ == 0) {
                    firstSkipped = rows.place();
                }
            }
        } catch (IOException failure) {
            throw row.fault("cannot be read further: " + IoMessages.cause(failure));
        }
        ended = true;
        refuseSummaries();
        if (count == 0) {
            throw row.fault(whyNoData());
        }
        return null;
    }

    private String whyNoData() {
        for (int i = 0; skipped > 0 && i < required; i++) {
            String absence = rows.absence(i);
            if (absence != null) {
                return "the file ends with no data: " + absence;
            }
        }
        if (skipped > 0 || leftOut == 0) {
            return "the file ends with no data" + (skipped > 0 ? "; every row has a missing value" : "");
        }
        for (int i = 0; i < filters.size(); i++) {
            String failure = filters.get(i).failure();
            if (failure != null) {
                return Objects.requireNonNullElse(rows.absence(required + i), failure);
            }
        }
        return "no row meets every --where at once";
    }

    private boolean isKept() {
        boolean kept = true;
        for (int i = 0; i < filters.size(); i++) {
            kept &= filters.get(i).keeps(cells.chosen[required + i]);
        }
        return kept;
    }

    /** Gives whether the row is complete. */
    private boolean readRow() {
        boolean complete = true;
        for (int i = 0; i < required; i++) {
            if (cells.chosen[i] instanceof Cell.Fault broken && !broken.isMissing()) {
                throw fault(broken.cause());
            }
            if (i < values.length) {
                values[i] = readNumber(i);
            }
            boolean isId = columns.id() != null && i == required - 1;
            if (i < values.length
                    ? Double.isNaN(values[i])
                    : isId
                            ? cells.chosen[i].isMissing()
                            : cells.chosen[i].text().isEmpty()) {
                allowMissing(i);
                complete = false;
            }
        }
        if (complete) {
            fillRow();
        }
        return complete;
    }

    private double readNumber(int index) {
        try {
            // Adding zero turns -0 into 0.
            return numbers.read(cells.chosen[index], index) + 0.0;
        } catch (NumberReader.Unreadable unreadable) {
            throw fault(Words.quote(cells.chosen[index].text()) + inColumn(index) + " " + unreadable.getMessage());
        }
    }

    private void allowMissing(int index) {
        if (!options.skipMissing()) {
            if (index > 0 && !options.keepTotals()) {
                summaries.observe(cells, values[0], rows);
            }
            Cell cell = cells.chosen[index];
            String cause = Objects.requireNonNullElse(
                    rows.absence(index),
                    "the value" + inColumn(index) + " is missing"
                            + (cell.text().isEmpty() ? "" : " (" + Words.quote(cell.text()) + ")"));
            throw fault(cause + (cause.endsWith("?") ? " " : "; ") + "--skip-missing passes over such rows");
        }
    }

    private void fillRow() {
        if (!options.keepTotals()) {
            summaries.observe(cells, values[0], rows);
        }
        if (columns.count() == null) {
            for (int i = 0; i < values.length; i++) {
                row.numbers[i] = inRange(i);
            }
        } else {
            fillTotals();
        }
        if (columns.group() != null) {
            row.group = cells.chosen[values.length].name();
        }
        if (columns.id() != null) {
            row.idCell = cells.chosen[required - 1];
            row.id = row.idCell.digest();
        }
        row.digest = cells.digest();
        cells.watches.forEach(watch -> watch.observe(rows));
    }

    private double inRange(int index) {
        Interval range = options.range();
        if (range.contains(values[index]) && (values[index] <= Limits.WITHOUT_TOP || Double.isFinite(range.upper()))) {
            return values[index];
        }
        String value = Words.shorten(cells.chosen[index].text()) + inColumn(index);
        if (!Double.isFinite(values[index])) {
            throw fault(value + " is not a finite number");
        }
        if (range.contains(values[index])) {
            throw fault(value + " is beyond the limit of " + Numbers.typed(Limits.WITHOUT_TOP)
                    + " for a range with no top");
        }
        if (!options.clip()) {
            throw fault(
                    value + " is outside the range " + Numbers.typed(range.lower()) + " to "
                            + Numbers.typed(range.upper())
                            + "; give --range LO,HI with the bounds that were possible, not those that the data happen to have");
        }
        clipped++;
        return Math.max(range.lower(), Math.min(range.upper(), values[index]));
    }

    private void fillTotals() {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] != Math.rint(values[i]) || values[i] > Limits.TRIALS) {
                throw fault(Words.shorten(cells.chosen[i].text()) + inColumn(i) + " is not a whole number from 0 to "
                        + Numbers.typed((double) Limits.TRIALS)
                        + "; with --count, a row holds its successes and its trials");
            }
        }
        if (values[0] > values[1]) {
            throw fault("there are more successes" + inColumn(0) + " than trials" + inColumn(1));
        }
        row.numbers[0] = values[0];
        row.trials = (long) values[1];
    }

    private String inColumn(int index) {
        String name = columns.all().get(index);
        return name.isEmpty() ? "" : " in column " + Words.quote(name);
    }

    /** A total is the likelier cause, if the rows so far have one: it is out of range, or a footer follows it. */
    private BadInputException fault(String cause) {
        refuseSummaries();
        return row.fault(cause);
    }

    private void refuseSummaries() {
        String complaint = summaries.complaint();
        if (complaint != null) {
            throw new BadInputException(cells.file + ", " + complaint);
        }
    }

    /** Says what has been passed over or inferred so far. */
    public void report(Notes notes) {
        numbers.report(notes);
        if (cells.emptyRows > 0) {
            notes.note("passed over " + Words.count(cells.emptyRows, "empty row"));
        }
        if (filters.size() > 0) {
            notes.note("--where kept " + (count + skipped) + " of " + Words.count(count + skipped + leftOut, "row"));
        }
        if (skipped > 0) {
            notes.warn("skipped " + Words.count(skipped, "row") + " with a missing value, the first at " + firstSkipped
                    + "; skipping can bias the mean, unless values go missing at random");
        }
        if (options.clip()) {
            notes.note("clipped " + Words.count(clipped, "value")
                    + " to the range; the result is for the mean of the clipped values");
        }
        filters.forEach(filter -> filter.report(notes));
        summaries.report(ended, notes);
        cells.watches.forEach(watch -> watch.report(notes));
        rows.report(notes);
    }

    @Override
    public void close() {
        try (bytes) {
            rows.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(cells.file + ": cannot be closed", failure);
        }
    }
}
