package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String THREE = trial(3000, List.of("a", "b", "c"), 0.3, 0.6, 0.3);
    private static final String TWO = trial(3000, List.of("a", "b"), 0.3, 0.5);

    private static String trial(int size, List<String> arms, double... rates) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("arm,y\n");
        for (int row = 0; row < size; row++) {
            int arm = row == 0 ? 0 : random.nextInt(rates.length);
            text.append(arms.get(arm)).append(random.nextDouble() < rates[arm] ? ",1\n" : ",0\n");
        }
        return text.toString();
    }

    private static Outcome compare(String input, String options) {
        return Outcome.of(input, ("compare - --group arm --column y --format csv " + options).strip());
    }

    private static SequenceBuilder builder(int arms) {
        return ConfidenceSequence.builder("stakes").delta(0.05 / arms);
    }

    private static ConfidenceSequence alone(String arm, SequenceBuilder builder) {
        ConfidenceSequence sequence = builder.build();
        THREE.lines()
                .filter(line -> line.startsWith(arm + ","))
                .forEach(line -> sequence.observe(line.endsWith("1") ? 1 : 0));
        return sequence;
    }

    @Test
    void theBaselineSplitsDeltaOverTheArms() {
        Outcome outcome = compare(THREE, "--control C --arms a,b,c");
        assertThat(outcome.column("name")).containsExactly("c", "a", "b", "a - c", "b - c");
        assertThat(outcome.column("verdict")).endsWith("undecided", "higher");
        assertThat(outcome.last("lower"))
                .isCloseTo(
                        alone("b", builder(3)).lower() - alone("c", builder(3)).upper(), within(1e-16));
        assertThat(outcome.last("upper"))
                .isCloseTo(
                        alone("b", builder(3)).upper() - alone("c", builder(3)).lower(), within(1e-16));
        assertThat(outcome.err()).contains("Verdict: 'b' is higher than 'c'", "No verdict on 'a'");
    }

    @Test
    void aPipeIsReadLikeAFileUnlessItIsLiveAndHasAThirdArm(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("three.csv"), THREE);
        assertThat(compare(THREE, "").succeeded().out())
                .isEqualTo(Outcome.of("", "compare --group arm --column y --format csv", file)
                        .out());
        compare(THREE, "--every 100").refused("--arms");
        assertThat(compare(TWO, "--every 1000").out())
                .isEqualTo(compare(TWO, "--every 1000 --arms a,b").out());
    }

    @Test
    void knownSharesNarrowTheDifferenceAndStopSooner() {
        Outcome baseline = compare(TWO, "");
        Outcome weighted = compare(TWO, "--allocation a=50%,b=50%");
        assertThat(weighted.last("lower")).isBetween(baseline.last("lower"), 0.2);
        assertThat(weighted.last("upper")).isBetween(0.2, baseline.last("upper"));
        assertThat(compare(TWO, "--allocation equal").out()).isEqualTo(weighted.out());
        assertThat(compare(TWO, "--allocation 0.5,0.5 --stop-excludes 0").last("t"))
                .isLessThan(compare(TWO, "--stop-excludes 0").last("t"));
    }

    @Test
    void differencesAreInTheUnitsOfTheData() {
        Outcome unit = compare(TWO, "--allocation equal");
        Outcome stars = compare(TWO.replace(",1\n", ",5\n").replace(",0\n", ",1\n"), "--allocation equal --range 1,5");
        assertThat(stars.last("lower")).isCloseTo(4 * unit.last("lower"), within(1e-12));
    }

    @Test
    void sharesThatTheRowsContradictGiveNoVerdict() {
        Outcome wrong = compare(TWO, "--allocation a=0.8,b=0.2");
        assertThat(wrong.lastText("verdict")).isEqualTo("void");
        assertThat(List.of(wrong.last("lower"), wrong.last("upper"))).containsExactly(-1.0, 1.0);
        String byArm = "arm,y\n" + "a,0\n".repeat(500) + "b,0\n".repeat(500);
        assertThat(compare(byArm, "--allocation equal --stop-excludes 0").err())
                .contains("contradict --allocation")
                .doesNotContain("Verdict");
    }

    @Test
    void anEmptyArmWithdrawsTheVerdict() {
        Outcome outcome = compare(TWO + "b,0\n".repeat(3000), "--at 3000,6000 --method fast-up --trust shares");
        assertThat(outcome.column("verdict")).containsExactly("", "", "higher", "", "", "empty");
        assertThat(outcome.lastText("lower")).isEmpty();
        assertThat(outcome.err()).contains("No verdict").doesNotContain("Verdict");
    }

    @Test
    void pairsBetOnTheDifference() {
        ConfidenceSequence direct =
                ConfidenceSequence.builder("stakes").range(-10, 10).build();
        StringBuilder text = new StringBuilder("old,new\n");
        new Random(2).ints(500, 0, 10).forEach(old -> {
            text.append(old).append(',').append(old + old % 2).append('\n');
            direct.observe(old % 2);
        });
        Outcome outcome = Outcome.of(text.toString(), "compare - --paired old,new --range 0,10 --format csv");
        assertThat(outcome.last("lower")).isEqualTo(direct.lower());
        assertThat(outcome.last("upper")).isEqualTo(direct.upper());
        assertThat(outcome.lastText("verdict")).isEqualTo("higher");
    }

    @Test
    void aOneSidedMarginTakesOppositeBoundsOfTheArms() {
        Outcome outcome = compare(THREE, "--side lower --null -0.2 --control a");
        assertThat(outcome.last("lower"))
                .isEqualTo(alone("c", builder(3).side(Side.LOWER)).lower()
                        - alone("a", builder(3).side(Side.UPPER)).upper());
        assertThat(outcome.lastText("verdict")).isEqualTo("higher");
        assertThat(outcome.err()).contains("'c' from 'a' is above -0.2");
        assertThat(compare(TWO, "--allocation equal --control a --null 0.2").lastText("verdict"))
                .isEqualTo("undecided");
        assertThat(compare(TWO, "--allocation equal --control a --null 0.4").last("log_p_value"))
                .isLessThan(Math.log(0.05));
    }

    @Test
    void eachArmMayHaveItsOwnPopulation() {
        Outcome outcome = compare("arm,y\na,1\nb,1\na,0\nb,1\nb,0\n", "--population a=2,b=3");
        assertThat(outcome.last("lower")).isCloseTo(1.0 / 6, within(1e-9));
        assertThat(outcome.last("upper")).isCloseTo(1.0 / 6, within(1e-9));
        assertThat(outcome.column("status")).containsOnly("ok");
    }

    @Test
    void anArmThatHasStrayedGivesNoVerdict() {
        Outcome outcome = compare(TWO + "b,1\nb,1\nb,1\nb,0\n".repeat(100), "--method fast-up --trust shares");
        assertThat(outcome.column("status")).containsExactly("ok", "strayed", "strayed");
        assertThat(outcome.lastText("verdict")).isEqualTo("strayed");
        assertThat(outcome.err()).contains("drift-proof interval for 'b - a'").doesNotContain("Verdict");
    }

    @Test
    void namesStayText(@TempDir Path directory) throws IOException {
        String input = trial(50, List.of("=1+1", "<script>x</script>\u001b"), 0.5, 0.5);
        Path figure = directory.resolve("arms.svg");
        assertThat(compare(input, "").column("name").get(0)).isEqualTo("'=1+1");
        Outcome table = Outcome.of(input, "compare - --group arm --column y --plot", figure);
        assertThat(table.succeeded().out() + table.err()).doesNotContain("\u001b");
        assertThat(Files.readString(figure)).contains("&lt;script").doesNotContain("<script");
    }

    @Test
    void refusesGroupsThatAreNoArms() {
        compare("arm,y\na,1\nA,0\n", "").refused("line 3", "--arms");
        compare("arm,y\na,1\nA,0\nb,1\n", "--arms a,b").succeeded();
        compare("arm,y\na,1\n", "").refused("only one group");
        compare("arm,y\na,1\n,1\n", "").refused("line 3", "--skip-missing");
        compare(IntStream.range(0, 999).mapToObj(id -> id + ",1\n").collect(Collectors.joining("", "arm,y\n", "")), "")
                .refused("line 202", "limit of 200 groups");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--control z|is not an arm",
                "--allocation 0.9,0.1|must name the arm",
                "--allocation a=0.5,b=0.4|add up to 0.9",
                "--allocation a=0.66,b=0.33|exact",
                "--allocation a=1,b=0|above 0",
                "--allocation 1,1,1|3 shares",
                "--allocation a=1,z=1|not among the arms",
                "--arms a,A|twice",
                "--null 1|strictly within",
                "--range 0,inf --side lower|no top",
                "--population a=5|each of the arms",
                "--population 1000|more observations",
                "--population 5000 --allocation equal|does not go with",
                "--paired arm,y|does not go with"
            })
    void refusesAWrongDesign(String options, String cause) {
        compare(TWO, options).refused(cause);
    }
}
