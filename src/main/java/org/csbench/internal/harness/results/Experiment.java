package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.plot.Style;

/**
 * An experiment with every set, sweep and default resolved.
 *
 * @param endsAtPlan whether each run ends at its own plan, of which the horizon is the greatest
 * @param at the steps to record, or none for {@link Steps#standard}
 * @param baseline the method that widths are compared with, or the empty text
 */
public record Experiment(
        String name,
        String title,
        String about,
        String kind,
        String problem,
        List<Design> designs,
        long horizon,
        boolean endsAtPlan,
        Seeds seeds,
        List<Origin> distributions,
        List<Contender> methods,
        List<Long> at,
        List<Goal> stopRules,
        String baseline,
        Judging judging,
        List<FigurePlan> figures,
        List<Claim> claims,
        Map<String, Style> styles) {
    public static final long LONGEST_HORIZON = 1_000_000_000_000L;

    /** The default problem. */
    public static final String MEAN = "mean";

    static final int MOST_CELLS = 100_000;
    private static final int MOST_RUNS = 10_000_000;
    private static final Pattern FILE_NAME =
            Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._-]{0,78}[\\p{L}\\p{M}\\p{N}_-])?");

    /** A distribution, whose fingerprint changes with any data file behind it. Its deviation σ is 0 if unknown. */
    public record Origin(String name, String label, String fingerprint, double mean, double deviation) {
        /** Whether a user's program draws it. */
        @JsonIgnore
        public boolean isGenerated() {
            return fingerprint.startsWith("#");
        }
    }

    /**
     * A method.
     *
     * @param horizon its last step, which its declared cost may hold below the experiment's
     * @param fingerprint a digest of the plug-in or program behind it, or the empty text
     * @param valid false if it declares that it has no guarantee
     */
    public record Contender(String name, String label, long horizon, String fingerprint, boolean valid) {
        public Contender endingAt(long step) {
            return new Contender(name, label, step, fingerprint, valid);
        }
    }

    /** What the errors of its ranking are over. */
    public enum Judging {
        SEEDS,
        DISTRIBUTIONS
    }

    /** What ends a run. Each is a key of a stopping experiment. */
    public enum Aim {
        /** The width is below the value. */
        STOP_WIDTH,
        /** The value is outside the interval. */
        STOP_EXCLUDES,
        /** A mean that is so many standard deviations from the true one is outside it. */
        STOP_GAP
    }

    /**
     * A stopping rule.
     *
     * @param nulls the distributions on which its hypothesis is true, so that to stop is a type I error
     */
    public record Goal(Aim aim, double value, List<String> nulls) {
        /** Whether it tests a hypothesis, and so has a power. */
        public boolean excludes() {
            return aim != Aim.STOP_WIDTH;
        }

        public boolean isNullOn(Origin distribution) {
            return nulls.contains(distribution.name());
        }

        public String label() {
            return switch (aim) {
                case STOP_WIDTH -> "width below " + Numbers.plain(value);
                case STOP_EXCLUDES -> "excludes " + Numbers.plain(value);
                case STOP_GAP -> "gap of " + Numbers.plain(value) + " sd";
            };
        }
    }

    public Experiment {
        fileName(name);
        long cells = (long) distributions.size() * designs.size() * methods.size();
        require(cells > 0, "an experiment needs a distribution, a delta and a method");
        require(
                cells <= MOST_CELLS,
                "distributions × deltas × methods may be at most " + MOST_CELLS + ", but is " + cells);
        long runs = cells * seeds.size();
        require(runs <= MOST_RUNS, "an experiment may have at most " + MOST_RUNS + " runs, but has " + runs);
        require(horizon >= 1 && horizon <= LONGEST_HORIZON, "the horizon is out of range");
        styles = Collections.unmodifiableMap(new TreeMap<>(styles));
    }

    /** Passes a name that can only mean one entry of the directory that it is put in, even from a stranger's manifest. */
    public static String fileName(String name) {
        require(
                FILE_NAME.matcher(name).matches(),
                "the name " + Words.quote(name)
                        + " becomes a file name, so it must start with a letter or digit and hold at most 80 letters, digits, spaces, '.', '_' and '-'");
        return name;
    }

    /** The first design, which is the only one unless a setting is swept. */
    public Design design() {
        return designs.get(0);
    }

    public int runCount() {
        return cellCount() * seeds.size();
    }

    public int cellCount() {
        return groupCount() * methods.size();
    }

    /** The pairs of a distribution and a design. */
    public int groupCount() {
        return distributions.size() * designs.size();
    }

    /** The cells go by distribution, then design, then method. */
    public Combination cell(int index) {
        int group = index / methods.size();
        Design design = designs.get(group % designs.size());
        Contender method = methods.get(index % methods.size());
        long end = endsAtPlan ? Math.min(method.horizon(), design.plan()) : method.horizon();
        return new Combination(distributions.get(group / designs.size()), design, method.endingAt(end));
    }

    public int cellIndex(int distribution, int design, int method) {
        return (distribution * designs.size() + design) * methods.size() + method;
    }

    /** The number of a run. Runs that share a stream are neighbours. */
    public int run(int cell, int seedIndex) {
        return (cell / methods.size() * seeds.size() + seedIndex) * methods.size() + cell % methods.size();
    }

    public int cellOf(int run) {
        return run / methods.size() / seeds.size() * methods.size() + run % methods.size();
    }

    public Combination cellOfRun(int run) {
        return cell(cellOf(run));
    }

    public long seedOf(int run) {
        return seeds.get(run / methods.size() % seeds.size());
    }

    /** The steps that are recorded for a cell: those of {@code at}, or else a grid up to its horizon. */
    public long[] steps(Combination cell, LongFunction<long[]> grid) {
        LongStream asked = at.stream().mapToLong(Long::longValue).filter(t -> t <= cell.horizon());
        return at.isEmpty() ? grid.apply(cell.horizon()) : asked.toArray();
    }

    /** The step at which a design ends: the horizon, its population, or in a sweep of plans its own. */
    public long lastStep(Design design) {
        long end = at.isEmpty() ? horizon : at.get(at.size() - 1);
        long drawn = design.population() > 0 ? Math.min(end, design.population()) : end;
        return swept().contains("plan") ? Math.min(drawn, design.plan()) : drawn;
    }

    /** The settings that take several values. Every table ends with a column for each. */
    public List<String> swept() {
        return Design.SWEEPABLE.stream()
                .filter(key ->
                        designs.stream().anyMatch(other -> !other.text(key).equals(design().text(key))))
                .toList();
    }

    /** What sets a design apart from the others, as it follows a title. */
    public String qualifier(Design design) {
        return design.describe(swept()).stream().map(words -> ", " + words).collect(Collectors.joining());
    }

    /** The method that a ranking is relative to. */
    public String reference() {
        return baseline.isEmpty() ? methods.get(0).name() : baseline;
    }

    /** Those of some names, in the experiment's order. */
    public List<Origin> distributions(Collection<String> names) {
        return distributions.stream().filter(law -> names.contains(law.name())).toList();
    }

    public List<String> distributionNames() {
        return distributions.stream().map(Origin::name).toList();
    }

    public List<String> ruleLabels() {
        return stopRules.stream().map(Goal::label).toList();
    }

    public List<String> methodNames() {
        return methods.stream().map(Contender::name).toList();
    }
}
