package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.coverage.Binomial;
import org.csbench.internal.kinds.coverage.CoverageKind;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import tech.tablesaw.api.DoubleColumn;

/**
 * What a method must pass to be ranked: {@code csbench check}, and a test of coverage. Betting is conservative on short
 * streams, so misses at δ = 0.05 cannot show a level that is twice too high; those at the larger δ can.
 */
final class Gate {
    static final double SCORED_DELTA = 0.05;
    static final double LARGE_DELTA = 0.4;
    static final int RUNS = 400;
    static final long HORIZON = 300;
    static final List<String> DISTRIBUTIONS = List.of("bernoulli:0.5", "beta:0.5,2", "bernoulli:0.05");

    /** The chance, at most, that one valid method fails on its misses. It does not depend on who else entered. */
    static final double FALSE_ALARM = 2e-5;

    private static final int CELLS = 2 * DISTRIBUTIONS.size();

    /**
     * How a method did.
     *
     * @param missed its greatest share of runs that ever missed, at the scored δ
     * @param missedAtLarge the same at the larger δ
     * @param objection why it may not be ranked, or the empty text
     */
    record Verdict(double missed, double missedAtLarge, String objection) {}

    private Gate() {}

    /** The keys of the test's experiment. */
    static Map<String, List<?>> keys() {
        return new HashMap<>(Map.of(
                "kind",
                List.of("coverage"),
                "delta",
                List.of(SCORED_DELTA, LARGE_DELTA),
                "horizon",
                List.of(HORIZON),
                "seeds",
                List.of("0.." + (RUNS - 1)),
                "distributions",
                DISTRIBUTIONS));
    }

    static boolean isTooMany(long misses, long runs, double delta) {
        return Binomial.lowerBound(misses, runs, FALSE_ALARM / CELLS) > delta;
    }

    /** The true share of misses at which a cell fails nine times in ten. */
    static double detectable(double delta) {
        int failing = IntStream.rangeClosed(1, RUNS)
                .filter(misses -> isTooMany(misses, RUNS, delta))
                .findFirst()
                .orElseThrow();
        return Binomial.lowerBound(failing, RUNS, 0.9);
    }

    static Map<String, Verdict> judge(Path result, Predicate<String> sound) {
        Experiment experiment = Manifest.read(result).experiment();
        Curves verdicts = new Curves(
                result.resolve(CoverageKind.VERDICTS),
                experiment,
                "",
                List.of("runs", "missed"),
                (distribution, method) -> true);
        return experiment.methods().parallelStream().collect(Collectors.toMap(Experiment.Contender::name, method -> {
            Function<Double, DoubleColumn> missed = delta -> column(verdicts, method.name(), delta, "missed");
            boolean finished = experiment.deltas().stream()
                    .allMatch(delta ->
                            column(verdicts, method.name(), delta, "runs").sum() == RUNS * DISTRIBUTIONS.size());
            if (!finished) {
                return new Verdict(0, 0, "runs failed");
            }
            boolean fails = experiment.deltas().stream()
                    .anyMatch(delta -> isTooMany((long) missed.apply(delta).max(), RUNS, delta));
            String objection = fails
                    ? "fails coverage"
                    : !method.valid() ? "no guarantee" : sound.test(method.name()) ? "" : "fails check";
            return new Verdict(
                    missed.apply(SCORED_DELTA).max() / RUNS,
                    missed.apply(LARGE_DELTA).max() / RUNS,
                    objection);
        }));
    }

    private static DoubleColumn column(Curves verdicts, String method, double delta, String name) {
        DoubleColumn all = DoubleColumn.create(name);
        DISTRIBUTIONS.forEach(distribution ->
                all.append(verdicts.of(distribution, delta, method, "").doubleColumn(name)));
        return all;
    }
}
