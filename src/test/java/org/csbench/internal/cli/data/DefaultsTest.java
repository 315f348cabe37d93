package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no method named and no safety option given, an answer is right or the command refuses. */
class DefaultsTest {
    private static final String TOTALS = " --group variant --column conversions --count visitors";

    @TempDir
    Path directory;

    private static Outcome run(String command, Object... more) {
        return Outcome.onData("defaults", command, more);
    }

    private static void assertHolds(Outcome outcome, double truth) {
        assertThat(truth).isBetween(outcome.last("lower"), outcome.last("upper"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval by-segment.csv --column bought",
                "interval by-segment.csv --column bought --range 0,inf --side lower",
                "compare topics.csv --paired old,new",
                "region precincts.csv --column vote --categories Ash,Birch"
            })
    void theOrderOfRowsChangesNothing(String command) {
        Outcome sorted = run(command);
        assertThat(sorted.err()).doesNotContain("warning", "drift");
        assertHolds(sorted, sorted.last("mean"));
        assertThat(run(command + " --shuffle 1").last("lower")).isCloseTo(sorted.last("lower"), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interval by-segment.csv --column bought --stop-excludes 0.3|600|0.3",
                "interval by-segment.csv --column bought --stop-excludes 0.3 --method drift-ladder --at 5|600|0.3",
                "compare topics.csv --paired old,new --stop-excludes 0|600|-0.067",
                "quantile load-ramp.csv --column elapsed --p 0.95 --stop-excludes 800|1200|1583",
                "region precincts.csv --column vote --categories Ash,Birch --stop-leads Ash|800|-0.1225"
            })
    void aStopThatTheRestOfTheFileRefutesGivesTheWholeFilesRow(String command, long rows, double truth) {
        Outcome outcome = run(command);
        assertThat(outcome.err()).contains("that stop is no answer").doesNotContain("stopped at");
        assertThat(outcome.last("t")).isEqualTo(rows);
        assertHolds(outcome, truth);
    }

    @Test
    void aStopThatTheRestOfTheFileBearsOutStands() {
        Outcome outcome = run("interval by-segment.csv --column bought --stop-excludes 0.9");
        assertThat(outcome.err()).contains("stopped at").doesNotContain("warning");
        assertThat(outcome.last("t")).isLessThan(20);
    }

    /** Each remedy is in the message, and works. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "region precincts.csv --column vote --categories Ash,Birch --population 800 --stop-leads Ash|--shuffle 1|",
                "interval ledger.csv --column error --population 1000 --side upper --stop-excludes 0.02|--shuffle 1|",
                "interval ledger.csv --column error --population 1000 --every 100|--trust order|",
                "compare ramp.csv" + TOTALS + " --every 1|--where|week=1",
                "compare ramp.csv" + TOTALS + "|--trust shares|",
                "policy wrong-weights.csv --column reward --weight w --every 100|--trust weights|",
                "compare topics.csv --group topic --column new --null -0.01|--control|algebra"
            })
    void aSignIsRefusedBeforeAnyRowIsPrinted(String command, String remedy, String value) {
        Outcome refused = run(command);
        refused.refused(remedy);
        assertThat(refused.out()).isEmpty();
        run(command + " " + remedy + (value == null ? "" : " " + value)).succeeded();
    }

    @Test
    void rowsSortedByValueAreRefusedOnlyWhereChanceIsSaidToHaveOrderedThem() {
        String sorted = "arm,y\n" + "a,0\nb,0\na,0\n".repeat(20) + "a,1\nb,1\nb,1\n".repeat(20);
        String command = "compare - --group arm --column y";
        Outcome.of(sorted, command).succeeded();
        Outcome.of(sorted, command + " --allocation equal").refused("sorted by value", "--shuffle 1");
        Outcome.of(sorted, command + " --allocation equal --shuffle 1").succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interval window1.csv --column bought|interval window2.csv --column bought|--allow-repeat",
                "interval day1.csv --column clicked|interval day2.csv --column bought|--trust columns",
                "interval day1.csv --column bought --where country=US|interval day2.csv --column bought --where country=DE|--trust columns",
                "quantile clip-day1.csv --p 0.5 --range 0,550 --clip|quantile clip-day2.csv --p 0.5 --range 0,1000 --clip|--trust columns",
                "policy above_one.csv --column reward --target new --logged old|policy float32.csv --column reward --target 0.001 --logged old|--trust columns",
                "compare ramp.csv" + TOTALS + " --where week=1|compare ramp.csv" + TOTALS
                        + " --where week=2 --trust columns|--trust shares"
            })
    void aStateThatWouldPoolUnlikeRowsIsLeftAsItWas(String first, String second, String remedy) throws IOException {
        Path state = directory.resolve("state");
        run(first, "--state", state).succeeded();
        byte[] before = Files.readAllBytes(state);
        run(second, "--state", state).refused(remedy);
        assertThat(state).hasBinaryContent(before);
        run(second + " " + remedy, "--state", state).succeeded();
    }

    @Test
    void aStateOfBareNumbersDoesNotGoOnInSeconds() {
        Path state = directory.resolve("state");
        Outcome.of("wait\n91\n340\n", "quantile - --p 0.5 --state", state).succeeded();
        Outcome.of("wait\n92ms\n", "quantile - --p 0.5 --state", state).refused("'bare numbers', not 'seconds'");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aStateWithIdsIsForItsOwnerAlone() throws IOException {
        Path state = directory.resolve("state");
        for (String rows : List.of("user,y\na,1\n", "user,y\nb,0\n")) {
            Outcome.of(rows, "interval - --column y --id user --state", state).succeeded();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(state)))
                    .isEqualTo("rw-------");
            Files.setPosixFilePermissions(state, PosixFilePermissions.fromString("rw-r--r--"));
        }
    }

    @Test
    void burstsWidenAQuantileWithANote() {
        Outcome outcome = run("quantile bursty.csv --p 0.5");
        assertHolds(outcome, 50);
        assertThat(outcome.err()).containsPattern("the 500 are worth about \\d{3} independent");
    }

    @Test
    void aPValueIsAtMostDeltaJustWhenItsVerdictIsReached() {
        SplittableRandom random = new SplittableRandom(0);
        String rows = IntStream.range(0, 400)
                .mapToObj(i -> IntStream.range(0, 4)
                        .mapToObj(arm -> random.nextDouble() < 0.3 + 0.07 * arm ? "1" : "0")
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", "a,b,c,d\n", ""));
        Outcome outcome = Outcome.of(rows, "compare - --paired a,b,c,d --null 0 --side lower --every 1 --format csv");
        List<String> verdicts = outcome.column("verdict");
        assertThat(verdicts).contains("higher", "undecided");
        assertThat(outcome.column("log_p_value"))
                .map(p -> p.isEmpty() ? "" : Double.parseDouble(p) <= Math.log(0.05) ? "higher" : "undecided")
                .isEqualTo(verdicts);
    }

    @Test
    void anArmThatFallsShortOfItsPlanSaysSo() {
        assertThat(
                        run("compare mon.csv tue.csv --column elapsed --range 0,5000 --arm-per-file --method gaffke --plan 802")
                                .succeeded()
                                .err())
                .contains("for 'mon' is the whole range", "plan of 401 rows, and has 400");
    }

    @Test
    void aDifferenceOfValuesIsThatOfTheirDecimals() {
        Outcome outcome = run(
                "quantile tied-medians.csv --column seconds --group arm --control old --p 0.5 --null 0.1 --stop-excludes 0.1");
        assertThat(List.of(outcome.lastText("lower"), outcome.lastText("upper"), outcome.lastText("verdict")))
                .containsExactly("0.1", "0.1", "undecided");
    }

    @Test
    void twoRunsAreTwoFilesAndTheirTimeoutsDifferByAnything() {
        assertThat(run("quantile mon.csv tue.csv --column elapsed --p 0.9 --arm-per-file")
                        .column("name"))
                .containsExactly("mon", "tue", "tue - mon");
        Outcome endless = Outcome.of(
                "arm,ms\n" + "a,late\nb,late\n".repeat(50),
                "quantile - --column ms --group arm --p 0.5 --map late=inf --format csv");
        assertThat(endless.column("lower")).containsExactly("Infinity", "Infinity", "-Infinity");
        assertThat(endless.lastText("verdict")).isEqualTo("undecided");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform_target.csv --column click --logged propensity --target 0.333333|0.4",
                "uniform_target.csv --column click --target propensity --logged 1/3|0.25",
                "above_one.csv --column reward --target new --logged old|1",
                "float32.csv --column reward --target new --logged old --max-weight 100|1"
            })
    void aLogMayHaveAConstantProbabilityAndRoundedOnes(String options, double estimate) {
        assertThat(run("policy " + options).last("estimate")).isCloseTo(estimate, within(1e-12));
    }

    @Test
    void aProbabilityOfOneIsNotTakenForTheFirstColumn() {
        run("policy uniform_target.csv --column click --logged propensity --target 1")
                .refused("1.0", "01");
        Outcome.of("r,q\n1,0.33\n", "policy - --column r --target 1.0 --logged q --max-weight 3")
                .succeeded();
        Outcome.of("r,q\n1,0.32\n", "policy - --column r --target 1.0 --logged q --max-weight 3")
                .refused("line 2");
    }

    @Test
    void sharesMayMissOneByTheirPrintedDigitsAndCategoriesMayHoldCommas() {
        assertThat(Double.parseDouble(run("region shares.csv --column a,b,c --shares")
                        .column("mean")
                        .get(0)))
                .isCloseTo(5.0 / 12, within(1e-12));
        Outcome.of("a,b,c\n0.33,0.33,0.31\n", "region - --column a,b,c --shares")
                .refused("0.97");
        assertThat(run("region surnames.csv --column vote", "--categories=\"Oak, A\",\"Elm, B\"")
                        .succeeded()
                        .out())
                .contains("Oak, A - Elm, B");
    }
}
