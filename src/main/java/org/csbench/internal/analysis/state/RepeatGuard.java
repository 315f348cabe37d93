package org.csbench.internal.analysis.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.util.CombinatoricsUtils;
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

    /** The rows of this input that are sampled, to learn how often one comes again by chance. */
    private static final int SAMPLED = 4096;

    private static final double FALSE_ALARM = 1e-3;

    private final Observations rows;
    private final List<StateText.Input> earlier;
    private final String state;
    private final Set<Long> different = new HashSet<>();
    private final RowSample sample = new RowSample(SAMPLED);

    /** How often each row of the earlier samples has come in this input. */
    private final Map<Long, Long> met = new HashMap<>();

    private InputMark mark = InputMark.START;
    private long previous;
    private @Nullable Row last;
    private boolean ended;

    RepeatGuard(Observations rows, List<StateText.Input> earlier, String state) {
        this.rows = rows;
        this.earlier = earlier;
        this.state = state;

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
        if (earlier.stream()
                .anyMatch(input ->
                        input.mark().equals(mark) && mark.isTelling(different.size()) && !isToldApart(input))) {
            refuse("the first " + mark.values() + " values repeat an input");
        }
        long bits = InputMark.bitsOf(row);
        mark = mark.then(bits, mark.values() > 0 && bits != previous);
        previous = bits;
        different.add(bits);
        if (mark.isDistinctive()) {
            refuseEqualValues();
        }
    }

    /** Looks at the whole input, as far as it was read. A stop rule can end it early. */
    void end() {
        if (!ended) {
            ended = true;
            refuseEqualValues();
            earlier.forEach(input -> refuseOverlap(input.sample()));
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
                && matched(input.sample()).size() < input.sample().counts.size();
    }

    /** The counts of those of an earlier sample's rows that have come just as often in this input. */
    private List<Long> matched(RowSample old) {
        return old.counts.entrySet().stream()
                .filter(entry -> entry.getValue().equals(met.get(entry.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    /**
     * A row can come again by chance, even just as often as before. For one that came once, the chance is judged from how
     * often this input repeats its own rows, and for one that came c times it is at most about 1/√(2πc).
     */
    private void refuseOverlap(RowSample old) {
        int size = old.counts.size();
        List<Long> matched = matched(old);
        int matches = matched.size();
        long repeated =
                sample.counts.values().stream().filter(count -> count > 1).count();
        double twins = (2.0 * repeated + 3) / sample.counts.size();
        double chance = CombinatoricsUtils.binomialCoefficientDouble(size, matches) * earlier.size();
        for (long count : matched) {
            chance *= count == 1 ? Math.min(0.5, 2 * twins) : 1.5 / Math.sqrt(2 * Math.PI * count);
        }
        boolean hasAll = matches == size
                && size > 0
                && (size >= CONVINCING_ROWS || (old.rows >= CONVINCING_ROWS && sample.rows > old.rows));
        if (hasAll || chance < FALSE_ALARM) {
            refuse("the file repeats about " + 100 * matches / size + "% of the rows of an input");
        }
    }

    private void refuse(String what) {
        throw Objects.requireNonNull(last)
                .fault(
                        what + " that " + state
                                + " has already counted, and counting data twice voids the guarantee; give only new rows, or name each row's unit with --id from a state's first input on; or give --allow-repeat if these are new and merely equal");
    }
}
