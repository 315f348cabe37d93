package org.csbench.internal.analysis;

import java.util.Set;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;

/** Passes rows on, and refuses an input that a state has already counted, which would narrow its interval falsely. */
final class RepeatGuard implements Observations {
    private final Observations rows;
    private final Set<InputMark> earlier;
    private final String state;
    private final Notes notes;
    private InputMark mark = InputMark.START;
    private double previous;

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
    public boolean next() {
        boolean more = rows.next();
        if (!mark.isComplete()) {
            if (more) {
                if (mark.isSuggestive() && earlier.contains(mark)) {
                    notes.warn("the first " + mark.values() + " values equal an input that " + state
                            + " has already counted; unless that is chance, they now count twice");
                }
                double value = rows.number(0);
                mark = mark.then(value, mark.values() > 0 && value != previous);
                previous = value;
            }
            if (!more || mark.isDistinctive()) {
                refuseIfKnown();
            }
        }
        return more;
    }

    void refuseIfKnown() {
        if (earlier.contains(mark)) {
            throw rows.fault("the " + mark.values() + " values so far repeat an input that " + state
                    + " has already counted, and counting data twice voids the guarantee; give only new rows,"
                    + " or --allow-repeat if these are new and merely equal");
        }
    }

    @Override
    public double number(int index) {
        return rows.number(index);
    }

    @Override
    public String group() {
        return rows.group();
    }

    @Override
    public BadInputException fault(String cause) {
        return rows.fault(cause);
    }
}
