package org.csbench.internal.harness.claims;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.harness.ranking.MeanSize;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;

/** Measures what a claim is about. */
record Estimates(Claim claim, Kind kind, Experiment experiment, RunLog log) {
    /** Seeds past this many are pooled into blocks. */
    private static final int MOST_BLOCKS = 1_000;

    /** So many seeds all fall on one side of their median about as seldom as a mean falls two errors off. */
    private static final int UNANIMOUS = 5;

    /**
     * A measure or ratio at one stage.
     *
     * @param limit gives, for a level, the confidence limit that the truth lies below with that chance
     * @param least with {@code most}, the span of the single seeds' values, or NaN where they are too few to count
     */
    record Estimate(String where, double delta, double value, DoubleUnaryOperator limit, double least, double most) {
        static Estimate exact(String where, double value) {
            return new Estimate(where, NaN, value, level -> value, NaN, NaN);
        }
    }

    /** One for each method, rival, distribution, design and stage. */
    List<Estimate> all() {
        List<String> methods = experiment.methodNames();
        List<Estimate> all = new ArrayList<>();
        for (int index = 0; index < experiment.cellCount(); index++) {
            Combination cell = experiment.cell(index);
            String method = cell.method().name();
            if (claim.methods().contains(method)
                    && claim.distributions().contains(cell.distribution().name())) {
                if (claim.than().isEmpty()) {
                    all.addAll(of(index, index));
                }
                for (String rival : claim.than()) {
                    if (!rival.equals(method)) {
                        all.addAll(of(index, index - index % methods.size() + methods.indexOf(rival)));
                    }
                }
            }
        }
        return all;
    }

    /**
     * A cell with no rival is given as its own. A stage that either lacks is left out, and a run that failed leaves
     * every estimate unknown.
     */
    private List<Estimate> of(int cell, int rival) {
        Combination own = experiment.cell(cell);
        String over =
                rival == cell ? "" : " over " + experiment.cell(rival).method().label();
        String subject = own.method().label() + over + " on "
                + own.distribution().label() + experiment.qualifier(own.design().unplanned());
        int runs = experiment.seeds().size();
        IntPredicate finished =
                seed -> log.hasFinished(experiment.run(cell, seed)) && log.hasFinished(experiment.run(rival, seed));
        if (!IntStream.range(0, runs).allMatch(finished)) {
            return List.of(Estimate.exact(subject + ", where runs failed", NaN));
        }
        List<Stage> stages = kind.recorded(experiment, own);
        double[][] values = values(cell, claim.measure());
        double[][] others = rival == cell ? values : values(rival, claim.measure());
        int[] places = IntStream.range(0, Math.min(values.length, others.length))
                .filter(i ->
                        stages.get(i).key() >= claim.from() && stages.get(i).key() <= claim.to())
                .toArray();
        if (claim.measure() == Measure.GROWTH) {
            double[] slopes = new double[runs];
            Arrays.setAll(slopes, seed -> slope(stages, places, values, seed));
            return List.of(ratio(subject, 1, slopes, slopes));
        }
        double delta = own.design().delta();
        double[][] misses = values(cell, Measure.MISSES);
        List<Estimate> estimates = new ArrayList<>();
        for (int place : places) {
            String where = subject + " at " + stages.get(place).heading();
            long missed = (long) StatUtils.sum(misses[place]);
            if (claim.measure() == Measure.MISSES) {
                DoubleUnaryOperator limit = level -> level < 0.5
                        ? Binomial.lowerBound(missed, runs, level)
                        : Binomial.upperBound(missed, runs, 1 - level);
                estimates.add(new Estimate(where, delta, (double) missed / runs, limit, NaN, NaN));
            } else if (claim.measure() == Measure.WEALTH) {
                double[] logs = MathArrays.ebeSubtract(values[place], others[place]);
                DoubleSummaryStatistics span =
                        DoubleStream.of(logs).map(Math::exp).summaryStatistics();
                estimates.addAll(List.of(Estimate.exact(where, span.getMin()), Estimate.exact(where, span.getMax())));
            } else if (Binomial.tail(missed, runs, delta) * places.length <= Ranking.FALSE_ALARM) {
                estimates.add(Estimate.exact(where + ", where it misses too often", NaN));
            } else if (claim.measure() != Measure.STEPS
                    || !experiment.stopRules().get(place).isNullOn(own.distribution())) {
                estimates.add(ratio(where, stages.get(place).key(), values[place], others[place]));
            }
        }
        return estimates;
    }

    /** For each stage, a measure on each seed. */
    private double[][] values(int index, Measure measure) {
        Combination cell = experiment.cell(index);
        List<Stage> stages = kind.recorded(experiment, cell);
        double[][] values = new double[stages.size()][experiment.seeds().size()];
        for (int seed = 0; seed < experiment.seeds().size(); seed++) {
            Run run = log.get(experiment.run(index, seed)).orElseThrow();
            List<Yardstick.Reading> readings = kind.readings(experiment, cell, stages, run);
            for (int i = 0; i < values.length; i++) {
                double steps = (double) stages.get(i).key();
                values[i][seed] = switch (measure) {
                    case WIDTH, STEPS, WEALTH -> readings.get(i).size();
                    // No clock tells less than a nanosecond from none.
                    case TIME, GROWTH -> Math.max(1e-9, readings.get(i).seconds() * steps);
                    case MISSES -> readings.get(i).missed() ? 1 : 0;
                };
            }
        }
        return values;
    }

    private static double slope(List<Stage> stages, int[] places, double[][] seconds, int seed) {
        SimpleRegression fit = new SimpleRegression();
        for (int place : places) {
            fit.addData(Math.log((double) stages.get(place).key()), Math.log(seconds[place][seed]));
        }
        return fit.getSlope();
    }

    /** A mean over the seeds, or its ratio to any rival's, with a ranking's paired error and Student's limits. */
    private Estimate ratio(String where, long t, double[] own, double[] rival) {
        boolean alone = claim.than().isEmpty();
        int blocks = Math.min(own.length, MOST_BLOCKS);
        PairedRatio ratio =
                alone ? pooled(own, blocks).mean(0) : pooled(own, blocks).over(pooled(rival, blocks), t);
        double error = Math.abs(ratio.standardError());
        DoubleUnaryOperator limit = level -> blocks < 2
                ? NaN
                : ratio.value() + error * new TDistribution(null, blocks - 1).inverseCumulativeProbability(level);
        double[] singles = alone ? own : MathArrays.ebeDivide(own, rival);
        boolean enough =
                DoubleStream.of(singles).filter(each -> !Double.isNaN(each)).count() >= UNANIMOUS;
        // These two pass over NaN.
        double least = enough ? StatUtils.min(singles) : NaN;
        return new Estimate(where, NaN, ratio.value(), limit, least, enough ? StatUtils.max(singles) : NaN);
    }

    private static MeanSize pooled(double[] sizes, int blocks) {
        MeanSize mean = new MeanSize(blocks);
        DoubleStream.of(sizes).forEach(mean::add);
        return mean;
    }
}
