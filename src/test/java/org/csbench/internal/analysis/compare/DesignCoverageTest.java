package org.csbench.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Intervals;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.reader.select.Row;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Simulates each design of {@code compare}, and one-sided bounds, for their miscoverage and their gain. {@code make
 * coverage} runs it at full size and prints the rows of the tables in docs/testing.md.
 */
class DesignCoverageTest {
    private static final int RUNS = Integer.getInteger("coverage.runs", 60);
    private static final int STEPS = Integer.getInteger("coverage.steps", 400);
    private static final boolean PRINTS = System.getProperty("coverage.runs") != null;
    /** The quick form takes a large δ, so that a fault shows in few runs. */
    private static final double DELTA = PRINTS ? 0.05 : 0.2;

    private static final Interval UNIT = new Interval(0, 1);

    /** A trend adds to every arm's rate alike, from nothing at the first step to its full size at the last. */
    record Trial(String name, double[] shares, double[] rates, double trend) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Result(int misses, double width) {
        double rate() {
            return 100.0 * misses / RUNS;
        }
    }

    private static Row row(String group, double first, double second) {
        Row row = new Row(2, () -> "simulation");
        row.group = group;
        row.numbers[0] = first;
        row.numbers[1] = second;
        return row;
    }

    static Stream<Trial> randomisedArms() {
        return Stream.of(
                new Trial("50/50, rates 0.2 and 0.2", new double[] {1, 1}, new double[] {0.2, 0.2}, 0),
                new Trial("50/50, rates 0.3 and 0.5", new double[] {1, 1}, new double[] {0.3, 0.5}, 0),
                new Trial("50/50, rates 0.02 and 0.03", new double[] {1, 1}, new double[] {0.02, 0.03}, 0),
                new Trial("90/10, rates 0.2 and 0.3", new double[] {9, 1}, new double[] {0.2, 0.3}, 0),
                new Trial("four equal arms, all 0.2", new double[] {1, 1, 1, 1}, new double[] {0.2, 0.2, 0.2, 0.2}, 0),
                new Trial("50/50, both drift from 0.1 to 0.9", new double[] {1, 1}, new double[] {0.1, 0.1}, 0.8));
    }

    @ParameterizedTest
    @MethodSource
    void randomisedArms(Trial trial) {
        Result baseline = simulate(trial, "fast-up", false);
        Result weighted = simulate(trial, "fast-up", true);
        print(
                "%s | %.2f%% | %.2f%% | %.4f | %.4f | %.0f%%",
                trial, baseline.rate(), weighted.rate(), baseline.width(), weighted.width(), gain(baseline, weighted));
        assertCovers(weighted);
        if (trial.trend() == 0) {
            assertCovers(baseline);
        } else {
            assertThat(baseline.misses())
                    .as("the baseline assumes constant means")
                    .isGreaterThan(mostMisses());
        }
        if (trial.trend() == 0 && trial.rates()[0] >= 0.2 && trial.shares()[0] == trial.shares()[1]) {
            assertThat(weighted.width()).isLessThan(baseline.width());
        }
    }

    @Test
    void anInvalidMethodIsCaught() {
        Trial trial = randomisedArms().findFirst().orElseThrow();
        Result result = simulate(trial, "clt", true);
        print("clt, %s | %.2f%%", trial, result.rate());
        assertThat(result.misses()).isGreaterThan(mostMisses());
    }

    private static Result simulate(Trial trial, String method, boolean weighted) {
        List<String> names = List.of("a", "b", "c", "d").subList(0, trial.shares().length);
        List<Double> weights = new ArrayList<>();
        List<Integer> urn = new ArrayList<>();
        for (int arm = 0; arm < names.size(); arm++) {
            weights.add(trial.shares()[arm]);
            urn.addAll(Collections.nCopies((int) trial.shares()[arm], arm));
        }
        Arms arms = Arms.stated(names, Optional.empty());
        double[] shares = weighted ? new Allocation(names, weights).shares(arms) : null;
        Tally tally = new Tally();
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Comparison comparison = new GroupComparison(metric(method, false), arms, shares, Map.of());
            boolean missed = false;
            for (int t = 0; t < STEPS; t++) {
                int arm = urn.get(random.nextInt(urn.size()));
                double rate = trial.rates()[arm] + trial.trend() * t / STEPS;
                comparison.observe(row(names.get(arm), random.nextDouble() < rate ? 1 : 0, 0));
                for (int i = 1; i < names.size(); i++) {
                    missed |= misses(comparison.decisive().get(i - 1), trial.rates()[i] - trial.rates()[0]);
                }
            }
            tally.add(missed, comparison.decisive().get(0));
        }
        return tally.result();
    }

    /** Each item has a difficulty that both of its scores share in the given proportion. */
    @ParameterizedTest
    @CsvSource({"0", "0.5", "0.8"})
    void pairedScores(double shared) {
        Tally paired = new Tally();
        Tally baseline = new Tally();
        double truth = (1 - shared) / 6;
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Comparison comparison = new PairedComparison(metric("fast-up", false), List.of("a", "b"));
            for (int t = 0; t < STEPS; t++) {
                double item = shared * random.nextDouble();
                comparison.observe(row(
                        "",
                        item + (1 - shared) * random.nextDouble(),
                        item + (1 - shared) * Math.sqrt(random.nextDouble())));
            }
            List<NamedInterval> intervals = comparison.intervals();
            NamedInterval apart = NamedInterval.ofMean(
                    "",
                    intervals.get(0).method(),
                    new EndpointDifference(
                            intervals.get(0).bounds(), intervals.get(1).bounds()),
                    UNIT);
            paired.add(misses(intervals.get(2), truth), intervals.get(2));
            baseline.add(misses(apart, truth), apart);
        }
        print(
                "paired, %.0f%% shared | %.2f%% | %.2f%% | %.4f | %.4f | %.0f%%",
                100 * shared,
                baseline.result().rate(),
                paired.result().rate(),
                baseline.result().width(),
                paired.result().width(),
                gain(baseline.result(), paired.result()));
        assertCovers(paired.result());
        assertThat(paired.result().width()).isLessThan(baseline.result().width());
    }

    /** A run misses if any lift, or with several metrics any difference, ever excludes its truth. */
    @ParameterizedTest
    @CsvSource({"'lift, 50/50, rates 0.3 and 0.39',1,true", "'three metrics, 50/50, each 0.3 and 0.39',3,false"})
    void liftsAndMetrics(String name, int metrics, boolean relative) {
        Result baseline = simulate(metrics, relative, null);
        Result direct = simulate(metrics, relative, new double[] {0.5, 0.5});
        print(
                "%s | %.2f%% | %.2f%% | %.4f | %.4f | %.0f%%",
                name, baseline.rate(), direct.rate(), baseline.width(), direct.width(), gain(baseline, direct));
        assertCovers(baseline);
        assertCovers(direct);
        assertThat(direct.width()).isLessThan(baseline.width());
    }

    private static Result simulate(int metrics, boolean relative, double @Nullable [] shares) {
        List<String> columns = List.of("x", "y", "z").subList(0, metrics);
        Arms arms = Arms.stated(List.of("a", "b"), Optional.empty());
        Tally tally = new Tally();
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Metrics all = new Metrics(IntStream.range(0, metrics)
                    .mapToObj(index -> new Metric(
                            columns,
                            index,
                            design(false).shared(metrics),
                            relative,
                            choose("fast-up"),
                            new Monitors(Memory.NONE)))
                    .<Comparison>map(metric -> new GroupComparison(metric, arms, shares, Map.of()))
                    .toList());
            Row row = new Row(metrics, () -> "simulation");
            for (int t = 0; t < STEPS; t++) {
                row.group = random.nextBoolean() ? "a" : "b";
                Arrays.setAll(
                        row.numbers, metric -> random.nextDouble() < (row.group.equals("a") ? 0.3 : 0.39) ? 1 : 0);
                all.observe(row);
            }
            tally.add(
                    all.decisive().stream().anyMatch(named -> misses(named, relative ? 0.3 : 0.09)),
                    all.decisive().get(0));
        }
        return tally.result();
    }

    /** Each run has a tenth as many rows as the others have steps, of from 1 to twice the given number of trials. */
    @ParameterizedTest
    @CsvSource({"0.5,1", "0.1,100", "0.001,10000", "0.3,100000000"})
    void totals(double rate, int trialsPerRow) {
        Tally tally = new Tally();
        RandomDataGenerator random = new RandomDataGenerator(trialsPerRow);
        for (int run = 0; run < RUNS; run++) {
            Intervals intervals = new Intervals(choose("fast-up"), design(true), new Monitors(Memory.NONE));
            for (int i = 0; i < STEPS / 10; i++) {
                int trials = random.nextInt(1, 2 * trialsPerRow);
                Row row = row("", binomial(random, trials, rate), 0);
                row.trials = trials;
                intervals.observe(row);
            }
            tally.add(
                    misses(intervals.intervals().get(0), rate),
                    intervals.intervals().get(0));
        }
        print(
                "totals, rate %s, %d trials a row | %.2f%% | %.3g",
                rate, trialsPerRow, tally.result().rate(), tally.result().width());
        assertCovers(tally.result());
        double spread = Math.sqrt(rate * (1 - rate) / (STEPS / 10.0 * trialsPerRow));
        assertThat(tally.result().width()).isBetween(3 * spread, 12 * spread);
    }

    /** Exact at any size: the median of n uniforms is a beta variate, and splits them into two smaller problems. */
    private static int binomial(RandomDataGenerator random, int trials, double rate) {
        if (trials == 0) {
            return 0;
        }
        int rank = (trials + 1) / 2;
        double median = random.nextBeta(rank, trials + 1 - rank);
        return median < rate
                ? rank + binomial(random, trials - rank, (rate - median) / (1 - median))
                : binomial(random, rank - 1, rate / median);
    }

    @ParameterizedTest
    @CsvSource({
        "fast-up,'beta:1,3',LOWER",
        "fast-up,'beta:1,3',UPPER",
        "fast-up,bernoulli:0.05,LOWER",
        "fast-up,bernoulli:0.05,UPPER",
        "hedged,'beta:1,3',LOWER",
        "hedged,bernoulli:0.05,UPPER"
    })
    void oneSidedBounds(String method, String name, Side side) {
        Distribution distribution = Distributions.parse(name, Path.of(""));
        Result both = bound(distribution, ConfidenceSequence.builder(method), side);
        Result one = bound(distribution, ConfidenceSequence.builder(method).side(side), side);
        print(
                "`%s` | `%s` | %s | %.2f%% | %.5f | %.5f | %.0f%%",
                method,
                name,
                side.name().toLowerCase(Locale.ROOT),
                one.rate(),
                both.width(),
                one.width(),
                gain(both, one));
        assertCovers(one);
        assertThat(one.width()).isLessThan(both.width());
    }

    /** Its width is the distance from the true mean to the bound. */
    private static Result bound(Distribution distribution, SequenceBuilder builder, Side side) {
        int misses = 0;
        List<Double> distances = new ArrayList<>();
        for (int seed = 0; seed < RUNS; seed++) {
            ConfidenceSequence sequence = builder.delta(DELTA).build();
            DoubleSupplier stream = distribution.stream(seed);
            for (int t = 0; t < STEPS; t++) {
                sequence.observe(stream.getAsDouble());
            }
            misses += sequence.interval().contains(distribution.mean()) ? 0 : 1;
            distances.add(
                    side == Side.LOWER
                            ? distribution.mean() - sequence.lower()
                            : sequence.upper() - distribution.mean());
        }
        return new Result(misses, meanOfFinite(distances));
    }

    private static final class Tally {
        private final List<Double> widths = new ArrayList<>();
        private int misses;

        void add(boolean missed, NamedInterval last) {
            misses += missed ? 1 : 0;
            widths.add(last.interval().width());
        }

        Result result() {
            return new Result(misses, meanOfFinite(widths));
        }
    }

    private static double meanOfFinite(List<Double> values) {
        return values.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static Metric metric(String method, boolean relative) {
        return new Metric(List.of("y"), 0, design(false), relative, choose(method), new Monitors(Memory.NONE));
    }

    private static StreamDesign design(boolean totals) {
        return new StreamDesign(UNIT, DELTA, Side.BOTH, null, null, null, totals);
    }

    private static List<ChosenMethod> choose(String method) {
        return List.of(new ChosenMethod(method, Methods.standard().describe(method), Methods.standard(), 0));
    }

    private static boolean misses(NamedInterval named, double truth) {
        return !named.interval().contains(truth);
    }

    private static double gain(Result before, Result after) {
        return 100 * (1 - after.width() / before.width());
    }

    /** What a method that misses with probability δ stays within, 999 times in 1,000. */
    private static int mostMisses() {
        return new BinomialDistribution(RUNS, DELTA).inverseCumulativeProbability(0.999);
    }

    private static void assertCovers(Result result) {
        assertThat(result.misses()).isLessThanOrEqualTo(mostMisses());
    }

    private static void print(String format, Object... cells) {
        if (PRINTS) {
            System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
        }
    }
}
