package org.csbench.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.SingleStream;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.reader.select.Row;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Simulates each design of {@code compare}, totals and one-sided bounds, for how often they ever miss and for their gain.
 * {@code make coverage} runs it at full size, and prints the rows of the tables in docs/comparing.md.
 */
@Tag("slow")
class DesignCoverageTest {
    private static final int RUNS = Integer.getInteger("coverage.runs", 200);
    private static final int STEPS = Integer.getInteger("coverage.steps", 100);
    private static final boolean PRINTS = System.getProperty("coverage.runs") != null;

    /** The quick form takes a large δ, so that a fault shows in few runs. */
    private static final double DELTA = PRINTS ? 0.05 : 0.4;

    private static final Options DESIGN = Options.USUAL.withDelta(DELTA);

    /** A trend adds to every arm's rate alike, from nothing at the first step to its full size at the last. */
    record Trial(String name, double[] shares, double[] rates, double trend, int metrics, boolean relative) {
        Trial(String name, double[] shares, double... rates) {
            this(name, shares, rates, 0, 1, false);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private record Result(long misses, double width) {
        double rate() {
            return 100.0 * misses / RUNS;
        }
    }

    /** Makes the row of a step. */
    private interface Source {
        void fill(Row row, int t, SplittableRandom random);
    }

    /** A run misses if any of its intervals ever excludes its truth. Its width is the first one's, at the end. */
    private static Result simulate(
            Supplier<Analysis> analyses,
            Function<Analysis, List<NamedInterval>> judged,
            IntToDoubleFunction truth,
            int steps,
            Source source) {
        long misses = 0;
        DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Analysis analysis = analyses.get();
            List<NamedInterval> intervals = judged.apply(analysis);
            Row row = new Row(3, () -> "simulation");
            boolean missed = false;
            for (int t = 0; t < steps; t++) {
                source.fill(row, t, random);
                analysis.observe(row);
                for (int i = 0; i < intervals.size() && !missed; i++) {
                    missed = !intervals.get(i).interval().contains(truth.applyAsDouble(i));
                }
            }
            misses += missed ? 1 : 0;
            DoubleStream.of(intervals.get(0).interval().width())
                    .filter(Double::isFinite)
                    .forEach(widths);
        }
        return new Result(misses, widths.getAverage());
    }

    static Stream<Trial> randomisedArms() {
        double[] even = {1, 1};
        return Stream.of(
                new Trial("50/50, rates 0.2 and 0.2", even, 0.2, 0.2),
                new Trial("50/50, rates 0.3 and 0.5", even, 0.3, 0.5),
                new Trial("50/50, rates 0.02 and 0.03", even, 0.02, 0.03),
                new Trial("90/10, rates 0.2 and 0.3", new double[] {9, 1}, 0.2, 0.3),
                new Trial("four equal arms, all 0.2", new double[] {1, 1, 1, 1}, 0.2, 0.2, 0.2, 0.2),
                new Trial("50/50, both drift from 0.1 to 0.9", even, new double[] {0.1, 0.1}, 0.8, 1, false),
                new Trial("lift, 50/50, rates 0.3 and 0.39", even, new double[] {0.3, 0.39}, 0, 1, true),
                new Trial("three metrics, 50/50, each 0.3 and 0.39", even, new double[] {0.3, 0.39}, 0, 3, false));
    }

    @ParameterizedTest
    @MethodSource
    void randomisedArms(Trial trial) {
        Result baseline = simulate(trial, "stakes", false);
        Result weighted = simulate(trial, "stakes", true);
        printDesign(trial.name(), baseline, weighted);
        assertCovers(baseline);
        assertCovers(weighted);
        if (trial.rates()[0] >= 0.2 && trial.shares()[0] == trial.shares()[1]) {
            assertThat(weighted.width()).isLessThan(baseline.width());
        }
    }

    @Test
    void anIntersectedMethodNeedsKnownSharesUnderDrift() {
        Trial drifting =
                randomisedArms().filter(trial -> trial.trend() > 0).findAny().orElseThrow();
        assertThat(simulate(drifting, "ladder", false, 600).misses()).isGreaterThan(mostMisses());
        assertCovers(simulate(drifting, "ladder", true, 600));
    }

    @Test
    void anInvalidMethodIsCaughtAndSoWouldHalfAsManyMissesAgainBe() {
        Result result = simulate(randomisedArms().findFirst().orElseThrow(), "clt", true);
        print("clt, first design | %.2f%%", result.rate());
        assertThat(result.misses()).isGreaterThan(mostMisses());
        double unnoticed = new BinomialDistribution(RUNS, 1.5 * DELTA).cumulativeProbability(mostMisses());
        assertThat(PRINTS ? 0 : unnoticed).isLessThan(0.01);
    }

    private static Result simulate(Trial trial, String method, boolean weighted) {
        return simulate(trial, method, weighted, STEPS);
    }

    private static Result simulate(Trial trial, String method, boolean weighted, int steps) {
        List<String> names = List.of("a", "b", "c", "d").subList(0, trial.shares().length);
        List<Double> weights = DoubleStream.of(trial.shares()).boxed().toList();
        int[] urn = IntStream.range(0, names.size())
                .flatMap(arm -> IntStream.generate(() -> arm).limit((long) trial.shares()[arm]))
                .toArray();
        Arms arms = Arms.stated(names, Optional.empty());
        double[] shares = weighted ? new Allocation(names, weights).shares(arms) : null;
        double[] rates = trial.rates();
        return simulate(
                () -> new Metrics(IntStream.range(0, trial.metrics())
                        .mapToObj(index -> metric(method, index, trial.metrics(), trial.relative()))
                        .<Comparison>map(metric -> new GroupComparison(metric, arms, shares, Map.of()))
                        .toList()),
                Analysis::decisive,
                i -> trial.relative() ? rates[1] / rates[0] - 1 : rates[1 + i % (names.size() - 1)] - rates[0],
                steps,
                (row, t, random) -> {
                    int arm = urn[random.nextInt(urn.length)];
                    row.group = names.get(arm);
                    Arrays.setAll(
                            row.numbers, i -> random.nextDouble() < rates[arm] + trial.trend() * t / steps ? 1 : 0);
                });
    }

    /** Each item has a difficulty that both of its scores share in the given proportion. */
    @ParameterizedTest
    @CsvSource({"0", "0.5", "0.8"})
    void pairedScores(double shared) {
        Supplier<Analysis> pairs = () -> new PairedComparison(metric("stakes", 0, 1, false), List.of("a", "b"));
        Source scores = (row, t, random) -> {
            double item = shared * random.nextDouble();
            row.numbers[0] = item + (1 - shared) * random.nextDouble();
            row.numbers[1] = item + (1 - shared) * Math.sqrt(random.nextDouble());
        };
        Result paired = simulate(pairs, Analysis::decisive, i -> (1 - shared) / 6, STEPS, scores);
        Result apart = simulate(pairs, DesignCoverageTest::apart, i -> (1 - shared) / 6, STEPS, scores);
        printDesign("paired, " + Math.round(100 * shared) + "% shared", apart, paired);
        assertCovers(paired);
        assertThat(paired.width()).isLessThan(apart.width());
    }

    private static List<NamedInterval> apart(Analysis pairs) {
        NamedInterval first = pairs.intervals().get(0);
        Bounds ends =
                new EndpointDifference(first.bounds(), pairs.intervals().get(1).bounds(), false);
        return List.of(new NamedInterval("", "", first.method(), ends, first.range(), first.kind(), List.of()));
    }

    /** Each run has a tenth as many rows as the others have steps, of from 1 to twice the given number of trials. */
    @ParameterizedTest
    @CsvSource({
        "stakes,0.5,1",
        "stakes,0.1,100",
        "stakes,0.001,10000",
        "stakes,0.3,100000000",
        "hr,0.1,100",
        "hr,0.3,100000000"
    })
    void totals(String method, double rate, int trialsPerRow) {
        RandomDataGenerator counts = new RandomDataGenerator(trialsPerRow);
        Result result = simulate(
                () -> new SingleStream(choose(method), DESIGN, new Monitors(Memory.NONE, true)),
                Analysis::intervals,
                i -> rate,
                STEPS / 10,
                (row, t, random) -> {
                    row.trials = counts.nextInt(1, 2 * trialsPerRow);
                    row.numbers[0] = binomial(counts, (int) row.trials, rate);
                });
        print(
                "totals, %s, rate %s, %d trials a row | %.2f%% | %.3g",
                method, rate, trialsPerRow, result.rate(), result.width());
        assertCovers(result);
        double spread = Math.sqrt(rate * (1 - rate) / (STEPS / 10.0 * trialsPerRow));
        assertThat(result.width()).isBetween(3 * spread, 12 * spread);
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
        "stakes,'beta:1,3',LOWER",
        "stakes,bernoulli:0.05,UPPER",
        "fast-up,'beta:1,3',UPPER",
        "fast-up,bernoulli:0.05,LOWER",
        "hedged,'beta:1,3',LOWER",
        "hedged,bernoulli:0.05,UPPER"
    })
    void oneSidedBounds(String method, String name, Side side) {
        Distribution distribution = Distributions.parse(name, Path.of(""));
        Result both = bound(distribution, ConfidenceSequence.builder(method), side);
        Result one = bound(distribution, ConfidenceSequence.builder(method).side(side), side);
        print(
                "`%s` | `%s` | %s | %.2f%% | %.0f%%",
                method, name, side.name().toLowerCase(Locale.ROOT), one.rate(), gain(both, one));
        assertCovers(one);
        assertThat(one.width()).isLessThan(both.width());
    }

    /** Its width is the distance from the true mean to the bound. */
    private static Result bound(Distribution distribution, SequenceBuilder builder, Side side) {
        long misses = 0;
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (int seed = 0; seed < RUNS; seed++) {
            List<Interval> path = builder.delta(DELTA)
                    .intervals(DoubleStream.generate(distribution.stream(seed))
                            .limit(STEPS)
                            .toArray());
            Interval last = path.get(STEPS - 1);
            misses += path.stream().allMatch(interval -> interval.contains(distribution.mean())) ? 0 : 1;
            if (!last.isEmpty()) {
                distances.accept(
                        side == Side.LOWER ? distribution.mean() - last.lower() : last.upper() - distribution.mean());
            }
        }
        return new Result(misses, distances.getAverage());
    }

    private static Metric metric(String method, int index, int metrics, boolean relative) {
        List<String> columns = List.of("x", "y", "z").subList(0, metrics);
        return new Metric(
                columns,
                index,
                DESIGN.withDelta(DELTA / metrics),
                relative,
                choose(method),
                new Monitors(Memory.NONE, false));
    }

    private static List<ChosenMethod> choose(String method) {
        Catalogue means = new Catalogue(Methods.standard(), Estimand.MEAN);
        return List.of(new ChosenMethod(means.estimand(), means.choose(method), 0, ChosenMethod.OnStraying.REPORT));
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

    private static void printDesign(String name, Result baseline, Result direct) {
        print(
                "%s | %.1f%% | %.1f%% | %.4f | %.4f | %.0f%%",
                name, baseline.rate(), direct.rate(), baseline.width(), direct.width(), gain(baseline, direct));
    }

    private static void print(String format, Object... cells) {
        if (PRINTS) {
            System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
        }
    }
}
