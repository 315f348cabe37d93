package org.csbench.internal.kinds.widths;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.csbench.internal.io.Numbers;

/** One method's runs at one step, over seeds. An empty run counts as a miss, and is left out of the means. */
final class StepSummary {
    /** A width this small, as at the end of a population, is rounding, and a ratio to it means nothing. */
    static final double ROUNDING = 1e-13;

    /** A column of {@code summary.csv}. A relative one needs a baseline. */
    record Metric(String column, boolean rounded, boolean relative, Function<StepSummary, String> text) {
        static Metric plain(String column, Function<StepSummary, String> text) {
            return new Metric(column, false, false, text);
        }

        static Metric derived(String column, boolean relative, ToDoubleFunction<StepSummary> value) {
            return new Metric(
                    column, true, relative, step -> Numbers.rounded(value.applyAsDouble(step), Numbers.DERIVED_DIGITS));
        }
    }

    static final List<Metric> METRICS = List.of(
            Metric.plain("lower", step -> Numbers.exact(step.lower / step.intervals)),
            Metric.plain("upper", step -> Numbers.exact(step.upper / step.intervals)),
            Metric.plain("width", step -> step.intervals == 0 ? "" : Numbers.exact(step.meanWidth)),
            Metric.plain(
                    "seconds",
                    step -> step.processors.size() > 1 ? "" : Numbers.seconds(step.seconds / step.intervals)),
            Metric.derived(
                    "width_sd",
                    false,
                    step -> step.intervals < 2 ? Double.NaN : Math.sqrt(step.squaredDeviations / (step.intervals - 1))),
            Metric.plain("empty", step -> Integer.toString(step.runs - step.intervals)),
            Metric.plain("missed", step -> Integer.toString(step.missed)),
            Metric.plain("runs", step -> Integer.toString(step.runs)),
            Metric.derived("gap", true, step -> (step.pairedWidth - step.baselineWidth) / step.pairs),
            Metric.derived("ratio", true, StepSummary::ratio),
            Metric.derived("ratio_se", true, StepSummary::ratioError));

    private final Set<String> processors;
    private int runs;
    private int intervals;
    private int missed;
    private double lower;
    private double upper;
    private double meanWidth;
    private double squaredDeviations;
    private double seconds;
    private int pairs;
    private double pairedWidth;
    private double baselineWidth;

    /** Sums over the pairs of d², d·b and b², where b is the baseline's width and d the excess over it. */
    private double excessSquares;

    private double products;
    private double baselineSquares;

    /** The set holds the processors that the method's runs were timed on. */
    StepSummary(Set<String> processors) {
        this.processors = processors;
    }

    static Set<String> columns(Predicate<Metric> wanted) {
        return METRICS.stream().filter(wanted).map(Metric::column).collect(Collectors.toSet());
    }

    /** Adds a run, with the baseline's width on the same stream or NaN. */
    void add(Snapshot run, double baseline) {
        runs++;
        missed += run.missed() ? 1 : 0;
        if (Double.isNaN(run.width())) {
            return;
        }
        intervals++;
        lower += run.lower();
        upper += run.upper();
        seconds += run.seconds();
        double deviation = run.width() - meanWidth;
        meanWidth += deviation / intervals;
        squaredDeviations += deviation * (run.width() - meanWidth);
        if (!Double.isNaN(baseline)) {
            pairs++;
            pairedWidth += run.width();
            baselineWidth += baseline;
            double excess = run.width() - baseline;
            excessSquares += excess * excess;
            products += excess * baseline;
            baselineSquares += baseline * baseline;
        }
    }

    private double ratio() {
        return baselineWidth > ROUNDING * pairs ? pairedWidth / baselineWidth : Double.NaN;
    }

    /** By the delta method. An error below the accuracy of the endpoints is rounding, and is given as 0. */
    private double ratioError() {
        double surplus = ratio() - 1;
        double squares = Math.max(0, excessSquares - 2 * surplus * products + surplus * surplus * baselineSquares);
        double error = pairs < 2 ? Double.NaN : Math.sqrt(squares * pairs / (pairs - 1)) / baselineWidth;
        return error < Estimate.RESOLUTION ? 0 : error;
    }
}
