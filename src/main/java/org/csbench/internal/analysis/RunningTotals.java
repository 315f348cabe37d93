package org.csbench.internal.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/**
 * Turns each arm's totals so far into what each row adds to the analysis. Since the analysis knows what it has counted, a
 * saved state needs nothing more to take a file that has grown.
 */
public final class RunningTotals implements Observations {
    private final Observations rows;
    private final Analysis analysis;

    /** The trials in each arm's last row of this input. */
    private final IdentityHashMap<Bounds, Long> last = new IdentityHashMap<>();

    private long passedOver;

    public RunningTotals(Observations rows, Analysis analysis) {
        this.rows = rows;
        this.analysis = analysis;
    }

    @Override
    public @Nullable Row next() {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            List<Bounds> counted = analysis.countedFor(row);
            Long before = last.put(counted.get(0), row.trials);
            if (before != null && row.trials < before) {
                throw row.fault(
                        "the trials fall from " + before + " to " + row.trials
                                + ", so these are not one arm's totals so far; put the oldest row first, choose one series with --where, or leave --cumulative out");
            }
            if (row.trials >= counted.get(0).count()) {
                subtract(row, counted);
                if (row.trials > 0) {
                    return row;
                }
            }
            passedOver++;
        }
        return null;
    }

    private static void subtract(Row row, List<Bounds> counted) {
        long trials = counted.get(0).count();
        row.trials -= trials;
        for (int i = 0; i < row.numbers.length; i++) {
            double successes = trials == 0 ? 0 : Math.rint(counted.get(i).mean() * trials);
            row.numbers[i] -= successes;
            if (row.numbers[i] < 0 || row.numbers[i] > row.trials) {
                throw row.fault(
                        "the successes go from " + Numbers.typed(successes) + " to "
                                + Numbers.typed(successes + row.numbers[i]) + " in "
                                + Words.count(row.trials, "new trial")
                                + ", so earlier outcomes have changed; export only trials whose outcome is settled, or if each row holds its own period alone, leave --cumulative out");
            }
        }
    }

    public void report(Notes notes) {
        if (passedOver > 0) {
            notes.note("passed over " + Words.count(passedOver, "row") + " whose totals had been counted");
        }
    }
}
