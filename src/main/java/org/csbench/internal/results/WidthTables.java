package org.csbench.internal.results;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.csbench.internal.io.TableWriter;

/** {@code intervals.csv} and its summary. An empty run counts as a miss, and is left out of that step's means. */
final class WidthTables implements Tabulator {
    /** A width this small, as at the end of a population, is rounding, and a ratio to it means nothing. */
    private static final double ROUNDING = 1e-13;

    private final Experiment experiment;
    private final OpenTables sheets;
    private final TableWriter intervals;
    private final TableWriter summary;
    private final int baseline;
    private final Map<Integer, Totals> totals = new TreeMap<>();

    /** The sums over seeds at one step. */
    private static final class Step {
        int intervals;
        int missed;
        double lower;
        double upper;
        double meanWidth;
        double squaredDeviations;
        double seconds;
        int pairs;
        double pairedWidth;
        double baselineWidth;

        void add(double low, double high, double time) {
            intervals++;
            lower += low;
            upper += high;
            seconds += time;
            double deviation = high - low - meanWidth;
            meanWidth += deviation / intervals;
            squaredDeviations += deviation * (high - low - meanWidth);
        }

        void pair(double width, double other) {
            if (!Double.isNaN(other)) {
                pairs++;
                pairedWidth += width;
                baselineWidth += other;
            }
        }
    }

    private static final class Totals {
        final long[] times;
        final List<Step> steps;
        final Set<String> processors = new HashSet<>();
        int runs;

        Totals(long[] times) {
            this.times = times;
            steps = Stream.generate(Step::new).limit(times.length).toList();
        }
    }

    WidthTables(Experiment experiment, OpenTables sheets) {
        this.experiment = experiment;
        this.sheets = sheets;
        baseline = experiment.methods().stream()
                .map(Experiment.Contender::name)
                .toList()
                .indexOf(experiment.baseline());
        intervals = sheets.runTable(Kind.WIDTHS.runTable(), "t,lower,upper,width,seconds");
        summary = sheets.summaryTable(
                Tables.SUMMARY,
                "t,lower,upper,width,seconds,width_sd,empty,missed,runs" + (baseline < 0 ? "" : ",gap,ratio"));
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        Run other = runs.get(baseline);
        runs.forEach((method, run) -> add(seed, method, run, other == null ? new double[0] : other.values));
    }

    private void add(long seed, int method, Run run, double[] other) {
        Totals total = totals.computeIfAbsent(
                method, m -> new Totals(experiment.steps(experiment.methods().get(m))));
        total.runs++;
        total.processors.add(run.processor());
        for (int i = 0; i < total.times.length; i++) {
            // A method's last step is the horizon or a power of ten, so two methods' steps agree as far as both go.
            int at = Run.WIDTH_FIELDS * i;
            double lower = run.values[at];
            double upper = run.values[at + 1];
            double seconds = run.values[at + 2];
            sheets.startRow(intervals, seed, method).whole(total.times[i]);
            sheets.endRow(
                    intervals.exact(lower).exact(upper).exact(upper - lower).seconds(seconds));
            Step step = total.steps.get(i);
            step.missed += (int) run.values[at + 3];
            if (!Double.isNaN(upper - lower)) {
                step.add(lower, upper, seconds);
                step.pair(upper - lower, at < other.length ? other[at + 1] - other[at] : Double.NaN);
            }
        }
    }

    @Override
    public void summarise() {
        totals.forEach((method, total) -> {
            for (int i = 0; i < total.times.length; i++) {
                Step step = total.steps.get(i);
                sheets.startRow(summary, method)
                        .whole(total.times[i])
                        .exact(step.lower / step.intervals)
                        .exact(step.upper / step.intervals)
                        .exact(step.intervals == 0 ? Double.NaN : step.meanWidth)
                        .seconds(total.processors.size() > 1 ? Double.NaN : step.seconds / step.intervals)
                        .derived(
                                step.intervals < 2
                                        ? Double.NaN
                                        : Math.sqrt(step.squaredDeviations / (step.intervals - 1)))
                        .whole(total.runs - step.intervals)
                        .whole(step.missed)
                        .whole(total.runs);
                if (baseline >= 0) {
                    summary.derived((step.pairedWidth - step.baselineWidth) / step.pairs)
                            .derived(
                                    step.baselineWidth > ROUNDING * step.pairs
                                            ? step.pairedWidth / step.baselineWidth
                                            : Double.NaN);
                }
                sheets.endRow(summary);
            }
        });
    }
}
