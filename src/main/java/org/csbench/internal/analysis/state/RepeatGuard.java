package org.csbench.internal.analysis.state;

import java.util.Set;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.reader.Row;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Passes rows on, and refuses an input that a state has already counted, which would narrow its interval falsely. */
final class RepeatGuard implements Observations {
    private final Observations rows;
    private final Set<InputMark> earlier;
    private final String state;
    private final Notes notes;
    private InputMark mark = InputMark.START;
    private double previous;
    private @Nullable Row last;

    RepeatGuard(Observations rows, Set<InputMark> earlier, String state, Notes notes) {
        this.rows = rows;
        this.earlier = earlier;
        this.state = state;
        this.notes = notes;
    }

    InputMark mark() {
        return mark;
    }

    @Override
    public @Nullable Row next() {
        Row row = rows.next();
        if (!mark.isComplete()) {
            if (row != null) {
                last = row;
                if (mark.isSuggestive() && earlier.contains(mark)) {
                    notes.warn("the first " + mark.values() + " values equal an input that " + state
                            + " has already counted; unless that is chance, they now count twice");
                }
                double value = row.numbers[0];
                mark = mark.then(value, mark.values() > 0 && value != previous);
                previous = value;
            }
            if (row == null || mark.isDistinctive()) {
                refuseIfKnown();
            }
        }
        return row;
    }

    void refuseIfKnown() {
        if (last != null && earlier.contains(mark)) {
            throw last.fault("the " + mark.values() + " values so far repeat an input that " + state
                    + " has already counted, and counting data twice voids the guarantee; give only new rows,"
                    + " or --allow-repeat if these are new and merely equal");
        }
    }
}
