package org.csbench.internal.analysis.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/**
 * Passes on rows that have no ids, and refuses an input that a state has already counted, which would narrow its
 * interval falsely. It knows an input by its first values, and by a sample of its whole rows, which tells where the
 * values are nearly all alike.
 */
final class RepeatGuard implements Observations {
    /** So many sampled rows, each coming exactly as often as before, are no chance. */
    private static final int CONVINCING_ROWS = 12;

    private static final String WAY_OUT =
            "give only new rows, or name each row's unit with --id from a state's first input on";

    private final Observations rows;
    private final List<StateText.Input> earlier;
    private final String state;
    private final Notes notes;
    private final RowSample sample = new RowSample();

    /** How often each row of the earlier samples has come in this input. */
    private final Map<Long, Long> met = new HashMap<>();

    private InputMark mark = InputMark.START;
    private long previous;
    private @Nullable Row last;
    private boolean ended;

    RepeatGuard(Observations rows, List<StateText.Input> earlier, String state, Notes notes) {
        this.rows = rows;
        this.earlier = earlier;
        this.state = state;
        this.notes = notes;
        earlier.forEach(input -> input.sample().counts.keySet().forEach(digest -> met.put(digest, 0L)));
    }

    StateText.Input input() {
        return new StateText.Input(mark, sample);
    }

    @Override
    public @Nullable Row next() {
        Row row = rows.next();
        if (row == null) {
            end();
            return null;
        }
        last = row;
        if (row.digest != 0) {
            sample.add(row.digest);
            met.computeIfPresent(row.digest, (digest, count) -> count + 1);
        }
        if (!mark.isComplete()) {
            extendMark(row);
        }
        return row;
    }

    private void extendMark(Row row) {
        if (mark.isSuggestive()
                && earlier.stream().anyMatch(input -> input.mark().equals(mark) && !isToldApart(input))) {
            notes.warn("the first " + mark.values() + " values equal an input that " + state
                    + " has already counted; unless that is chance, they now count twice: " + WAY_OUT);
        }
        long bits = InputMark.bitsOf(row);
        mark = mark.then(bits, mark.values() > 0 && bits != previous);
        previous = bits;
        if (mark.isDistinctive()) {
            refuseEqualValues();
        }
    }

    /** Looks at the whole input, as far as it was read. A stop rule can end it early. */
    void end() {
        if (!ended) {
            ended = true;
            refuseEqualValues();
            earlier.stream()
                    .map(StateText.Input::sample)
                    .filter(this::overlaps)
                    .findFirst()
                    .ifPresent(this::warnOfOverlap);
        }
    }

    private void refuseEqualValues() {
        for (StateText.Input input : earlier) {
            if (input.mark().equals(mark) && (mark.isDistinctive() || !isToldApart(input))) {
                refuse("the " + mark.values() + " values so far repeat an input");
            }
        }
    }

    /** Whether the whole rows show that an input with the same values is another. */
    private boolean isToldApart(StateText.Input input) {
        return sample.rows > 0
                && matches(input.sample()) < input.sample().counts.size();
    }

    private long matches(RowSample old) {
        return old.counts.entrySet().stream()
                .filter(entry -> entry.getValue().equals(met.get(entry.getKey())))
                .count();
    }

    /** Rows that have few forms come again by chance, but seldom just as often as before. */
    private boolean overlaps(RowSample old) {
        long matches = matches(old);
        int size = old.counts.size();
        if (size < CONVINCING_ROWS) {
            return size > 0 && matches == size && sample.rows > old.rows;
        }
        if (matches == size) {
            refuse("the file repeats the rows of an input");
        }
        long others = old.counts.keySet().stream()
                        .filter(digest -> met.getOrDefault(digest, 0L) > 0)
                        .count()
                - matches;
        return matches > 1 && matches > 2 * others;
    }

    private void warnOfOverlap(RowSample old) {
        notes.warn("about " + 100 * matches(old) / old.counts.size() + "% of the rows of an input that " + state
                + " has already counted come again; unless that is chance, they now count twice: " + WAY_OUT);
    }

    private void refuse(String what) {
        throw Objects.requireNonNull(last)
                .fault(what + " that " + state + " has already counted, and counting data twice voids the guarantee; "
                        + WAY_OUT + "; or give --allow-repeat if these are new and merely equal");
    }
}
