package org.csbench.internal.harness.claims;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;

/** Measures what a claim is about, in one cell, against one rival or none. */
record Estimates(Claim claim, Kind kind, Experiment experiment, RunLog log) {
    /** Seeds past this many are pooled into blocks. */
    private static final int MOST_BLOCKS = 1_000;

    /** So many seeds all fall on one side of their median about as seldom as a mean falls two errors off. */
    private static final int UNANIMOUS = 5;

    /**
     * A measure or ratio at one stage.
     *
     * @param limit gives, for a level, the confidence limit that the truth lies below with that chance
     * @param seeds the span of the single seeds' values, where they are enough to count
     */
    record Estimate(
            String where,
            double delta,
            double value,
            DoubleUnaryOperator limit,
            Optional<DoubleSummaryStatistics> seeds) {}

    /** A stage that either lacks is left out. A run that failed leaves every estimate unknown. */
    List<Estimate> of(int cell, OptionalInt rival) {
        Combination own = experiment.cell(cell);
        List<Stage> stages = kind.recorded(experiment, own);
        List<double[]> values = values(cell, claim.measure());
        List<double[]> others = rival.isPresent() ? values(rival.getAsInt(), claim.measure()) : values;
        List<double[]> misses = values(cell, Claim.Measure.MISSES);
        String subject = own.method().label()
                + (rival.isPresent()
                        ? " over " + experiment.cell(rival.getAsInt()).method().label()
                        : "") + " on " + own.distribution().label()
                + experiment.qualifier(own.design().unplanned());
        double delta = own.design().delta();
        if (values.isEmpty() || others.isEmpty()) {
            return List.of(unknown(subject + ", where runs failed"));
        }
        int[] places = IntStream.range(0, Math.min(stages.size(), others.get(0).length))
                .filter(i ->
                        stages.get(i).key() >= claim.from() && stages.get(i).key() <= claim.to())
                .toArray();
        if (claim.measure() == Claim.Measure.GROWTH) {
            return List.of(ratio(
                    subject,
                    1,
                    values.stream()
                            .mapToDouble(run -> slope(stages, places, run))
                            .toArray(),
                    Optional.empty()));
        }
        List<Estimate> estimates = new ArrayList<>();
        for (int place : places) {
            Function<List<double[]>, double[]> there =
                    runs -> runs.stream().mapToDouble(run -> run[place]).toArray();
            String where = subject + " at " + stages.get(place).heading();
            long missed = (long) StatUtils.sum(there.apply(misses));
            int runs = values.size();
            if (claim.measure() == Claim.Measure.MISSES) {
                estimates.add(new Estimate(
                        where,
                        delta,
                        (double) missed / runs,
                        level -> level < 0.5
                                ? Binomial.lowerBound(missed, runs, level)
                                : Binomial.upperBound(missed, runs, 1 - level),
                        Optional.empty()));
            } else if (claim.measure() == Claim.Measure.WEALTH) {
                DoubleSummaryStatistics span = DoubleStream.of(
                                MathArrays.ebeSubtract(there.apply(values), there.apply(others)))
                        .map(Math::exp)
                        .summaryStatistics();
                DoubleStream.of(span.getMin(), span.getMax())
                        .forEach(exact ->
                                estimates.add(new Estimate(where, delta, exact, level -> exact, Optional.empty())));
            } else if (Binomial.tail(missed, runs, delta) * places.length <= Ranking.FALSE_ALARM) {
                estimates.add(unknown(where + ", where it misses too often"));
            } else if (claim.measure() != Claim.Measure.STEPS
                    || !experiment.stopRules().get(place).isNullOn(own.distribution())) {
                estimates.add(ratio(
                        where,
                        stages.get(place).key(),
                        there.apply(values),
                        rival.isPresent() ? Optional.of(there.apply(others)) : Optional.empty()));
            }
        }
        return estimates;
    }

    private static Estimate unknown(String where) {
        return new Estimate(where, Double.NaN, Double.NaN, level -> Double.NaN, Optional.empty());
    }

    /** For each seed, a measure at each stage; nothing if a run failed. */
    private List<double[]> values(int index, Claim.Measure measure) {
        Combination cell = experiment.cell(index);
        List<Stage> stages = kind.recorded(experiment, cell);
        List<double[]> values = new ArrayList<>();
        for (int seed = 0; seed < experiment.seeds().size(); seed++) {
            Optional<Run> run = log.get(experiment.run(index, seed)).filter(made -> !made.hasFailed());
            if (run.isEmpty()) {
                return List.of();
            }
            List<Yardstick.Reading> readings = kind.readings(experiment, cell, stages, run.get());
            values.add(IntStream.range(0, stages.size())
                    .mapToDouble(i -> switch (measure) {
                        case WIDTH, STEPS, WEALTH -> readings.get(i).size();
                        // No clock tells less than a nanosecond from none.
                        case TIME, GROWTH ->
                            Math.max(
                                    1e-9,
                                    readings.get(i).seconds()
                                            * (double) stages.get(i).key());
                        case MISSES -> readings.get(i).missed() ? 1 : 0;
                    })
                    .toArray());
        }
        return values;
    }

    private static double slope(List<Stage> stages, int[] places, double[] seconds) {
        SimpleRegression fit = new SimpleRegression();
        IntStream.of(places)
                .forEach(i -> fit.addData(Math.log((double) stages.get(i).key()), Math.log(seconds[i])));
        return fit.getSlope();
    }

    /** A mean over the seeds, or a ratio of two, with a ranking's paired error and Student's limits. */
    private static Estimate ratio(String where, long t, double[] own, Optional<double[]> base) {
        int blocks = Math.min(own.length, MOST_BLOCKS);
        Function<double[], MeanSize> pooled = sizes -> {
            MeanSize mean = new MeanSize(blocks);
            DoubleStream.of(sizes).forEach(mean::add);
            return mean;
        };
        PairedRatio ratio = base.map(sizes -> pooled.apply(own).over(pooled.apply(sizes), t))
                .orElseGet(() -> pooled.apply(own).mean(0));
        double error = Math.abs(ratio.standardError());
        DoubleSummaryStatistics seeds = IntStream.range(0, own.length)
                .mapToDouble(i -> own[i] / base.map(sizes -> sizes[i]).orElse(1.0))
                .filter(each -> !Double.isNaN(each))
                .summaryStatistics();
        DoubleUnaryOperator limit = level -> blocks < 2
                ? Double.NaN
                : ratio.value() + error * new TDistribution(null, blocks - 1).inverseCumulativeProbability(level);
        return new Estimate(
                where,
                Double.NaN,
                ratio.value(),
                limit,
                Optional.of(seeds).filter(span -> span.getCount() >= UNANIMOUS));
    }
}
