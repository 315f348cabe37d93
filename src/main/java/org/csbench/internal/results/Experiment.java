package org.csbench.internal.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.plot.Style;

/**
 * An experiment with every set, sweep and default resolved.
 *
 * @param at the steps to record, or none for {@link Steps#standard}
 * @param baseline the method that widths are compared with, or the empty text
 */
public record Experiment(
        String name,
        String kind,
        List<Double> deltas,
        long horizon,
        Seeds seeds,
        List<Origin> distributions,
        List<Contender> methods,
        @JsonUnwrapped Design design,
        List<Long> at,
        List<Goal> stopRules,
        String baseline,
        List<FigurePlan> figures,
        Map<String, Style> styles) {
    public static final long LONGEST_HORIZON = 1_000_000_000_000L;

    private static final int MOST_CELLS = 100_000;
    private static final int MOST_RUNS = 10_000_000;

    /** A distribution, whose fingerprint changes with any data file behind it. Its deviation σ is 0 if unknown. */
    public record Origin(String name, String label, String fingerprint, double mean, double deviation) {}

    /**
     * A method.
     *
     * @param horizon its last step, which its declared cost may hold below the experiment's
     * @param fingerprint a digest of the plug-in or program behind it, or the empty text
     * @param valid false if it declares that it has no guarantee
     */
    public record Contender(String name, String label, long horizon, String fingerprint, boolean valid) {}

    /** Stop once the width is below a value, or once a value is outside the interval. */
    public record Goal(boolean onWidth, double value) {
        public String label() {
            return (onWidth ? "width below " : "excludes ") + Numbers.plain(value);
        }
    }

    public Experiment {
        Rules.fileName(name);
        long cells = (long) distributions.size() * deltas.size() * methods.size();
        Rules.require(cells > 0, "an experiment needs a distribution, a delta and a method");
        Rules.require(
                cells <= MOST_CELLS,
                "distributions × deltas × methods may be at most " + MOST_CELLS + ", but is " + cells);
        Rules.require(
                cells * seeds.size() <= MOST_RUNS,
                "an experiment may have at most " + MOST_RUNS + " runs, but has " + cells * seeds.size());
        Rules.require(horizon >= 1 && horizon <= LONGEST_HORIZON, "the horizon is out of range");
        styles = Collections.unmodifiableMap(new TreeMap<>(styles));
    }

    public int runCount() {
        return cellCount() * seeds.size();
    }

    public int cellCount() {
        return distributions.size() * deltas.size() * methods.size();
    }

    /** The cells go by distribution, then δ, then method. */
    public Cell cell(int index) {
        int group = index / methods.size();
        return new Cell(
                distributions.get(group / deltas.size()),
                deltas.get(group % deltas.size()),
                methods.get(index % methods.size()));
    }

    /** The number of a run. Runs that share a stream are neighbours. */
    public int run(int cell, int seedIndex) {
        return (cell / methods.size() * seeds.size() + seedIndex) * methods.size() + cell % methods.size();
    }

    public int cellOf(int run) {
        return run / methods.size() / seeds.size() * methods.size() + run % methods.size();
    }

    public long seedOf(int run) {
        return seeds.get(run / methods.size() % seeds.size());
    }

    /** The steps that are recorded for a method: those of {@code at}, or else a grid up to its horizon. */
    public long[] steps(Contender method, LongFunction<long[]> grid) {
        return at.isEmpty()
                ? grid.apply(method.horizon())
                : at.stream()
                        .mapToLong(Long::longValue)
                        .filter(t -> t <= method.horizon())
                        .toArray();
    }

    public boolean sweepsDelta() {
        return deltas.size() > 1;
    }

    public List<String> methodNames() {
        return methods.stream().map(Contender::name).toList();
    }
}
