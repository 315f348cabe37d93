package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.csbench.internal.harness.experiment.Studies.column;
import static org.csbench.internal.harness.experiment.Studies.number;
import static org.csbench.internal.harness.experiment.Studies.scripted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of each kind of experiment, against values worked out without the harness. */
class TablesTest {
    private static final double[] EMPTY = {Double.NaN, Double.NaN};

    @TempDir
    Path directory;

    private static double draw(String distribution, long seed, int t) {
        return DoubleStream.generate(Distributions.parse(distribution, Path.of("")).stream(seed))
                .skip(t - 1)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void intervalsAreTheReferencesOnThePapersStream() {
        Path table = Studies.run(
                        directory,
                        "name: x; horizon: 1000; seeds: 0; distributions: ['beta:1,3']; methods: [hr, up, lbup:3]")
                .resolve("intervals.csv");
        AtomicInteger checked = new AtomicInteger();
        TableReader.forEach(Path.of("src/test/resources/reference/intervals.csv"), row -> {
            if (row.text("stream").equals("beta-1-3")
                    && row.number("delta") == 0.05
                    && row.text("t").matches("10+")
                    && List.of("hr", "up", "lbup:3").contains(row.text("method"))) {
                for (String end : List.of("lower", "upper")) {
                    assertThat(number(table, end, "method", row.text("method"), "t", row.text("t")))
                            .isCloseTo(row.number(end), within(1e-7));
                }
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValue(9);
        assertThat(column(table, "seconds", "method", "up").stream()
                        .map(Double::valueOf)
                        .toList())
                .isSorted()
                .allMatch(time -> time > 0);
    }

    @Test
    void theStandardStepsAreThoseOfTheContract() {
        long[] steps = Steps.standard(123_456);
        assertThat(steps)
                .isSorted()
                .doesNotHaveDuplicates()
                .contains(LongStream.rangeClosed(1, 100).toArray())
                .contains(1_000, 10_000, 100_000)
                .endsWith(123_456);
        assertThat(LongStream.of(steps).filter(t -> t > 100 && t <= 1_000)).hasSize(50);
    }

    @Test
    void anEmptyRunIsAMissAndLeavesBothSidesOfAComparison() {
        Path summary = Studies.run(
                        directory,
                        "name: x; horizon: 1; seeds: 0..19; distributions: ['beta:1,1']; methods: [base, holey]; baseline: base",
                        scripted("base", (t, y) -> new double[] {0, y}),
                        scripted("holey", (t, y) -> y > 0.5 ? EMPTY : new double[] {0, 2 * y}))
                .resolve("summary.csv");
        double[] kept = LongStream.range(0, 20)
                .mapToDouble(seed -> draw("beta:1,1", seed, 1))
                .filter(y -> y <= 0.5)
                .toArray();
        double mean = DoubleStream.of(kept).average().orElseThrow();
        double sd = Math.sqrt(
                DoubleStream.of(kept).map(y -> (y - mean) * (y - mean)).sum() / (kept.length - 1));
        ToDoubleFunction<String> holey = name -> number(summary, name, "method", "holey");
        assertThat(holey.applyAsDouble("empty")).isEqualTo(20 - kept.length).isPositive();
        assertThat(holey.applyAsDouble("missed"))
                .isEqualTo(20 - DoubleStream.of(kept).filter(y -> y >= 0.25).count());
        assertThat(holey.applyAsDouble("width")).isCloseTo(2 * mean, within(1e-14));
        assertThat(holey.applyAsDouble("width_sd")).isCloseTo(2 * sd, within(1e-6));
        assertThat(holey.applyAsDouble("ratio")).isEqualTo(2);
        assertThat(holey.applyAsDouble("gap")).isCloseTo(mean, within(1e-6));
    }

    @Test
    void aFailedRunLosesNoOtherAndItsMessageIsNoFormula() {
        Path result = Studies.run(
                directory,
                "name: x; horizon: 3; seeds: 0..1; distributions: constant:0; methods: [bad, hr]",
                scripted("bad", (t, y) -> {
                    throw new IllegalStateException("=1+1");
                }));
        assertThat(column(result.resolve("failures.csv"), "message")).containsExactly("'=1+1", "'=1+1");
        assertThat(column(result.resolve("intervals.csv"), "method")).hasSize(6).containsOnly("hr");
    }

    @Test
    void coverageCountsAMissThatIsLaterUndone() {
        Path result = Studies.run(
                directory,
                "name: x; kind: coverage; horizon: 20; seeds: 0..9; distributions: bernoulli:0.5; methods: [blinks, wide]",
                scripted("blinks", (t, y) -> new double[] {t == 17 ? 0.6 : 0, 1}),
                scripted("wide", (t, y) -> new double[] {0, 1}));
        Path summary = result.resolve("summary.csv");
        assertThat(column(result.resolve("misses.csv"), "first_miss", "method", "blinks"))
                .containsOnly("17");
        assertThat(number(summary, "share", "method", "blinks", "t", "16")).isZero();
        assertThat(number(summary, "share", "method", "blinks", "t", "20")).isOne();
        assertThat(number(summary, "share_upper", "method", "wide", "t", "20"))
                .isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-6));
        assertThat(number(result.resolve("verdicts.csv"), "corrected_lower", "method", "blinks"))
                .isCloseTo(Math.pow(0.05 / 2, 0.1), within(1e-6));
        assertThat(column(result.resolve("verdicts.csv"), "verdict")).containsExactly("fail", "pass");
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "5, 20", "17, 200", "500, 10000"})
    void theBinomialBoundLeavesItsLevelInTheTail(int successes, int trials) {
        double p = Binomial.lowerBound(successes, trials, 1e-4);
        double logTerm = trials * Math.log1p(-p);
        double below = 0;
        for (int k = 0; k < successes; k++) {
            below += Math.exp(logTerm);
            logTerm += Math.log((trials - k) * p / ((k + 1) * (1 - p)));
        }
        assertThat(1 - below).isCloseTo(1e-4, within(1e-9));
    }

    @Test
    void theNormalIntervalFailsCoverageAndAValidMethodPasses() {
        Path result = Studies.run(
                directory,
                "name: x; kind: coverage; horizon: 300; seeds: 0..199; distributions: bernoulli:0.25; methods: [clt, hr]");
        assertThat(column(result.resolve("verdicts.csv"), "verdict")).containsExactly("fail", "pass");
    }

    @Test
    void underDriftTheTargetIsTheRunningMean() {
        Path result = Studies.run(
                directory,
                "name: x; kind: coverage; horizon: 2000; seeds: 0..9; distributions: ['drift:0.1,0.9,2000']; methods: [hr, conjmix-eb]");
        assertThat(column(result.resolve("verdicts.csv"), "verdict")).containsExactly("fail", "pass");
    }

    @Test
    void withAPopulationTheTargetIsItsOwnMean() {
        Path result = Studies.run(
                directory,
                "name: x; population: 50; horizon: 50; seeds: 3; distributions: ['beta:1,3']; methods: hedged");
        double mean = IntStream.rangeClosed(1, 50)
                .mapToDouble(t -> draw("beta:1,3", 3, t))
                .average()
                .orElseThrow();
        assertThat(number(result.resolve("summary.csv"), "upper", "t", "50")).isCloseTo(mean, within(1e-9));
        assertThat(column(result.resolve("summary.csv"), "missed")).containsOnly("0");
    }

    @Test
    void aRunThatNeverStopsIsNeverANumber() {
        Path result = Studies.run(
                directory,
                "name: x; kind: stopping; horizon: 30; seeds: 0..9; distributions: ['beta:1,1']; methods: [fast, slow, lucky, hollow]; stop-width: 0.11",
                scripted("fast", (t, y) -> new double[] {0, 1.0 / t}),
                scripted("slow", (t, y) -> new double[] {0, Math.min(1, 2.0 / t)}),
                scripted("lucky", (t, y) -> new double[] {0, t == 1 && y < 0.3 ? 0.1 : 1}),
                scripted("hollow", (t, y) -> EMPTY));
        Path summary = result.resolve("summary.csv");
        long lucky = LongStream.range(0, 10)
                .filter(seed -> draw("beta:1,1", seed, 1) < 0.3)
                .count();
        assertThat(lucky).isBetween(1L, 4L);
        assertThat(column(summary, "not_reached")).containsExactly("0", "0", Long.toString(10 - lucky), "10");
        assertThat(column(summary, "empty")).containsExactly("0", "0", "0", "10");
        assertThat(column(summary, "q10")).containsExactly("10", "19", "1", "not reached");
        assertThat(column(summary, "median")).containsExactly("10", "19", "not reached", "not reached");
        assertThat(column(summary, "mean")).containsExactly("10.0", "19.0", "", "");
        assertThat(column(summary, "ratio_to_best")).containsExactly("1.0", "1.9", "", "");
    }

    @Test
    void wealthIsTheHorseRacesFormula() {
        Path result = Studies.run(
                directory,
                "name: x; kind: wealth; horizon: 2; at: 2; seeds: 0; distributions: constant:1; methods: hr");
        // Two wins at even stakes: (1/2)(3/4) / m².
        assertThat(number(result.resolve("wealth.csv"), "log_wealth", "m", "0.25"))
                .isCloseTo(Math.log(6), within(1e-12));
    }

    @Test
    void aSweepOverDeltaAddsAColumn() {
        Path summary = Studies.run(
                        directory,
                        "name: x; delta: [0.1, 0.001]; horizon: 50; seeds: 0; distributions: constant:0.5; methods: hr")
                .resolve("summary.csv");
        assertThat(number(summary, "width", "t", "50", "delta", "0.1"))
                .isLessThan(number(summary, "width", "t", "50", "delta", "0.001"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 20, 64})
    void aBufferedStreamReplaysItsStreamWhateverItsBuffer(int size) {
        Distribution distribution = Distributions.parse("beta:1,3", directory);
        BufferedStream buffered = new BufferedStream(() -> distribution.stream(5), 1, new double[size]);
        for (int length : new int[] {3, 20, 10, 20}) {
            buffered.rewind();
            List<Double> played = new ArrayList<>();
            while (played.size() < length) {
                int count = buffered.advance(Math.min(6, length - played.size()));
                Arrays.stream(buffered.values, buffered.start, buffered.start + count)
                        .forEach(played::add);
            }
            assertThat(played)
                    .isEqualTo(DoubleStream.generate(distribution.stream(5))
                            .limit(length)
                            .boxed()
                            .toList());
        }
    }
}
