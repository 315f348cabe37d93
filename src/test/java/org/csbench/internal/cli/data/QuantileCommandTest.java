package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantileCommandTest {
    @TempDir
    Path directory;

    private static Outcome run(String input, String options, Object... more) {
        return Outcome.of(input, "quantile - --format csv " + options, more);
    }

    private static Outcome latency(String options) {
        return Outcome.onData("exports", "quantile latency.csv --column ms " + options);
    }

    /** Arm b is 30 ms slower at every level. */
    private static String arms(int rows, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, rows)
                .mapToObj(row -> (row % 2 == 0 ? "a," : "b,") + (random.nextInt(100) + 30 * (row % 2)) + "\n")
                .collect(Collectors.joining("", "arm,ms\n", ""));
    }

    @Test
    void aLatencysPercentileNeedsNoRange() {
        Outcome outcome = latency("--p 0.95");
        assertThat(outcome.out()).startsWith("t,p,estimate,lower,upper,status\n");
        // The 380th of the 400 values, and the percentile of the distribution that they were drawn from.
        assertThat(outcome.last("estimate")).isEqualTo(215);
        assertThat(241.5).isBetween(outcome.last("lower"), outcome.last("upper"));
        assertThat(outcome.last("upper")).isFinite();
    }

    @ParameterizedTest
    @CsvSource({"beta-binomial, 0.025", "spending, 0.025", "lil, 0.05", "double-stitching, 0.05"})
    void levelsShareDeltaUnlessTheMethodHoldsForAll(String method, double each) {
        String values = Outcome.sample("beta:2,5", 3_000, 1);
        assertThat(run(values, "--p 0.5,0.9 --method " + method).succeeded().out())
                .endsWith(run(values, "--p 0.9 --method " + method + " --delta " + each)
                        .out()
                        .split("\n", 2)[1]);
    }

    @ParameterizedTest
    @CsvSource({"0.99, upper, Infinity", "0.01, lower, -Infinity"})
    void anInfiniteEndSaysHowManyRowsItNeeds(double p, String end, String infinity) {
        Outcome few = run(Outcome.sample("beta:1,1", 50, 0), "--p " + p);
        assertThat(few.lastText(end)).isEqualTo(infinity);
        Matcher note = Pattern.compile("takes about (\\d+) rows").matcher(few.err());
        assertThat(note.find()).isTrue();
        int rows = Integer.parseInt(note.group(1));
        assertThat(run(Outcome.sample("beta:1,1", rows, 0), "--p " + p + " --at " + (rows - 1) + "," + rows)
                        .column(end))
                .extracting(value -> value.equals(infinity))
                .containsExactly(true, false);
    }

    @Test
    void aDifferenceIsInTheDatasUnits() {
        Outcome outcome = run(arms(4_000, 0), "--p 0.5 --column ms --group arm");
        assertThat(outcome.column("name")).containsExactly("a", "b", "b - a");
        List<Double> lower =
                outcome.column("lower").stream().map(Double::valueOf).toList();
        List<Double> upper =
                outcome.column("upper").stream().map(Double::valueOf).toList();
        assertThat(lower.get(2)).isEqualTo(lower.get(1) - upper.get(0)).isBetween(1.0, 30.0);
        assertThat(upper.get(2)).isEqualTo(upper.get(1) - lower.get(0)).isBetween(30.0, 60.0);
        assertThat(outcome.lastText("verdict")).isEqualTo("higher");
    }

    @Test
    void aStopRuleEndsAtTheFirstStepAtWhichItHolds() {
        String options = "--p 0.9 --column ms --group arm --every 1 ";
        List<String> lowers = run(arms(4_000, 1), options + "--stop-excludes 0").column("lower");
        assertThat(Double.parseDouble(lowers.get(lowers.size() - 1))).isPositive();
        assertThat(Double.parseDouble(lowers.get(lowers.size() - 4))).isNotPositive();

        Outcome narrow = latency("--p 0.5 --stop-width 30");
        assertThat(narrow.last("upper") - narrow.last("lower")).isLessThanOrEqualTo(30);
        Outcome before = latency("--p 0.5 --at " + ((long) narrow.last("t") - 1));
        assertThat(before.last("upper") - before.last("lower")).isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta-binomial-now", "beta-binomial", "spending", "lil", "double-stitching"})
    void aStateGivesTheRowsOfAnUnbrokenRun(String method) {
        String options = "--p 0.25,0.9 --column ms --group arm --method " + method;
        Path state = directory.resolve("state");
        run(arms(700, 2), options + " --state", state).succeeded();
        assertThat(run(arms(900, 3), options + " --state", state).succeeded().out())
                .isEqualTo(run(arms(700, 2) + arms(900, 3).split("\n", 2)[1], options)
                        .out());
        run(arms(10, 4), options.replace("0.25", "0.3") + " --state", state).refused("saved with p");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "inf", "-Infinity", "1e999"})
    void aValueThatIsNotFiniteIsRefusedByItsLine(String value) {
        run("ms\n1\n" + value + "\n3\n", "--p 0.5").refused("line 3", value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1", "95", "NaN"})
    void aLevelIsStrictlyBetweenZeroAndOne(String p) {
        run("1\n", "--p " + p).refused("--p");
    }
}
