package org.csbench.internal.analysis.units;

import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.RangeCheck;
import org.csbench.internal.reader.select.Row;

/** The arithmetic of {@code --per-id}. For totals, the mean is the unit's own rate: its successes over its trials. */
final class Folding {
    /** Rounding can put a sum such as 0.1 + 0.2 this far beyond a bound that it only meets. */
    private static final double ROUNDING = 1e-12;

    final HeldRows held;
    private final Units.Fold fold;
    private final RangeCheck range;
    private final int numbers;
    private final DoubleList trials = new DoubleList();

    /** The faults of the units whose sums lie outside the range so far, while their names are at hand. */
    private final SortedMap<Integer, String> outside = new TreeMap<>();

    private long untried;

    Folding(String file, Columns columns, Units.Fold fold, RangeCheck range) {
        this.fold = fold;
        this.range = range;
        held = new HeldRows(file, columns);
        numbers = columns.numbers().size();
    }

    void add(int unit, Row row) {
        if (unit == held.size()) {
            trials.add((double) row.trials);
            row.trials = 1;
            held.add(row);
        } else if (fold != Units.Fold.FIRST) {
            trials.array()[unit] += (double) row.trials;
            for (int i = 0; i < numbers; i++) {
                double before = held.number(unit, i);
                held.set(unit, i, fold == Units.Fold.MAX ? Math.max(before, row.numbers[i]) : before + row.numbers[i]);
            }
        }
        if (fold == Units.Fold.SUM) {
            checkSums(unit, row);
        }
    }

    private void checkSums(int unit, Row row) {
        outside.remove(unit);
        for (int i = 0; i < numbers; i++) {
            double sum = snapped(held.number(unit, i));
            String complaint = range.complaint(sum);
            if (complaint != null) {
                String subject = "the sum for the id " + Words.quote(row.idName()) + ", " + Numbers.brief(sum) + ",";
                outside.put(
                        unit,
                        row.fault(subject + complaint + "; or give --clip").getMessage());
            }
        }
    }

    private double snapped(double sum) {
        return Math.abs(sum - range.nearest(sum)) <= ROUNDING * Math.abs(sum) && Double.isFinite(sum)
                ? range.nearest(sum)
                : sum;
    }

    /** The finished units, but for those that are left out. */
    Observations units(BitSet leftOut) {
        outside.forEach((unit, fault) -> {
            if (!leftOut.get(unit)) {
                throw new BadInputException(fault);
            }
        });
        IntPredicate isKept = unit -> !leftOut.get(unit) && trials.get(unit) > 0;
        IntStream.range(0, held.size()).filter(isKept).forEach(this::finish);
        untried = IntStream.range(0, held.size())
                .filter(unit -> trials.get(unit) == 0)
                .count();
        return held.only(isKept);
    }

    private void finish(int unit) {
        for (int i = 0; i < numbers; i++) {
            double value = held.number(unit, i);
            // Rounding can put a mean of values at a bound just beyond it.
            held.set(
                    unit,
                    i,
                    switch (fold) {
                        case FIRST, MAX -> value;
                        case MEAN -> range.nearest(value / trials.get(unit));
                        case SUM -> range.clip(snapped(value));
                    });
        }
    }

    void report(Notes notes) {
        if (fold == Units.Fold.SUM) {
            range.report("sum", notes);
        }
        if (untried > 0) {
            notes.note("passed over " + Words.count(untried, "unit") + " with no trials, and so no rate");
        }
    }
}
