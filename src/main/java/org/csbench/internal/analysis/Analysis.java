package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** What a command, or a call from Python, computes from a stream of rows. */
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

    /** Those that are cheap enough to be looked at after every row. */
    public List<NamedInterval> followed() {
        return intervals();
    }

    /** The intervals that stop rules look at. */
    public List<NamedInterval> decisive() {
        return intervals();
    }

    /** Whether a rule holds now, and on what grounds. The intervals are those of {@link #decisive}. */
    public StopRule.@Nullable Halt halt(StopRule stop, List<NamedInterval> decisive) {
        return isVoid()
                ? new StopRule.Halt("the rows contradict --allocation, which is no verdict", List.of())
                : stop.judge(decisive);
    }

    /** Whether the rows have contradicted the arms' shares. */
    public boolean isVoid() {
        return false;
    }

    /** Refuses to show the present step if it has a sign of a broken assumption. */
    public void vouch(Notes notes) {
        intervals().forEach(named -> named.vouch(notes));
    }

    /** Has the last word, after the last row. */
    public void conclude(RowWriter writer, Notes notes) {}

    /** Refuses a row that would take a stream past the end of its population, or past the most trials. */
    protected static void requireRoom(Row row, long count, OptionalLong population) {
        if (population.isPresent() && count == population.getAsLong()) {
            throw row.fault("more observations than the population of " + count + " (--population)");
        }
        if (count + row.trials > Limits.TRIALS) {
            throw row.fault("more than the limit of " + Limits.TRIALS + " trials");
        }
    }
}
