package org.csbench.internal.analysis.units;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** Passes on rows of totals, and notices if each arm's only ever grow, as running totals do. */
public final class GrowthWatch implements Observations {
    /** Daily totals seldom rise so often in a row, in both their trials and their successes. */
    private static final int CONVINCING_STEPS = 6;

    private final Observations rows;
    private final Groups groups = new Groups();
    private final List<Arm> arms = new ArrayList<>();
    private boolean rising = true;
    private boolean falling = true;

    private static final class Arm {
        long firstTrials;
        long trials;
        double successes;
        int rows;

        double growth() {
            return (double) Math.max(firstTrials, trials) / Math.max(1, Math.min(firstTrials, trials));
        }
    }

    public GrowthWatch(Observations rows) {
        this.rows = rows;
    }

    @Override
    public @Nullable Row next() {
        Row row = rows.next();
        if (row != null && (rising || falling)) {
            int index = groups.indexOf(row);
            if (index == arms.size()) {
                arms.add(new Arm());
            }
            Arm arm = arms.get(index);
            if (arm.rows++ == 0) {
                arm.firstTrials = row.trials;
            } else {
                rising &= row.trials >= arm.trials && row.numbers[0] >= arm.successes;
                falling &= row.trials <= arm.trials && row.numbers[0] <= arm.successes;
            }
            arm.trials = row.trials;
            arm.successes = row.numbers[0];
        }
        return row;
    }

    /** A few rows are enough if they grow as sums from the first day do. */
    public void report(Notes notes) {
        int steps = arms.stream().mapToInt(arm -> arm.rows - 1).sum();
        boolean many = steps >= CONVINCING_STEPS && arms.stream().allMatch(arm -> arm.growth() > 1);
        boolean steep = steps >= 2 && arms.stream().allMatch(arm -> arm.rows > 1 && arm.growth() >= 0.8 * arm.rows);
        if ((rising || falling) && (many || steep)) {
            notes.warn("the counts only ever " + (rising ? "rise" : "fall")
                    + ", as running totals do. Adding those up counts each trial many times, and any verdict is then false; if each row holds the totals so far, "
                    + (rising ? "" : "put the oldest first and ") + "give --cumulative");
        }
    }
}
