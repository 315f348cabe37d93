package org.csbench.internal.reader.select;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a user's file, row by row, with every number checked against the range. Each fault is a
 * {@link BadInputException} that names the file, the line and the cause.
 */
public final class SelectedRows implements Observations, AutoCloseable {
    /** These never name an arm. Others that mean "no value", such as NA and none, may. */
    private static final Set<String> NO_ARM = Set.of("", "NaN", "nan", "<NA>", "#N/A");

    private final Selection cells;
    private final ReadOptions options;
    private final Columns columns;
    private final RowCursor rows;
    private final Closeable bytes;
    private final NumberReader numbers;
    private final RangeCheck range;
    private final List<RowFilter> filters;
    private final SummaryRows summaries = new SummaryRows();
    private final Row row;
    private final int required;
    private final int firstId;

    /** The row's observations, and then its number of trials if it has one. */
    private final double[] values;

    private long count;
    private long leftOut;
    private long skipped;
    private long filled;
    private String firstSkipped = "";
    private boolean manyTrials;
    private boolean garbled;
    private boolean ended;

    /** The cursor fills the selection from the bytes, and both are closed with these rows. */
    public SelectedRows(Selection cells, RowCursor rows, Closeable bytes) {
        this.cells = cells;
        this.rows = rows;
        this.bytes = bytes;
        options = cells.options;
        columns = cells.columns;
        required = columns.required().size();
        firstId = required - columns.id().size();
        values = new double[columns.numeric()];
        filters = columns.where().stream().map(RowFilter::new).toList();
        numbers = new NumberReader(options, values.length, rows.commaIsLikely());
        range = new RangeCheck(options);
        row = new Row(columns.numbers().size(), () -> cells.file + ", " + rows.place());
        row.numberCells = Arrays.asList(cells.chosen).subList(0, row.numbers.length);
        row.idCells = Arrays.asList(cells.chosen).subList(firstId, required);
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
        if (count == 0 || (filled == count * values.length && rows.absence(0) != null)) {
            throw row.fault(whyNoData());
        }
        return null;
    }

    private String whyNoData() {
        for (int i = 0; skipped + filled > 0 && i < required; i++) {
            String absence = rows.absence(i);
            if (absence != null) {
                return "the file ends with no data: " + absence;
            }
        }
        if (skipped + filled > 0 || leftOut == 0) {
            return "the file ends with no data" + (skipped + filled > 0 ? "; every row has a missing value" : "");
        }
        for (int i = 0; i < filters.size(); i++) {
            String failure = filters.get(i).failure();
            if (failure != null) {
                return Objects.requireNonNullElse(rows.absence(required + i), failure);
            }
        }
        return "no row meets every --where at once";
    }

    /** A broken cell is refused only if the row hangs on it, and the user has not named its error. */
    private boolean isKept() {
        boolean kept = true;
        Cell.Fault doubt = null;
        for (int i = 0; i < filters.size(); i++) {
            Cell cell = cells.chosen[required + i];
            if (cell instanceof Cell.Fault broken && !filters.get(i).names(cell)) {
                doubt = broken;
            } else {
                kept &= filters.get(i).keeps(cell);
            }
        }
        if (kept && doubt != null) {
            throw fault(doubt.cause()
                    + (Cell.isError(doubt.text())
                            ? "; --where COLUMN!=" + doubt.text() + " leaves such rows out"
                            : ""));
        }
        return kept;
    }

    /** Gives whether the row is complete. */
    private boolean readRow() {
        boolean complete = true;
        int gaps = 0;
        for (int i = 0; i < required; i++) {
            boolean missing = i < values.length ? readNumber(i) : lacksName(i);
            if (missing && isFillable(i) && options.fill() != null) {
                values[i] = options.fill();
                gaps++;
            } else if (missing) {
                allowMissing(i);
                complete = false;
            }
        }
        if (complete) {
            filled += gaps;
            fillRow();
        }
        return complete;
    }

    /** The rows that a merged value covers are no units of their own. */
    private boolean isFillable(int index) {
        return index < Math.min(values.length, options.valueColumns())
                && !(cells.chosen[index] instanceof Cell.Fault broken
                        && broken.text().isEmpty());
    }

    /** Gives whether it is missing. */
    private boolean readNumber(int index) {
        Cell cell = cells.chosen[index];
        try {
            // Adding zero turns -0 into 0.
            values[index] = numbers.read(cell, index) + 0.0;
            return Double.isNaN(values[index]);
        } catch (NumberReader.Unreadable unreadable) {
            throw fault(
                    cell instanceof Cell.Fault broken
                            ? broken.cause()
                            : Words.quote(cell.text()) + inColumn(index) + " " + unreadable.getMessage());
        }
    }

    private boolean lacksName(int index) {
        Cell cell = cells.chosen[index];
        if (index >= firstId ? cell.isMissing() : NO_ARM.contains(cell.text())) {
            return true;
        }
        if (cell instanceof Cell.Fault broken) {
            throw fault(broken.cause());
        }
        if (Cell.isError(cell.text())) {
            throw fault(Words.quote(cell.text()) + inColumn(index) + " is a spreadsheet's error, not a name");
        }
        garbled |= cell.text().indexOf('\uFFFD') >= 0;
        return false;
    }

    private void allowMissing(int index) {
        if (!options.skipMissing()) {
            if (index > 0 && !options.keepTotals()) {
                summaries.observe(cells, values[0], rows);
            }
            Cell cell = cells.chosen[index];
            String cause = cell instanceof Cell.Fault broken
                    ? broken.cause()
                    : Objects.requireNonNullElse(
                            rows.absence(index),
                            "the value" + inColumn(index) + " is missing"
                                    + (cell.text().isEmpty() ? "" : " (" + Words.quote(cell.text()) + ")"));
            throw fault(cause + (cause.endsWith("?") ? " " : "; ") + "--skip-missing passes over such rows"
                    + (!options.categories().isEmpty()
                            ? "; --missing worst counts them against every verdict"
                            : isFillable(index)
                                    ? "; if a gap means a number, as no purchase means 0, give --fill 0 instead"
                                    : ""));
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
            row.groupCell = cells.chosen[values.length];
            row.group = row.groupCell.name();
        }
        row.id = 0;
        for (int i = firstId; i < required; i++) {
            row.id = Fingerprint.mix(row.id) + cells.chosen[i].digest();
        }
        row.spareColumn = Objects.requireNonNullElse(cells.spareColumn, row.spareColumn);
        row.digest = cells.digest();
        cells.watches.forEach(watch -> watch.observe(rows));
    }

    private double inRange(int index) {
        if ((options.summed() || index >= options.valueColumns()) && Double.isFinite(values[index])) {
            return values[index];
        }
        String complaint = range.complaint(values[index]);
        if (complaint != null) {
            throw fault(Words.shorten(cells.chosen[index].text()) + inColumn(index) + complaint);
        }
        return range.clip(values[index]);
    }

    private void fillTotals() {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] != Math.rint(values[i]) || values[i] > Limits.TRIALS) {
                throw fault(Words.shorten(cells.chosen[i].text()) + inColumn(i) + " is not a whole number from 0 to "
                        + Numbers.typed((double) Limits.TRIALS)
                        + "; with --count, a row holds its successes and its trials");
            }
        }
        int last = values.length - 1;
        for (int i = 0; i < last; i++) {
            if (values[i] > values[last]) {
                throw fault("there are more successes" + inColumn(i) + " than trials" + inColumn(last));
            }
            row.numbers[i] = values[i];
        }
        row.trials = (long) values[last];
        manyTrials |= row.trials > 1;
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

    /** The column of people or items, if the file has one and some row holds several trials. */
    public @Nullable String unitsOfManyTrials() {
        return manyTrials ? cells.unitColumn : null;
    }

    /** Says what has been passed over or inferred so far. */
    public void report(Notes notes) {
        numbers.report(notes);
        if (cells.emptyRows > 0 && options.fill() != null) {
            notes.warn("passed over " + Words.count(cells.emptyRows, "empty row") + ", which "
                    + (options.categories().isEmpty() ? "--fill" : "--missing")
                    + " leaves alone; if they are units, write NA in them");
        } else if (cells.emptyRows > 0) {
            notes.note("passed over " + Words.count(cells.emptyRows, "empty row"));
        }
        if (!filters.isEmpty()) {
            notes.note("--where kept " + (count + skipped) + " of " + Words.count(count + skipped + leftOut, "row"));
        }
        if (skipped > 0) {
            notes.warn("skipped " + Words.count(skipped, "row") + " with a missing value, the first at " + firstSkipped
                    + "; skipping can bias the mean, unless values go missing at random");
        }
        if (options.fill() != null) {
            notes.note("took " + Words.count(filled, "missing value") + " as "
                    + (options.categories().isEmpty() ? Numbers.typed(options.fill()) : "the worst case"));
        }
        if (garbled) {
            notes.warn(
                    "some names hold a character that could not be read, so two may pass for one; if the file is text, name its encoding, as in --encoding windows-1252");
        }
        if (!options.summed()) {
            range.report("value", notes);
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
