package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.jspecify.annotations.Nullable;

/** Scores each method of an experiment against its baseline, under one design. */
public final class Scoring {
    /** A size this small, as at the end of a population, is 0 but for rounding. */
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
        Combination first = experiment.cell(experiment.cellIndex(0, design, baseline));
        int stages = Math.max(1, yardstick.stages(experiment, first).size());
        int blocks = Math.min(experiment.seeds().size(), Math.max(FEWEST_BLOCKS, MOST_KEPT / methods.size() / stages));
        double delta = first.design().delta();
        Map<String, SortedMap<Long, Contest>> contests = new LinkedHashMap<>();
        methods.forEach(method -> contests.put(method, new TreeMap<>()));
        for (int distribution = 0; distribution < experiment.distributions().size(); distribution++) {
            int cells = experiment.cellIndex(distribution, design, 0);
            Map<Long, Sums> reference = sums(experiment, yardstick, log, cells + baseline, blocks);
            for (int method = 0; method < methods.size(); method++) {
                Map<Long, Sums> own = sums(experiment, yardstick, log, cells + method, blocks);
                Map<Long, Contest> byStage = contests.get(methods.get(method));
                if (reference == null || own == null || byStage == null) {
                    contests.remove(methods.get(method));
                    continue;
                }
                own.keySet().retainAll(reference.keySet());
                own.forEach((t, sums) -> byStage.computeIfAbsent(t, unused -> new Contest(blocks, delta))
                        .add(sums, sums.size.over(Objects.requireNonNull(reference.get(t)).size, t)));
            }
        }
        Map<String, SortedMap<Long, Point>> points = new LinkedHashMap<>();
        contests.forEach((method, byStage) -> byStage.forEach((t, contest) ->
                points.computeIfAbsent(method, unused -> new TreeMap<>()).put(t, contest.point(experiment.judging()))));
        return points;
    }

    /** A cell's sums at each of its stages, unless a run of it is lacking. */
    private static @Nullable Map<Long, Sums> sums(
            Experiment experiment, Yardstick yardstick, RunLog log, int index, int blocks) {
        Combination cell = experiment.cell(index);
        List<Stage> stages = yardstick.stages(experiment, cell);
        Map<Long, Sums> sums = new HashMap<>();
        for (int seed = 0; seed < experiment.seeds().size(); seed++) {
            Optional<Run> run = log.get(experiment.run(index, seed)).filter(made -> !made.hasFailed());
            if (run.isEmpty()) {
                return null;
            }
            List<Yardstick.Reading> readings = yardstick.readings(experiment, cell, stages, run.get());
            for (int i = 0; i < stages.size(); i++) {
                sums.computeIfAbsent(stages.get(i).key(), key -> new Sums(blocks))
                        .add(readings.get(i));
            }
        }
        return sums;
    }

    /** One method on one distribution at one stage, over the seeds. */
    private static final class Sums {
        final MeanSize size;
        int missed;
        int capped;
        double seconds;
        double price;

        Sums(int blocks) {
            size = new MeanSize(blocks);
        }

        void add(Yardstick.Reading reading) {
            size.add(reading.size());
            price += Double.isNaN(reading.size()) ? 0 : reading.price();
            missed += reading.missed() ? 1 : 0;
            capped += reading.capped() ? 1 : 0;
            seconds += reading.seconds();
        }
    }

    /** One method against the baseline at one stage, over the distributions. */
    private static final class Contest {
        final List<Double> ratios = new ArrayList<>();
        final SummaryStatistics prices = new SummaryStatistics();
        final double[] deviations;
        final double delta;
        double leastTail = 1;
        double seconds;
        long runs;
        long missed;
        long capped;

        Contest(int blocks, double delta) {
            deviations = new double[blocks];
            this.delta = delta;
        }

        void add(Sums own, PairedRatio ratio) {
            ratios.add(ratio.value());
            for (int block = 0; block < deviations.length && ratio.value() > 0; block++) {
                deviations[block] += ratio.deviations()[block];
            }
            if (own.price > 0 && Double.isFinite(own.price)) {
                prices.addValue(own.price / own.size.sized());
            }
            leastTail = Math.min(leastTail, Binomial.tail(own.missed, own.size.runs(), delta));
            seconds += own.seconds;
            runs += own.size.runs();
            missed += own.missed;
            capped += own.capped;
        }

        Point point(Experiment.Judging judging) {
            long compared = ratios.stream().filter(ratio -> !ratio.isNaN()).count();
            double scale = 1.0 / (double) Math.max(1, compared);
            PairedRatio ratio = new PairedRatio(PairedRatio.over(ratios).value(), MathArrays.scale(scale, deviations));
            int tests = ratios.size() == 1 ? 1 : ratios.size() + 1;
            double chance = Math.min(1, tests * Math.min(leastTail, Binomial.tail(missed, runs, delta)));
            double price = prices.getN() == 0 ? 0 : prices.getGeometricMean();
            double all = (double) runs;
            Point point = new Point(ratio, ratios, seconds / all, price, missed / all, chance, capped / all);
            return judging == Experiment.Judging.SEEDS ? point : point.overDistributions();
        }
    }
}
