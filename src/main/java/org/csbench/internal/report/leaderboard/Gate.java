package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.experiment.Draft;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.coverage.CoverageKind;
import org.csbench.internal.ranking.Binomial;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import tech.tablesaw.api.Table;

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
    static Draft keys(Track track) {
        Draft keys = track.keys(HORIZON)
                .with("kind", "coverage")
                .with("delta", List.of(SCORED_DELTA, LARGE_DELTA))
                .with("seeds", "0.." + (RUNS - 1));
        return track.problem().name().equals(Experiment.MEAN) ? keys.with("distributions", DISTRIBUTIONS) : keys;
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
                result.resolve(CoverageKind.VERDICTS), experiment, List.of(), List.of("runs", "missed"), row -> true);
        return experiment.methods().parallelStream().collect(Collectors.toMap(Experiment.Contender::name, method -> {
            List<Table> byDelta = experiment.designs().stream()
                    .map(design -> verdicts.of(design, method.name()))
                    .toList();
            if (byDelta.stream()
                    .anyMatch(cells -> cells.doubleColumn("runs").sum()
                            < RUNS * experiment.distributions().size())) {
                return new Verdict(0, 0, "runs failed");
            }
            double missed = byDelta.get(0).doubleColumn("missed").max();
            double missedAtLarge = byDelta.get(1).doubleColumn("missed").max();
            boolean fails =
                    isTooMany((long) missed, RUNS, SCORED_DELTA) || isTooMany((long) missedAtLarge, RUNS, LARGE_DELTA);
            String objection = fails
                    ? "fails coverage"
                    : !method.valid() ? "no guarantee" : sound.test(method.name()) ? "" : "fails check";
            return new Verdict(missed / RUNS, missedAtLarge / RUNS, objection);
        }));
    }
}
