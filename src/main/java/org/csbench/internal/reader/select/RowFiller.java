package org.csbench.internal.reader.select;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;

/** Makes the cursor's cells into a row: reads its numbers and names, fills its gaps, and holds it to the range. */
final class RowFiller {
    /** These never name an arm. Others that mean "no value", such as NA and none, may. */
    private static final Set<String> NO_ARM = Set.of("", "NaN", "nan", "<NA>", "#N/A");

    final Row row;
    final NumberReader numbers;
    final RangeCheck range;
    final SummaryRows summaries = new SummaryRows();

    /** The missing values that have been filled. */
    long filled;

    private final Selection cells;
    private final ReadOptions options;
    private final Columns columns;
    private final RowCursor rows;

    /** The row's observations, and then its number of trials if it has one. */
    private final double[] values;

    RowFiller(Selection cells, RowCursor rows) {
        this.cells = cells;
        this.rows = rows;
        options = cells.options;
        columns = cells.columns;

        values = new double[columns.numeric()];
        numbers = new NumberReader(options, values.length, cells.commaIsLikely);
        range = new RangeCheck(options);
        row = new Row(columns.numbers().size(), () -> cells.file + ", " + rows.place());
        row.numberCells = Arrays.asList(cells.chosen).subList(0, row.numbers.length);
        row.idCells = Arrays.asList(cells.chosen).subList(cells.firstId, cells.required);
    }

    /** In a table of one column, an empty row is how a missing value is saved. */
    Row filledIn(double fill) {
        cells.emptyRows--;
        filled++;
        values[0] = fill;
        row.numbers[0] = inRange(0);
        row.digest = 0;
        return row;
    }

    /** Gives whether the row is complete. */
    boolean readRow() {
        boolean complete = true;
        int lacking = 0;
        for (int i = 0; i < cells.required; i++) {
            boolean missing = i < values.length ? readNumber(i) : lacksName(i);
            if (missing && isFillable(i) && options.fill != null) {
                values[i] = options.fill;
                lacking++;
            } else if (missing && !options.skipMissing) {
                throw gapAt(i);
            } else {
                complete &= !missing;
            }
        }
        if (complete) {
            filled += lacking;
            fillRow();
        }
        return complete;
    }

    /** The rows that a merged value covers are no units of their own. */
    private boolean isFillable(int index) {
        return index < Math.min(values.length, options.valueColumns)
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
        } catch (Unreadable unreadable) {
            String cause = Words.quote(cell.text()) + inColumn(index) + " " + unreadable.getMessage();
            throw fault(cell instanceof Cell.Fault broken ? broken.cause() : cause);
        }
    }

    private boolean lacksName(int index) {
        Cell cell = cells.chosen[index];
        if (index >= cells.firstId ? cell.isMissing() : NO_ARM.contains(cell.text())) {
            return true;
        }
        if (cell instanceof Cell.Fault broken) {
            throw fault(broken.cause());
        }
        if (Cell.isError(cell.text())) {
            throw fault(Words.quote(cell.text()) + inColumn(index) + " is a spreadsheet's error, not a name");
        }
        refuseGarbled(index);
        return false;
    }

    /** Two names that differ only in such characters would pass for one. */
    void refuseGarbled(int index) {
        String text = cells.chosen[index].text();
        if (options.encoding == null && text.indexOf('\uFFFD') >= 0) {
            throw fault(
                    Words.quote(text) + inColumn(index) + " holds a character that could not be read;"
                            + " name the file's encoding, as in --encoding windows-1252, or --encoding UTF-8 to take it as it is");
        }
    }

    private BadInputException gapAt(int index) {
        if (index > 0 && !options.keepTotals) {
            boolean hasTrials = columns.count() != null && index >= values.length;
            summaries.observe(cells, values[hasTrials ? values.length - 1 : 0], rows);
        }
        refuseSummaries(false);
        Cell cell = cells.chosen[index];
        String shown = cell.text().isEmpty() ? "" : " (" + Words.quote(cell.text()) + ")";
        String cause = cell instanceof Cell.Fault broken ? broken.cause() : rows.absence(index);
        String gap = row.placed(cause == null ? "the value" + inColumn(index) + " is missing" + shown : cause);
        String filter = rows.filterFor(index);
        String remedy = filter != null
                ? "the records are of several kinds, so add --where " + filter
                : "--skip-missing passes over such rows" + (isFillable(index) ? otherRemedy() : "");
        return new BadInputException(gap + (gap.endsWith("?") ? " " : "; ") + remedy);
    }

    String otherRemedy() {
        return options.categories.isEmpty()
                ? "; if a gap means a number, as no purchase means 0, give --fill 0 instead"
                : "; --missing worst counts them against every verdict";
    }

    private void fillRow() {
        if (!options.keepTotals) {
            summaries.observe(cells, values[columns.count() == null ? 0 : values.length - 1], rows);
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
        for (int i = cells.firstId; i < cells.required; i++) {
            row.id = Fingerprint.mix(row.id) + cells.chosen[i].digest();
        }
        row.spareColumn = Objects.requireNonNullElse(cells.spareColumn, row.spareColumn);
        row.digest = cells.digest();
    }

    private double inRange(int index) {
        if ((options.folded == ReadOptions.Folded.BY_SUM || index >= options.valueColumns)
                && Double.isFinite(values[index])) {
            return values[index];
        }
        String complaint = range.complaint(values[index]);
        if (complaint != null) {
            String unit = numbers.hasDurations() ? "; durations are in seconds" : "";
            throw fault(Words.shorten(cells.chosen[index].text()) + inColumn(index) + complaint + unit);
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
    }

    private String inColumn(int index) {
        String name = columns.all().get(index);
        return name.isEmpty() ? "" : " in column " + Words.quote(name);
    }

    /** A total is the likelier cause, if the rows so far have one: it is out of range, or a footer follows it. */
    BadInputException fault(String cause) {
        refuseSummaries(false);
        return row.fault(cause);
    }

    void refuseSummaries(boolean ended) {
        String complaint = summaries.complaint(ended);
        if (complaint != null) {
            throw new BadInputException(cells.file + ", " + complaint);
        }
    }
}
