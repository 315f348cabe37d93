package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyCommandTest {
    private static final String LOGGED = "policy logged-policy.csv --column reward --target target_p --logged logged_p";

    /** Its weights are 4 and 0.25, and its value is 0.8·0.7 + 0.2·0.2. */
    private static final String BANDIT = "bandit:1,4,bernoulli:0.7+4,1,bernoulli:0.2";

    @TempDir
    Path directory;

    private static Outcome run(String log, String options, Object... more) {
        return Outcome.of(log, "policy - --format csv --column 1 --weight 2 " + options, more);
    }

    private static String changed(String log, DoubleUnaryOperator reward, DoubleUnaryOperator weight) {
        return log.lines()
                .map(line -> line.split(","))
                .map(row -> reward.applyAsDouble(Double.parseDouble(row[0])) + ","
                        + weight.applyAsDouble(Double.parseDouble(row[1])) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aLogGivesTheOtherPolicysValue() {
        Outcome outcome = Outcome.onData("exports", LOGGED + " --max-weight 4.5");
        assertThat(outcome.out()).startsWith("t,estimate,lower,upper,status\n");
        assertThat(outcome.err()).doesNotContain("warning");
        assertThat(0.56).isBetween(outcome.last("lower"), outcome.last("upper"));
        // The weighted rewards add up to 112.75 and the weights to 260.625.
        assertThat(outcome.last("estimate")).isCloseTo(112.75 / 260.625, within(1e-12));
        // As one mean in the range 0 to 4.5, they give [0.181241, 0.615398].
        assertThat(outcome.last("upper") - outcome.last("lower")).isLessThan(0.615398 - 0.181241);
    }

    @Test
    void rewardsComeInAnyRange() {
        String log = Outcome.sample(BANDIT, 500, 0);
        Outcome unit = run(log, "--max-weight 4");
        Outcome money =
                run(changed(log, reward -> 250 * reward - 50, weight -> weight), "--max-weight 4 --range=-50,200");
        for (String column : List.of("estimate", "lower", "upper")) {
            assertThat(money.last(column)).isCloseTo(250 * unit.last(column) - 50, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,-0.5,1|--weight 2|the weight -0.5 is negative",
                "1,4.5,1|--weight 2 --max-weight 4|the weight 4.5 is above --max-weight 4",
                "1,0.9,0.2|--target 2 --logged 3 --max-weight 4|the weight 4.5 is above --max-weight 4",
                "1,0.5,0|--target 2 --logged 3|the logged probability is 0",
                "1,0.5,1.5|--target 2 --logged 3|the logged probability is 1.5",
                "1,1.5,0.5|--target 2 --logged 3|the target probability 1.5",
                "1,1e60,1|--weight 2|beyond the limit",
                "2,1,1|--weight 2|range"
            })
    void aWrongRowIsRefusedByItsLine(String row, String options, String cause) {
        Outcome.of("r,a,b\n0,1,1\n" + row + "\n", "policy - --column 1 " + options)
                .refused("line 3", cause);
    }

    @Test
    void aQuotientThatRoundsAboveTheGreatestWeightIsTaken() {
        assertThat(0.27 / 0.09).isGreaterThan(3);
        Outcome.of("1,0.27,0.09\n", "policy - --column 1 --target 2 --logged 3 --max-weight 3")
                .succeeded();
    }

    @Test
    void weightsThatCannotHaveMeanOneAreRefused() {
        String log = Outcome.sample(BANDIT, 2_000, 1);
        String warning = "the weights cannot have mean 1";
        assertThat(run(log, "--max-weight 4").succeeded().err()).doesNotContain(warning);
        String clipped = changed(log, reward -> reward, weight -> Math.min(2, weight));
        run(clipped, "--max-weight 2").refused(warning, "--trust weights");
        assertThat(run(clipped, "--max-weight 2 --stop-width 0.01").out()).isEmpty();
        run(clipped, "--max-weight 2 --trust weights").succeeded();
        assertThat(run(clipped, "--delta 0.05").err()).contains("only --max-weight lets that be tested");
        run(changed(log, reward -> reward, weight -> 2 * weight), "--delta 0.05")
                .refused(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"up", "iw", "mope-scalar", "mope-vector", "policy-ladder", "policy-ladder-now"})
    void aStateGivesTheRowsOfAnUnbrokenRun(String method) {
        String options = "--max-weight 4 --method " + method;
        String monday = Outcome.sample(BANDIT, 300, 2);
        String tuesday = Outcome.sample(BANDIT, 400, 3);
        Path state = directory.resolve("state");
        run(monday, options + " --state", state).succeeded();
        assertThat(run(tuesday, options + " --state", state).succeeded().out())
                .isEqualTo(run(monday + tuesday, options).out());
        run("1,1\n", options.replace("4", "5") + " --state", state).refused("max-weight");
    }

    @Test
    void aMethodThatNeedsTheGreatestWeightSaysSo() {
        run("1,1\n", "--method mope-vector").refused("--max-weight");
    }

    @Test
    void unsoundWeightsAreRefusedOnlyOnceTheIntervalSaysSomething() {
        String log = "r,w\n" + "1,1e17\n0,1e17\n".repeat(5);
        String command = "policy - --column r --weight w --format csv --every 1";
        Outcome vacuous = Outcome.of(log, command + " --method mope-scalar");
        assertThat(vacuous.column("lower")).hasSize(10).containsOnly("0.0");
        assertThat(vacuous.column("upper")).containsOnly("1.0");
        Outcome.of(log, command).refused("--trust weights");
    }
}
