package org.csbench.internal.ranking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.results.Combination;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.RunLog;

/** Scores each method of an experiment against its baseline, under one design. */
public final class Scoring {
    /** A size this small, as at the end of a population, is rounding, and a ratio to it means nothing. */
    public static final double ROUNDING = 1e-13;

    /** Past this many numbers, seeds are pooled into blocks, which leaves the standard error unbiased. */
    private static final int MOST_KEPT = 1_000_000;

    private static final int FEWEST_BLOCKS = 30;

    private Scoring() {}

    /** The points of each method that finished all its runs, under the design with this index. Nothing is imputed. */
    public static Map<String, SortedMap<Long, Point>> of(
            Experiment experiment, Yardstick yardstick, RunLog log, int design) {
        List<String> methods = experiment.methodNames();
        int baseline = methods.indexOf(experiment.reference());
        long[] steps = yardstick.steps(experiment, experiment.cell(experiment.cellIndex(0, design, baseline)));
        int blocks = Math.min(
                experiment.seeds().size(),
                Math.max(FEWEST_BLOCKS, MOST_KEPT / methods.size() / Math.max(1, steps.length)));
        Map<String, SortedMap<Long, Contest>> contests = new LinkedHashMap<>();
        methods.forEach(method -> contests.put(method, new TreeMap<>()));
        for (int distribution = 0; distribution < experiment.distributions().size(); distribution++) {
            int first = experiment.cellIndex(distribution, design, 0);
            Map<Long, Sums> reference =
                    sums(experiment, yardstick, log, first + baseline, blocks).orElse(null);
            if (reference == null) {
                return Map.of();
            }
            for (int method = 0; method < methods.size(); method++) {
                Optional<Map<Long, Sums>> own = sums(experiment, yardstick, log, first + method, blocks);
                contests.computeIfPresent(methods.get(method), (name, byStep) -> own.isEmpty() ? null : byStep);
                SortedMap<Long, Contest> byStep = contests.getOrDefault(methods.get(method), new TreeMap<>());
                own.ifPresent(all -> reference.forEach((t, base) -> Optional.ofNullable(all.get(t))
                        .ifPresent(sums -> byStep.computeIfAbsent(t, unused -> new Contest(blocks))
                                .add(sums, base))));
            }
        }
        Map<String, SortedMap<Long, Point>> points = new LinkedHashMap<>();
        contests.forEach((method, byStep) -> byStep.forEach((t, contest) -> contest.point()
                .ifPresent(point -> points.computeIfAbsent(method, unused -> new TreeMap<>())
                        .put(t, point))));
        return points;
    }

    /** A cell's sums at each of its steps, unless a run of it is lacking. */
    private static Optional<Map<Long, Sums>> sums(
            Experiment experiment, Yardstick yardstick, RunLog log, int index, int blocks) {
        Combination cell = experiment.cell(index);
        long[] steps = yardstick.steps(experiment, cell);
        Map<Long, Sums> sums = new HashMap<>();
        for (int seed = 0; seed < experiment.seeds().size(); seed++) {
            Optional<Run> run = log.get(experiment.run(index, seed)).filter(made -> !made.hasFailed());
            if (run.isEmpty()) {
                return Optional.empty();
            }
            List<Yardstick.Reading> readings = yardstick.readings(experiment, cell, steps, run.get());
            for (int step = 0; step < steps.length; step++) {
                sums.computeIfAbsent(steps[step], t -> new Sums(blocks)).add(readings.get(step));
            }
        }
        return Optional.of(sums);
    }

    /** One method on one distribution at one step, over the seeds. */
    private static final class Sums {
        final double[] sizes;
        int runs;
        double missed;
        double seconds;
        double price;

        Sums(int blocks) {
            sizes = new double[blocks];
        }

        void add(Yardstick.Reading reading) {
            sizes[runs++ % sizes.length] += reading.size();
            missed += reading.missed() ? 1 : 0;
            seconds += reading.seconds();
            price += reading.price();
        }
    }

    /** One method against the baseline at one step, over the distributions. */
    private static final class Contest {
        final List<Double> ratios = new ArrayList<>();
        final SummaryStatistics prices = new SummaryStatistics();
        final double[] deviations;
        double seconds;
        double missed;

        Contest(int blocks) {
            deviations = new double[blocks];
        }

        void add(Sums own, Sums base) {
            double total = StatUtils.sum(own.sizes);
            double reference = StatUtils.sum(base.sizes);
            ratios.add(reference > ROUNDING * base.runs ? total / reference : Double.NaN);
            for (int block = 0; block < deviations.length && total > 0 && reference > 0; block++) {
                deviations[block] += own.sizes[block] / total - base.sizes[block] / reference;
            }
            if (own.price > 0 && Double.isFinite(own.price)) {
                prices.addValue(own.price / own.runs);
            }
            seconds += own.seconds / own.runs;
            missed += own.missed / own.runs;
        }

        Optional<Point> point() {
            int blocks = deviations.length;
            double scale = blocks < 2 ? 0 : Math.sqrt(blocks / (blocks - 1.0)) / ratios.size();
            double ratio = StatUtils.geometricMean(
                    ratios.stream().mapToDouble(Double::doubleValue).toArray());
            return Double.isNaN(ratio)
                    ? Optional.empty()
                    : Optional.of(new Point(
                            new PairedRatio(ratio, MathArrays.scale(scale, deviations)),
                            ratios,
                            seconds / ratios.size(),
                            prices.getN() == 0 ? 0 : prices.getGeometricMean(),
                            missed / ratios.size()));
        }
    }
}
