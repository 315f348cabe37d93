package org.csbench.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** What a command computes from a stream of rows. {@link Watch} drives it. */
public abstract class Analysis {

    /** The rows so far, with any from a resumed state. */
    public abstract long count();

    public abstract void observe(Row row);

    /** For each of a row's numbers, the bounds of the mean that it would add to. */
    public List<Bounds> countedFor(Row row) {
        throw new UnsupportedOperationException("this analysis takes no totals");
    }

    /** Is told that no row is left, which a stop rule would have prevented. */
    public void endOfInput() {}

    /** Prints the present step. */
    public abstract void write(RowWriter writer);

    /** Every interval. */
    public abstract List<NamedInterval> intervals();

    /** The intervals that stop rules look at. */
    public List<NamedInterval> decisive() {
        return intervals();
    }

    /** Why a rule holds now, if it does. The intervals are those of {@link #decisive}. */
    public @Nullable String reasonToStop(StopRule stop, List<NamedInterval> decisive) {
        return stop.reason(decisive);
    }

    /** Whether the rows have contradicted the arms' shares. */
    public boolean isVoid() {
        return false;
    }

    /** How the data have contradicted an assumption of the decisive intervals, if they have. It ends any stop rule. */
    public Optional<String> contradiction() {
        return isVoid() ? Optional.of("the rows contradict --allocation") : Optional.empty();
    }

    /** Has the last word, after the last row. */
    public void conclude(RowWriter writer, Notes notes) {}

    /** Refuses a row that would take a stream past the end of its population, or past the most trials. */
    protected static void requireRoom(Row row, long count, @Nullable Long population) {
        if (population != null && count == population) {
            throw row.fault("more observations than the --population of " + population);
        }
        if (count + row.trials > Limits.TRIALS) {
            throw row.fault("more than the limit of " + Limits.TRIALS + " trials");
        }
    }
}
