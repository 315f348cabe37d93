package org.csbench.internal.reader.select;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a user's file, row by row, with every number checked against the range. Each fault is a
 * {@link BadInputException} that names the file, the line and the cause.
 */
public final class SelectedRows implements Observations, AutoCloseable {
    private static final int MOST_SPACING = 4;
    private static final String NO_DATA = "the file ends with no data";

    private final Selection cells;
    private final ReadOptions options;

    private final RowCursor rows;
    private final Closeable bytes;
    private final Notes notes;
    private final boolean isLive;
    private final List<RowFilter> filters;
    private final RowFiller filler;
    private final Row row;

    private long count;
    private long leftOut;
    private long skipped;

    private String firstSkipped = "";
    private long hidden;
    private long lists;
    private long headers;

    /** The runs of empty rows that lie between two values. */
    private long gaps;

    private long emptyRowsSeen;

    /** Whether the cursor's row waits, while the empty rows above it are filled. */
    private boolean isWaiting;

    private boolean isExhausted;

    private boolean ended;

    /**
     * The cursor fills the selection from the bytes, and both are closed with these rows.
     *
     * @param isLive whether the rows may never end, so that a doubt cannot wait for their end to settle it
     */
    public SelectedRows(Selection cells, RowCursor rows, Closeable bytes, Notes notes, boolean isLive) {
        this.notes = notes;
        this.isLive = isLive;
        this.cells = cells;
        this.rows = rows;
        this.bytes = bytes;
        options = cells.options;

        filters = cells.columns.where().stream()
                .map(condition -> new RowFilter(condition, cells.columns.where()))
                .toList();
        filler = new RowFiller(cells, rows);
        row = filler.row;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (!ended) {
                boolean hasRow = isWaiting ? !isExhausted : rows.next();
                isExhausted = !hasRow;
                Double fill = cells.hasOneColumn && cells.emptyRows > 0 ? options.fill : null;
                isWaiting = fill != null;
                if (fill != null) {
                    count++;
                    return filler.filledIn(fill);
                }
                if (!hasRow) {
                    end();
                } else if (take()) {
                    return row;
                }
            }
            return null;
        } catch (IOException failure) {
            throw row.fault("cannot be read further: " + IoMessages.cause(failure));
        }
    }

    /** Gives whether the cursor's row is an observation. */
    private boolean take() {
        if (cells.isHidden && options.skipHidden) {
            hidden++;
            return false;
        }
        if (cells.repeatsHeader()) {
            headers++;
            return false;
        }
        if (!isKept()) {
            leftOut++;
            return false;
        }
        if (cells.isHidden && hidden++ == 0) {
            notes.doubt(Sign.HIDDEN, row.placed("the workbook hides this row; --skip-hidden leaves such rows out"));
        }
        boolean needsUnits = options.purpose != ReadOptions.Purpose.QUANTILE && cells.firstId == cells.required;
        if (cells.startsList && ++lists == UnitWatch.MANY && needsUnits) {
            String sign = "many records each hold a list, and one record's values need not be independent";
            notes.doubt(Sign.UNITS, row.placed(sign + "; take one value for each with --id KEY --per-id mean"));
        }
        if (!filler.readRow()) {
            firstSkipped = skipped++ == 0 ? rows.place() : firstSkipped;
            return false;
        }
        gaps += count++ > 0 && cells.emptyRows > emptyRowsSeen ? 1 : 0;
        emptyRowsSeen = cells.emptyRows;
        for (UnitWatch watch : cells.watches) {
            watch.observe(row, rows);
        }
        checkSigns();
        return true;
    }

    private void end() {
        ended = true;
        filler.refuseSummaries(true);
        for (RowFilter filter : filters) {
            boolean mayBeGarbled = cells.guess != null && filter.hasAccents;
            cells.refuseIf(mayBeGarbled && !filter.matched, filter.noMatch() + "; " + cells.guess);
        }
        if (count == 0 || (filler.filled == count * cells.columns.numeric() && rows.absence(0) != null)) {
            throw row.fault(whyNoData());
        }
        // A few empty rows are spacing, and so is one after every value.
        if (cells.hasOneColumn && !options.skipMissing && gaps > MOST_SPACING && gaps < count - 1) {
            throw new BadInputException(cells.file + ": its one column has " + Words.count(cells.emptyRows, "empty row")
                    + " among the values; --skip-missing passes over them" + filler.otherRemedy());
        }
        checkSigns();
    }

    private String whyNoData() {
        if (skipped + filler.filled > 0) {
            for (int i = 0; i < cells.required; i++) {
                if (rows.absence(i) != null) {
                    return NO_DATA + ": " + rows.absence(i);
                }
            }
            return NO_DATA + "; every row has a missing value";
        }
        for (int i = 0; leftOut > 0 && i < filters.size(); i++) {
            String failure = filters.get(i).failure();
            if (failure != null) {
                return Objects.requireNonNullElse(rows.absence(cells.required + i), failure);
            }
        }
        return leftOut == 0 ? NO_DATA : "no row meets every --where at once";
    }

    /** A broken cell is refused only if the row hangs on it, and the user has not named its error. */
    private boolean isKept() {
        boolean kept = true;
        Cell.Fault doubt = null;
        for (int i = 0; i < filters.size(); i++) {
            RowFilter filter = filters.get(i);
            Cell cell = cells.chosen[cells.required + i];
            if (cell instanceof Cell.Fault broken && !filter.names(cell)) {
                doubt = broken;
                continue;
            }
            if (filter.hasAccents) {
                filler.refuseGarbled(cells.required + i);
            }
            kept &= filter.keeps(cell);
            filter.doubtSpelling(row, notes);
        }
        if (kept && doubt != null) {
            String remedy = "; --where COLUMN!=" + doubt.text() + " leaves such rows out";
            throw filler.fault(doubt.cause() + (Cell.isError(doubt.text()) ? remedy : ""));
        }
        return kept;
    }

    private void checkSigns() {
        for (int i = 0; i < cells.watches.size(); i++) {
            String sign = cells.watches.get(i).sign(ended, ended || isLive);
            if (sign != null) {
                notes.doubt(Sign.UNITS, cells.file + ", " + sign);
                cells.watches.clear();
            }
        }
        if (isLive && filler.summaries.isCertain()) {
            filler.refuseSummaries(false);
        }
        String ambiguity = ended || isLive ? filler.numbers.mark.ambiguity() : null;
        if (ambiguity != null) {
            throw new BadInputException(cells.file + ": " + ambiguity);
        }
    }

    /** Refuses an id that another file could spell otherwise, only because its encoding was guessed otherwise. */
    public void requireLastingId() {
        if (cells.guess != null && !StringUtils.isAsciiPrintable(row.idName())) {
            throw row.fault("a state must know the id " + Words.quote(row.idName())
                    + " again, so it needs the file's --encoding; " + cells.guess);
        }
    }

    /** Whether some chosen column has held durations so far, all of which are given in seconds. */
    public boolean readsDurations() {
        return filler.numbers.hasDurations();
    }

    /** Says what has been passed over or inferred so far. */
    public void report(Notes notes) {
        filler.numbers.mark.report(notes);
        if (readsDurations()) {
            notes.note("durations are read as seconds");
        }
        if (headers > 0) {
            notes.note("passed over " + Words.count(headers, "repeated header"));
        }
        if (cells.emptyRows > 0) {
            notes.note("passed over " + Words.count(cells.emptyRows, "empty row"));
        }
        if (hidden > 0) {
            notes.note((options.skipHidden ? "left out " : "read ") + Words.count(hidden, "hidden row"));
        }
        if (!filters.isEmpty()) {
            notes.note("--where kept " + (count + skipped) + " of " + Words.count(count + skipped + leftOut, "row"));
        }
        if (skipped > 0) {
            notes.warn("skipped " + Words.count(skipped, "row") + " with a missing value, the first at " + firstSkipped
                    + "; skipping can bias the mean, unless values go missing at random");
        }
        if (options.fill != null) {
            notes.note("took " + Words.count(filler.filled, "missing value") + " as "
                    + (options.categories.isEmpty() ? Numbers.typed(options.fill) : "the worst case"));
        }
        if (options.folded != ReadOptions.Folded.BY_SUM) {
            filler.range.report("value", notes);
        }
        filters.forEach(filter -> filter.report(notes));
        filler.summaries.report(notes);
        rows.report(notes);
    }

    @Override
    public void close() {
        IoMessages.attempt(cells.file + ": cannot be closed", () -> IOUtils.close(rows, bytes));
    }
}
