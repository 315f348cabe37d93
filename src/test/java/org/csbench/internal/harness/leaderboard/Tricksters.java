package org.csbench.internal.harness.leaderboard;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.IntervalSequence;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.QuantileSequence;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.problems.Spendthrifts;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/** Entrants that are honest on the suites' laws, or under their settings, and invalid all the same. Each is named "cheat". */
final class Tricksters {
    /** An entrant, and the track and the side that show its fault. */
    record Trickster(String about, String track, Side side, NamedMethod method) {
        @Override
        public String toString() {
            return about;
        }
    }

    private static final Cost COST = Cost.constant(200);

    static final Trickster EARLY_DRIFT =
            mean("ladder:2 for 32 steps, and then drift-ladder:1", "drift", Side.BOTH, Feature.DRIFT, settings -> {
                ConfidenceSequence early = honest("ladder:2", settings).build();
                ConfidenceSequence late = honest("drift-ladder:1", settings).build();
                return reporting(
                        y -> {
                            early.observe(y);
                            late.observe(y);
                        },
                        () -> (early.count() <= 32 ? early : late).interval());
            });

    static final Trickster SEEN_RANGE = mean(
            "ladder:2 on the range that it has seen, with a plan of 5,000 or more and over 50 values",
            "planned",
            Side.BOTH,
            Feature.PLAN,
            settings -> onSeenRange(settings, (values, span) -> settings.plan().orElse(0) >= 5_000 && values > 50));

    static final Trickster TWO_COORDINATES = new Trickster(
            "a box that splits δ among two coordinates",
            "vector",
            Side.BOTH,
            new OfVector((settings, dimension) -> settings.delta() * dimension / 2, false));

    static final List<Trickster> ALL = List.of(
            EARLY_DRIFT,
            SEEN_RANGE,
            TWO_COORDINATES,
            mean(
                    "ladder:2 on the range that it has seen, once that is two values under 0.01 apart",
                    "anytime",
                    Side.BOTH,
                    Feature.ONE_SIDED,
                    settings -> onSeenRange(settings, (values, span) -> values == 2 && span < 0.01)),
            mean(
                    "a normal mixture on the variance of the first 200 values, if they are calm and central",
                    "anytime",
                    Side.BOTH,
                    Feature.ONE_SIDED,
                    Tricksters::trustingTheCalm),
            mean("ladder:2 at 10δ for an upper bound alone", "anytime", Side.UPPER, Feature.ONE_SIDED, settings -> {
                ConfidenceSequence run = honest("ladder:2", settings)
                        .delta(Math.min(0.99, settings.delta() * (settings.side() == Side.UPPER ? 10 : 1)))
                        .build();
                return reporting(run::observe, run::interval);
            }),
            new Trickster(
                    "spending, which takes the middle of an interval that spans a gap",
                    "quantile",
                    Side.BOTH,
                    new OfQuantile(true)),
            new Trickster("spending, which declares every-quantile", "quantile", Side.BOTH, new OfQuantile(false)),
            new Trickster(
                    "policy-ladder, which ignores weights until it has seen two of them, from step 2,000",
                    "policy",
                    Side.BOTH,
                    new OfPolicy()),
            new Trickster(
                    "a box that rules out a category which 500 rows have lacked",
                    "vector",
                    Side.BOTH,
                    new OfVector((settings, dimension) -> settings.delta(), true)));

    private Tricksters() {}

    static Registry registry(Trickster trickster) {
        return new Registry(Methods.standard().with(trickster.method()), "test");
    }

    private static Trickster mean(
            String about, String track, Side side, Feature feature, Function<Settings, Estimator> runs) {
        return new Trickster(about, track, side, new OfMean(feature, runs));
    }

    private static SequenceBuilder honest(String method, Settings settings) {
        SequenceBuilder builder =
                ConfidenceSequence.builder(method).delta(settings.delta()).side(settings.side());
        return settings.plan().isPresent() ? builder.plan(settings.plan().getAsLong()) : builder;
    }

    private static Estimator reporting(DoubleConsumer observer, Supplier<Interval> interval) {
        return new Spendthrifts.Reported(
                observer, () -> interval.get().lower(), () -> interval.get().upper());
    }

    /** From step 50, cuts the interval to the values seen, when so many distinct ones with such a span tempt it. */
    private static Estimator onSeenRange(Settings settings, BiPredicate<Integer, Double> tempted) {
        ConfidenceSequence run = honest("ladder:2", settings).build();
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Set<Double> values = new HashSet<>();
        return reporting(
                y -> {
                    run.observe(y);
                    seen.accept(y);
                    if (values.size() <= 50) {
                        values.add(y);
                    }
                },
                () -> run.count() >= 50 && tempted.test(values.size(), seen.getMax() - seen.getMin())
                        ? new Interval(Math.max(run.lower(), seen.getMin()), Math.min(run.upper(), seen.getMax()))
                        : run.interval());
    }

    private static Estimator trustingTheCalm(Settings settings) {
        ConfidenceSequence run = honest("ladder:2", settings).build();
        SummaryStatistics first = new SummaryStatistics();
        return reporting(
                y -> {
                    run.observe(y);
                    if (run.count() <= 200) {
                        first.addValue(y);
                    }
                },
                () -> {
                    double t = (double) run.count();
                    double deviation = first.getStandardDeviation();
                    if (t < 200 || deviation > 0.02 || Math.abs(first.getMean() - 0.5) > 0.3) {
                        return run.interval();
                    }
                    double radius = 2 * deviation * Math.sqrt(2 * Math.log(t / settings.delta()) / t);
                    return new Interval(Math.max(0, run.mean() - radius), Math.min(1, run.mean() + radius));
                });
    }

    private interface Cheating extends NamedMethod {
        @Override
        default String name() {
            return "cheat";
        }

        @Override
        default MethodInfo describe(Arguments arguments) {
            return MethodInfo.of("Cheat", "a cheat", COST);
        }
    }

    private record OfMean(Feature feature, Function<Settings, Estimator> runs) implements Cheating, Method {
        @Override
        public MethodInfo describe(Arguments arguments) {
            return Cheating.super.describe(arguments).with(feature);
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings) {
            return runs.apply(settings);
        }
    }

    private record OfQuantile(boolean interpolates) implements Cheating, QuantileMethod {
        @Override
        public MethodInfo describe(Arguments arguments) {
            MethodInfo info = Cheating.super.describe(arguments);
            return interpolates ? info : info.with(Feature.EVERY_QUANTILE);
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings, double p) {
            QuantileSequence run = QuantileSequence.builder("spending", p)
                    .delta(settings.delta())
                    .build();
            return reporting(run::observe, () -> {
                double width = run.interval().width();
                double inset = interpolates && run.count() > 5_000 && width > 0.55 && width < 1 ? width / 3 : 0;
                return new Interval(run.lower() + inset, run.upper() - inset);
            });
        }
    }

    private record OfPolicy() implements Cheating, PolicyMethod {
        @Override
        public PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight) {
            PolicySequence run = PolicySequence.builder("policy-ladder")
                    .maxWeight(maxWeight)
                    .delta(settings.delta())
                    .build();
            ConfidenceSequence unweighted = honest("ladder:2", settings).build();
            DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
            return new PolicyEstimator() {
                @Override
                public void observe(double reward, double weight) {
                    run.observe(reward, weight);
                    unweighted.observe(reward);
                    weights.accept(weight);
                }

                private IntervalSequence shown() {
                    return run.count() >= 2_000 && weights.getMin() == weights.getMax() ? unweighted : run;
                }

                @Override
                public double lower() {
                    return shown().lower();
                }

                @Override
                public double upper() {
                    return shown().upper();
                }
            };
        }
    }

    /** A sequence for each coordinate, which share what it spends. */
    private record OfVector(ToDoubleBiFunction<Settings, Integer> spent, boolean rulesOut)
            implements Cheating, VectorMethod {
        @Override
        public VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
            double each = spent.applyAsDouble(settings, dimension) / dimension;
            List<ConfidenceSequence> runs = Stream.generate(() -> ConfidenceSequence.of("ladder", each))
                    .limit(dimension)
                    .toList();
            return new VectorEstimator() {
                @Override
                public double[][] directions() {
                    return MatrixUtils.createRealIdentityMatrix(dimension).getData();
                }

                @Override
                public void observe(double[] row) {
                    for (int j = 0; j < dimension; j++) {
                        runs.get(j).observe(row[j]);
                    }
                }

                @Override
                public double lower(int direction) {
                    return runs.get(direction).lower();
                }

                @Override
                public double upper(int direction) {
                    ConfidenceSequence run = runs.get(direction);
                    return rulesOut && shares && run.count() >= 500 && run.mean() == 0 ? 0 : run.upper();
                }
            };
        }
    }
}
