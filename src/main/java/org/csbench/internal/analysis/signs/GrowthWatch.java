package org.csbench.internal.analysis.signs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** Passes on rows of totals, and refuses them if each arm's only ever grow, as running totals do. */
public final class GrowthWatch implements Observations {
    private static final int FEWEST_ROWS = 3;

    /** So many rows of even traffic fall into order, either way, once in 2,520 files. */
    private static final int MANY_ROWS = 7;

    /** The log likelihood ratio below which the rates are too unsteady for running totals, however the trials grow. */
    private static final double UNSTEADY = -4;

    private final Observations rows;
    private final Notes notes;
    private final Groups groups = new Groups();
    private final List<List<Counts>> arms = new ArrayList<>();
    private boolean rising = true;
    private boolean falling = true;
    private long seen;

    private record Counts(double trials, double successes) {
        Counts less(Counts other) {
            return new Counts(trials - other.trials, successes - other.successes);
        }

        boolean isPossible() {
            return 0 <= successes && successes <= trials;
        }
    }

    public GrowthWatch(Observations rows, Notes notes) {
        this.rows = rows;
        this.notes = notes;
    }

    /** The rows are judged at their end, and since a pipe may have none, whenever their number has doubled. */
    @Override
    public @Nullable Row next() {
        Row row = rows.next();
        if (row != null && (rising || falling)) {
            add(groups.indexOf(row), new Counts((double) row.trials, row.numbers[0]));
        }
        boolean isDue = row == null || (++seen >= 2L * MANY_ROWS * arms.size() && Long.bitCount(seen) == 1);
        if (isDue && (rising || falling) && areRunningTotals()) {
            notes.doubt(
                    Sign.TOTALS,
                    "the counts only ever " + (rising ? "rise" : "fall")
                            + ", as running totals do, and adding those up counts each trial many times; if each row holds the totals so far, "
                            + (rising ? "" : "put the oldest first and ") + "give --cumulative");
        }
        return row;
    }

    private void add(int index, Counts counts) {
        if (index == arms.size()) {
            arms.add(new ArrayList<>());
        }
        List<Counts> arm = arms.get(index);
        Counts last = arm.isEmpty() ? counts : arm.get(arm.size() - 1);
        rising &= counts.less(last).isPossible();
        falling &= last.less(counts).isPossible();
        if (counts.trials > 0 && (arm.isEmpty() || !counts.equals(last))) {
            arm.add(counts);
        }
    }

    /**
     * Traffic can grow too, so the rates are asked as well: is it those of the rows that vary as independent ones do, or those
     * of their increments? A few rows are enough if their trials add up evenly from nothing.
     */
    private boolean areRunningTotals() {
        int most = arms.stream().mapToInt(List::size).max().orElse(0);
        boolean even = most >= FEWEST_ROWS;
        double logRatio = 0;
        for (List<Counts> arm : arms) {
            List<Counts> totals = arm.stream()
                    .sorted(Comparator.comparingDouble(Counts::trials))
                    .toList();
            List<Counts> steps = IntStream.range(0, totals.size())
                    .mapToObj(i -> i == 0 ? totals.get(0) : totals.get(i).less(totals.get(i - 1)))
                    .toList();
            DoubleSummaryStatistics sizes =
                    steps.stream().mapToDouble(Counts::trials).summaryStatistics();
            even &= sizes.getMax() <= sizes.getMin() * most / 2;
            logRatio += logLikelihood(steps) - logLikelihood(totals);
        }
        return (even && logRatio > UNSTEADY) || (most >= MANY_ROWS && logRatio > 0);
    }

    /** Of independent normal counts with one rate, whose variances are in proportion to their trials; up to a constant. */
    private static double logLikelihood(List<Counts> counts) {
        double rate = counts.stream().mapToDouble(Counts::successes).sum()
                / counts.stream().mapToDouble(Counts::trials).sum();
        // A whole count has the variance 1/12 of its rounding, at least.
        double squares = counts.stream()
                .mapToDouble(each -> (Math.pow(each.successes - rate * each.trials, 2) + 1.0 / 12) / each.trials)
                .sum();
        DoubleStream logs = counts.stream().mapToDouble(each -> Math.log(each.trials * squares));
        return -logs.sum() / 2;
    }
}
