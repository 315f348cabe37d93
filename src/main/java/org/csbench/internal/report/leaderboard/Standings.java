package org.csbench.internal.report.leaderboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.kinds.coverage.CoverageKind;
import org.csbench.internal.kinds.widths.WidthsKind;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;

/** What the leaderboard shows, worked out from stored widths and coverage results on one suite. */
final class Standings {
    /** How a method did in the coverage experiment. */
    enum Validity {
        PASSES,
        FAILS,
        INCOMPLETE
    }

    /** A method's share of misses on one distribution. */
    record Misses(double share, boolean fails) {}

    private record Key(String distribution, String method, long t) {}

    /** One method's runs, by seed. NaN marks one that is empty or was not made. */
    private static final class Runs {
        final double[] widths;
        final double[] seconds;

        Runs(int seeds) {
            widths = new double[seeds];
            Arrays.fill(widths, Double.NaN);
            seconds = widths.clone();
        }
    }

    final Experiment suite;
    final Experiment coverage;

    private final Map<Long, Experiment> studyAt = new TreeMap<>();
    private final Map<Key, Runs> runs = new HashMap<>();
    private final Map<List<String>, Misses> misses = new HashMap<>();
    private final Set<String> incomplete = new HashSet<>();
    private final Map<String, Double> scores = new HashMap<>();

    /** The widths results record different steps of the same distributions and methods. */
    Standings(List<Path> widthResults, Path coverageResult) {
        suite = Manifest.read(widthResults.get(0)).experiment();
        coverage = Manifest.read(coverageResult).experiment();
        widthResults.forEach(this::readWidths);
        TableReader.forEach(
                coverageResult.resolve(CoverageKind.VERDICTS),
                row -> misses.put(
                        List.of(row.text("distribution"), row.text("method")),
                        new Misses(row.number("share"), row.text("verdict").equals("fail"))));
        Stream.concat(widthResults.stream(), Stream.of(coverageResult))
                .map(result -> result.resolve(Tables.FAILURES))
                .filter(Files::exists)
                .forEach(file -> TableReader.forEach(file, row -> incomplete.add(row.text("method"))));
        List<String> valid = valid();
        valid.forEach(method -> scores.put(method, score(method, valid)));
    }

    private void readWidths(Path result) {
        Experiment study = Manifest.read(result).experiment();
        study.at().forEach(t -> studyAt.put(t, study));
        TableReader.forEach(result.resolve(WidthsKind.RUNS), row -> {
            Runs cell = runs.computeIfAbsent(
                    new Key(row.text("distribution"), row.text("method"), (long) row.number("t")),
                    key -> blank(key.t()));
            int seed = study.seeds().indexOf((long) row.number("seed"));
            cell.widths[seed] = row.number("width");
            cell.seconds[seed] = row.number("seconds");
        });
    }

    private Runs blank(long t) {
        return new Runs(study(t).seeds().size());
    }

    List<Long> horizons() {
        return List.copyOf(studyAt.keySet());
    }

    /** The experiment that recorded a horizon. */
    Experiment study(long t) {
        return Objects.requireNonNull(studyAt.get(t));
    }

    List<String> distributions() {
        return suite.distributions().stream().map(Experiment.Origin::name).toList();
    }

    /** By rank, and then the unranked. */
    List<String> methods() {
        return suite.methods().stream()
                .map(Experiment.Contender::name)
                .sorted(Comparator.comparingDouble(method -> scores.getOrDefault(method, Double.NaN)))
                .toList();
    }

    private List<String> valid() {
        return suite.methods().stream()
                .map(Experiment.Contender::name)
                .filter(method -> validity(method) == Validity.PASSES)
                .toList();
    }

    Validity validity(String method) {
        if (distributions().stream()
                .anyMatch(distribution -> misses(distribution, method).fails())) {
            return Validity.FAILS;
        }
        boolean cutShort = coverage.methods().stream()
                .noneMatch(tested -> tested.name().equals(method) && tested.horizon() == coverage.horizon());
        return cutShort || incomplete.contains(method) ? Validity.INCOMPLETE : Validity.PASSES;
    }

    Misses misses(String distribution, String method) {
        return misses.getOrDefault(List.of(distribution, method), new Misses(Double.NaN, false));
    }

    boolean tooSlow(String method, long t) {
        return study(t).methods().stream()
                .anyMatch(contender -> contender.name().equals(method) && contender.horizon() < t);
    }

    /** NaN for a method that is not ranked. */
    double score(String method) {
        return scores.getOrDefault(method, Double.NaN);
    }

    /** One more than the number of methods whose score, as printed, is lower. */
    OptionalLong rank(String method) {
        double score = Math.rint(1000 * score(method));
        return Double.isNaN(score)
                ? OptionalLong.empty()
                : OptionalLong.of(1
                        + scores.values().stream()
                                .filter(other -> Math.rint(1000 * other) < score)
                                .count());
    }

    private double score(String method, List<String> valid) {
        DoubleStream.Builder logRatios = DoubleStream.builder();
        for (long t : horizons()) {
            for (String distribution : distributions()) {
                List<String> order = byWidth(valid, distribution, t);
                if (!order.isEmpty()) {
                    String scored = order.contains(method) ? method : order.get(order.size() - 1);
                    logRatios.add(Math.log(ratio(scored, List.of(distribution), t, unused -> order.get(0))
                            .value()));
                }
            }
        }
        return Math.exp(logRatios.build().average().orElse(Double.NaN));
    }

    /** Those of some methods that have a width here, from the narrowest. */
    private List<String> byWidth(List<String> methods, String distribution, long t) {
        ToDoubleFunction<String> width = method -> mean(runs(distribution, method, t).widths);
        return methods.stream()
                .filter(method -> width.applyAsDouble(method) >= 0)
                .sorted(Comparator.comparingDouble(width))
                .toList();
    }

    /** Width relative to the narrowest ranked method on each distribution. */
    PairedRatio toBest(String method, List<String> distributions, long t) {
        List<String> ranked = List.copyOf(new TreeSet<>(scores.keySet()));
        return ratio(method, distributions, t, distribution -> byWidth(ranked, distribution, t).stream()
                .findFirst()
                .orElse(""));
    }

    PairedRatio toBaseline(String method, long t) {
        return ratio(method, distributions(), t, unused -> suite.baseline());
    }

    private PairedRatio ratio(String method, List<String> distributions, long t, UnaryOperator<String> reference) {
        return PairedRatio.of(distributions.stream()
                .map(distribution -> new PairedRatio.Pair(
                        runs(distribution, method, t).widths,
                        runs(distribution, reference.apply(distribution), t).widths))
                .toList());
    }

    /** The mean over the suite of the CPU time of the first t steps, divided by t. */
    double secondsPerStep(String method, long t) {
        return distributions().stream()
                        .mapToDouble(distribution -> mean(runs(distribution, method, t).seconds))
                        .average()
                        .orElse(Double.NaN)
                / (double) t;
    }

    private Runs runs(String distribution, String method, long t) {
        Runs found = runs.get(new Key(distribution, method, t));
        return found == null ? blank(t) : found;
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }
}
