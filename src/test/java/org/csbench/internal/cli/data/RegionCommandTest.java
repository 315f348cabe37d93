package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionCommandTest {
    private static final String BALLOTS = "region ballots.csv --column vote --categories Ash,Birch,Cedar";
    private static final String AUDIT = " --population 5000 --stop-leads ";

    @TempDir
    Path directory;

    private static Outcome run(String rows, String options, Object... more) {
        return Outcome.of(rows, "region - --format csv " + options, more);
    }

    private static double of(Outcome outcome, String name, String column) {
        return Double.parseDouble(
                outcome.column(column).get(outcome.column("name").indexOf(name)));
    }

    private static String firstColumns(int count) {
        return "--column "
                + IntStream.rangeClosed(1, count).mapToObj(Integer::toString).collect(Collectors.joining(","));
    }

    @Test
    void ballotsGiveEveryShareAndEveryDifference() {
        Outcome outcome = Outcome.onData("exports", BALLOTS + ",blank");
        assertThat(outcome.out()).startsWith("t,name,mean,lower,upper,status\n");
        assertThat(outcome.column("name")).hasSize(10).startsWith("Ash", "Birch", "Cedar", "blank", "Ash - Birch");
        assertThat(outcome.column("mean").subList(0, 4))
                .map(mean -> Math.round(300 * Double.parseDouble(mean)))
                .containsExactly(154L, 89L, 46L, 11L);
        assertThat(outcome.err()).doesNotContain("warning");
    }

    @Test
    void anAuditStopsAtTheFirstStepAtWhichTheWinnerLeadsEveryLoser() {
        Outcome outcome = Outcome.onData("exports", BALLOTS + ",blank" + AUDIT + "ash --every 1");
        assertThat(outcome.err()).contains("stopped at t = 292: 'Ash' leads all the others");
        List<String> undecided = outcome.out()
                .lines()
                .map(line -> line.split(","))
                .filter(row -> row[1].startsWith("Ash - ") && Double.parseDouble(row[3]) <= 0)
                .map(row -> row[0])
                .distinct()
                .toList();
        assertThat(undecided).hasSize(291).endsWith("291");
        assertThat(Outcome.onData("exports", BALLOTS + ",blank" + AUDIT + "Birch")
                        .err())
                .contains("before the stop rule held", "'Birch' is not shown to lead: Birch - Ash is below 0");
    }

    @Test
    void aTieIsNoLeadEvenAfterAFullCount() {
        assertThat(run("v\n" + "a\nb\n".repeat(50), "--categories a,b --population 100 --stop-leads a")
                        .succeeded()
                        .err())
                .contains("is not shown to lead");
    }

    /** A full count leaves only the doubt about the 10 missing votes of 100. */
    @Test
    void aMissingBallotCountsAgainstEachEnd() {
        String ballots = "id,vote\n" + "1,a\n1,b\n1,a\n1,c\n1,a\n1,\n1,b\n1,a\n1,b\n1,a\n".repeat(10);
        Outcome outcome = run(ballots, "--column vote --categories a,b,c --missing worst --population 100");
        assertThat(outcome.err()).contains("took 10 missing values as the worst case");
        assertThat(of(outcome, "a", "lower")).isCloseTo(0.5, within(1e-9));
        assertThat(of(outcome, "a", "upper")).isCloseTo(0.6, within(1e-9));
        assertThat(of(outcome, "a - b", "lower")).isCloseTo(0.1, within(1e-9));
        assertThat(of(outcome, "a - b", "upper")).isCloseTo(0.3, within(1e-9));
        assertThat(Outcome.onData("exports", BALLOTS + " --map blank=NA --missing worst" + AUDIT + "Ash")
                        .err())
                .contains("Ash - Birch is undecided");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Ash,1;Brich,1|--column a --categories Ash,Birch|line 3: 'Brich' in column 'a' is not among --categories",
                "Ash,1;0,1|--column a --categories Ash,Birch|line 3: '0' in column 'a' is not among --categories",
                "Ash,1;,1|--column a --categories Ash,Birch|--missing worst",
                "0.5,0.5;0.5,0.49999|--column a,b --shares|line 3: the shares add up to 0.99999,",
                "0.5,0.49999;0.5,0.5|--column a,b --shares --shuffle 1|line 2: the shares add up",
                "0.5,0.5;0.5,2|--column a,b|line 3",
                "1,0|--column a|two different names",
                "1,0|--column a,b --method kt|kt is for shares",
                "1,0|--column a,b --shares --method up --population 9|without replacement",
                "1,0|--column a,b --shares --range 0,2|no --range",
                "1,0|--column a,b --shares --method kt --scalar hedged|--scalar is for",
                "1,0|--column a,b --stop-leads c|'c' is not a coordinate",
                "1,0|--column a,b --missing worst|needs --categories",
                "1,0;0,1|--column a,b --population 1|line 3: more observations"
            })
    void badInputIsRefusedWithItsCause(String rows, String options, String cause) {
        run("a,b\n" + rows.replace(';', '\n') + "\n", options).refused(cause);
    }

    @Test
    void aBoxIsTheChosenSequencesInTheDatasUnits() {
        List<Integer> scores =
                IntStream.range(0, 200).mapToObj(t -> 1 + t * t % 5).toList();
        String rows = scores.stream().map(y -> y + "," + (6 - y) + "\n").collect(Collectors.joining("", "a,b\n", ""));
        Outcome outcome = run(rows, "--column a,b --range 1,5 --method box --scalar prpl-eb --size");
        ConfidenceSequence own =
                ConfidenceSequence.builder("prpl-eb").delta(0.025).range(1, 5).build();
        scores.forEach(own::observe);
        assertThat(of(outcome, "a", "lower")).isCloseTo(own.lower(), within(1e-9));
        assertThat(of(outcome, "a - b", "upper")).isCloseTo(2 * own.upper() - 6, within(1e-9));
        assertThat(outcome.last("size") / own.interval().width()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"box, 50, 1275", "facets, 20, 210"})
    void manyColumnsWorkButHaveNoSize(String method, int columns, int lines) {
        String rows = Outcome.sample("correlated:0.5,0.3" + ",0.4".repeat(columns), 30, 0);
        Outcome outcome = run(rows, firstColumns(columns) + " --size --method " + method);
        assertThat(outcome.column("size")).hasSize(lines).containsOnly("");
        assertThat(outcome.err()).contains("not computed beyond five free coordinates");
    }

    @Test
    void pastItsLimitAMethodDeclines() {
        run("0,".repeat(32) + "0\n", firstColumns(33)).refused("at most 32 coordinates");
        run(Outcome.sample("dirichlet:1,1,1,1,1", 100, 0), firstColumns(5) + " --shares --method up")
                .refused("line 60: up takes at most 59 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "facets", "facets:stakes", "kt", "up"})
    void aStateGivesTheRowsOfAnUnbrokenRun(String method) {
        String options = "--shares --size --method " + method + " --column 1,2,3";
        String monday = Outcome.sample("dirichlet:1,2,3", 15, 0);
        String tuesday = Outcome.sample("dirichlet:1,2,3", 20, 1);
        Path state = directory.resolve("state");
        run(monday, options + " --state", state).succeeded();
        assertThat(run(tuesday, options + " --state", state).succeeded().out())
                .isEqualTo(run(monday + tuesday, options).out());
        run("1,0,0\n", options.replace("1,2,3", "2,1,3") + " --state", state).refused("columns");
    }

    @Test
    void aSortedFileGivesAnEmptyRegionAndNoVerdict() {
        Outcome outcome =
                run("v\n" + "a\n".repeat(200) + "b\n".repeat(600), "--categories a,b --stop-leads b --method facets");
        assertThat(outcome.column("status")).containsOnly("empty");
        assertThat(outcome.err())
                .contains("the region is empty, which is no verdict")
                .doesNotContain("leads all");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--map blank=NA --skip-missing|Birch − Ash",
                "--map blank=NA --missing worst --axes Cedar,Ash|Cedar"
            })
    void thePlotShowsTheRegionAtSeveralSteps(String options, String axis) throws IOException {
        Path figure = directory.resolve("region.svg");
        Outcome.onData("exports", BALLOTS + " " + options, "--plot", figure).succeeded();
        assertThat(Files.readString(figure)).contains("t = 10<", "t = 100<", axis + "<");
    }
}
