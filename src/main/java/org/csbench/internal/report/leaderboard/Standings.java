package org.csbench.internal.report.leaderboard;

import java.nio.file.Files;
import java.nio.file.Path;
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
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.kinds.Curves;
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

    private static final List<String> COLUMNS = List.of("seed", "width", "seconds");

    final Experiment suite;
    final Experiment coverage;

    private final Map<Long, Experiment> studyAt = new TreeMap<>();
    private final Map<Long, Curves> runsAt = new HashMap<>();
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
        Curves runs = new Curves(result.resolve(WidthsKind.RUNS), study, "t", COLUMNS, (distribution, method) -> true);
        study.at().forEach(t -> studyAt.put(t, study));
        study.at().forEach(t -> runsAt.put(t, runs));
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
        return suite.methodNames().stream()
                .sorted(Comparator.comparingDouble(method -> scores.getOrDefault(method, Double.NaN)))
                .toList();
    }

    private List<String> valid() {
        return suite.methodNames().stream()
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
        ToDoubleFunction<String> width = method -> mean(runs("width", distribution, method, t));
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
                        runs("width", distribution, method, t),
                        runs("width", distribution, reference.apply(distribution), t)))
                .toList());
    }

    /** The mean over the suite of the CPU time of the first t steps, divided by t. */
    double secondsPerStep(String method, long t) {
        return distributions().stream()
                        .mapToDouble(distribution -> mean(runs("seconds", distribution, method, t)))
                        .average()
                        .orElse(Double.NaN)
                / (double) t;
    }

    /** A column of one method's runs, by seed. NaN marks one that is empty or was not made. */
    private double[] runs(String column, String distribution, String method, long t) {
        double[] values = DoubleStream.generate(() -> Double.NaN)
                .limit(study(t).seeds().size())
                .toArray();
        Objects.requireNonNull(runsAt.get(t))
                .of(distribution, suite.deltas().get(0), method, Long.toString(t))
                .forEach(row -> values[study(t).seeds().indexOf((long) row.getDouble("seed"))] = row.getDouble(column));
        return values;
    }

    private static double mean(double[] values) {
        return StatUtils.mean(DoubleStream.of(values).filter(Double::isFinite).toArray());
    }
}
