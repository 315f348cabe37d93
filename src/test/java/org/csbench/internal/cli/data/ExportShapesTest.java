package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes that exports come in. The expected rows are those of each file's clean equivalent under {@code fast-up}. */
class ExportShapesTest {
    private static final String TOTALS = " --group variant --column conversions --count visitors";

    @TempDir
    Path directory;

    private static Outcome run(String command, Object... more) {
        return Outcome.onData("exports", command + " --method fast-up", more);
    }

    /** The row is t, the mean and the ends, to the six digits that a table prints. */
    private static void assertEndsWith(Outcome outcome, String row) {
        String[] expected = row.split(" ");
        List<String> columns = List.of("t", "mean", "lower", "upper");
        for (int i = 0; i < expected.length; i++) {
            double value = Double.parseDouble(expected[i]);
            assertThat(outcome.last(columns.get(i)))
                    .as(columns.get(i))
                    .isCloseTo(value, within(1e-5 * Math.abs(value)));
        }
    }

    /** Each command is refused or warned of, and the options that its message names, as it names them, give the right row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare running-totals.csv" + TOTALS + "|--cumulative||12000 0.0105 -0.0199238 0.0423816",
                "compare clicks-per-view.csv --group variant --column clicks --count views|--id user_id --per-id mean||120 0.023932",
                "compare clicks-per-view.csv --group variant --column clicks --count views --id user_id|--per-id mean||120 0.023932 -0.115752 0.151665",
                "compare no-control.csv --group variant --column bought --allocation equal --side lower --null 0|--control|a|200 0.363381 0.152122 1",
                "compare long-scores.csv --group model --column score --id item|--paired-by-id||100 0.1113 0.059426 0.151984",
                "compare both-arms.csv --group variant --column bought --id user|--mixed drop||193 -0.0752548 -0.356054 0.178324",
                "compare both-arms.csv --group variant --column bought --id user --per-id first|--mixed drop||193 -0.0752548 -0.356054 0.178324",
                "compare control.csv treatment.csv --column bought|--arm-per-file||280 0.325641 0.0709283 0.533812",
                "compare treatment.csv control.csv --column bought --id user|--arm-per-file||280 0.325641 0.0709283 0.533812",
                "compare control.csv treatment.csv --column bought --arm-per-file --allocation equal|--shuffle 1||280 0.325641",
                "compare arm-sheets.xlsx --column bought|--arm-per-sheet||280 0.325641 0.0709283 0.533812",
                "interval blank-spend.csv --column spend --range 0,100|--fill 0||200 14.695 10.0704 21.4881",
                "compare visits.csv --group variant --column bought --allocation equal|--id user|--per-id max --shuffle 1|110 -0.0026455 -0.29512 0.22935"
            })
    void theAdviceWorks(String command, String advice, String filledIn, String row) {
        assertThat(run(command).err()).containsPattern("(error|warning): .*" + Pattern.quote(advice));
        Outcome followed = run(command + " " + advice + (filledIn == null ? "" : " " + filledIn));
        assertEndsWith(followed, row);
        assertThat(followed.err()).doesNotContain("warning");
    }

    @Test
    void anIdThatRepeatsInAJoinIsAdvisedASecondColumn() {
        String command = "compare tasks-old.csv tasks-new.csv --column acc ";
        Outcome refused = run(command + "--id doc_id");
        refused.refused("--id task,doc_id", "--per-id mean");
        assertThat(refused.err()).doesNotContain("first");
        assertEndsWith(run(command + "--id task,doc_id"), "120 0.3 0.200392 0.442861");
        assertEndsWith(run(command + "--id doc_id --per-id mean"), "40 0.3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interval judge-errors.csv --column grade --map C=1,I=0,ERROR=NA --skip-missing|skipped 10 rows|110 0.727273 0.597888 0.828941",
                "interval judge-errors.csv --column grade --map C=1,I=0,ERROR=NA --fill 0|took 10 missing|120 0.666667 0.53946 0.760675",
                "interval bots.csv --column bought --where source!=bot|kept 129 of 160|129 0.418605 0.300612 0.544009",
                "interval bots.csv --column bought --where source!=bots|did you mean 'bot'|160",
                "compare both-arms.csv --group variant --column bought --id user --mixed drop|left out 7 units|193",
                "compare orders.csv --group variant --column revenue --range 0,120 --id user --per-id sum --shuffle 1|120 units|120 26.501 10.4524 39.0935",
                "compare lift.csv" + TOTALS + " --relative|the lift is in|40000 0.3 0.101098 0.535879"
            })
    void reads(String command, String remark, String row) {
        Outcome outcome = run(command);
        assertEndsWith(outcome, row);
        assertThat(outcome.err()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare both-arms.csv --group variant --column bought --id user --per-id first|7 ids of 200",
                "compare long-scores.csv --group model --column score --id item --mixed drop|--paired-by-id",
                "compare long-scores.csv --group model --column score --paired-by-id|--id",
                "compare control.csv --column bought --arm-per-file|two or more",
                "compare control.csv --column bought --arm-per-sheet|no sheets",
                "compare lost-visitors.csv" + TOTALS + " --cumulative|leave --cumulative out",
                "compare lift.csv" + TOTALS + " --relative --null -1|above -1",
                "compare orders.csv --group variant --column revenue --range -1,120 --relative|starts at 0",
                "compare three-metrics.csv --group variant --column clicked,clicked|different columns",
                "interval blank-spend.csv --column spend --range 1,100 --fill 0|outside the range",
                "interval control.csv --column bought --cumulative|--count"
            })
    void refuses(String command, String cause) {
        run(command).refused(cause);
    }

    @Test
    void aChangedValueIsRefusedAndAnUnchangedOneIsNot() {
        Path state = directory.resolve("state");
        run("interval late-day1.csv --column bought --id user", "--state", state)
                .succeeded();
        assertThat(run("interval late-day1.csv --column bought --id user", "--state", state)
                        .err())
                .doesNotContain("warning");
        run("interval late-day2.csv --column bought --id user", "--state", state)
                .refused("--trust changed");
        Outcome later = run("interval late-day2.csv --column bought --id user --trust changed", "--state", state);
        assertEndsWith(later, "200 0.32 0.216595 0.409859");
        assertThat(later.err()).contains("15 of those ids", "values first seen");
    }

    @Test
    void aFoldInAnotherOrderIsNoChange() {
        String command = "interval - --column y --id u --per-id sum --state";
        Outcome.of("u,y\na,0.1\na,0.2\na,0.3\n", command, directory.resolve("state"))
                .succeeded();
        assertThat(Outcome.of("u,y\na,0.3\na,0.2\na,0.1\n", command, directory.resolve("state"))
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }

    @Test
    void theRangeAppliesToTheSum() {
        String rows = "u,y\na,0.1\nb,0.5\na,0.2\nb,-0.4\nc,0.2\nc,0.2\n";
        String command = "interval - --column y --id u --per-id sum --range 0,0.3 --format csv";
        Outcome.of(rows, command).refused("line 7", "the id 'c'", "--clip");
        Outcome clipped = Outcome.of(rows, command + " --clip");
        assertEndsWith(clipped, "3 0.233333");
        assertThat(clipped.err()).contains("clipped 1 sum");
    }

    @Test
    void runningTotalsCarryOnFromAGrownFile() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/data/exports/running-totals.csv"));
        String command = "compare - --cumulative --allocation equal --format csv" + TOTALS;
        Outcome resumed = null;
        for (int end : List.of(11, 11, 30, lines.size())) {
            resumed = Outcome.of(
                    String.join("\n", lines.subList(0, end)), command + " --state", directory.resolve("state"));
        }
        assertThat(resumed.succeeded().out())
                .isEqualTo(Outcome.of(String.join("\n", lines), command).out());
        Outcome.of(
                        String.join("\n", lines),
                        command.replace("--cumulative ", "") + " --state",
                        directory.resolve("state"))
                .refused("--cumulative");
    }

    @Test
    void runningTotalsAreToldFromDailyOnes() {
        Random random = new Random(5);
        for (int file = 0; file < 30; file++) {
            StringBuilder daily = new StringBuilder("variant,visitors,conversions\n");
            StringBuilder running = new StringBuilder(daily);
            int[][] sums = new int[2][2];
            for (int row = 0; row < 2 * (4 + file); row++) {
                int visitors = 150 + random.nextInt(100);
                int conversions = (int)
                        random.doubles(visitors).filter(chance -> chance < 0.1).count();
                sums[row % 2][0] += visitors;
                sums[row % 2][1] += conversions;
                daily.append(row % 2 + "," + visitors + "," + conversions + "\n");
                running.append(row % 2 + "," + sums[row % 2][0] + "," + sums[row % 2][1] + "\n");
            }
            Outcome plain = Outcome.of(daily.toString(), "compare -" + TOTALS).succeeded();
            assertThat(plain.err()).doesNotContain("--cumulative");
            assertThat(Outcome.of(running.toString(), "compare -" + TOTALS).err())
                    .contains("--cumulative");
            assertThat(Outcome.of(running.toString(), "compare - --cumulative" + TOTALS)
                            .out())
                    .isEqualTo(plain.out());
        }
    }

    @Test
    void aNamedEncodingKeepsNamesApart() {
        byte[] rows = "u,y\nRené,0\nRenè,1\n".getBytes(StandardCharsets.ISO_8859_1);
        String command = "interval - --column y --id u --per-id max --format csv --encoding ";
        assertThat(Outcome.of(new ByteArrayInputStream(rows), command + "UTF-8").last("t"))
                .isOne();
        assertThat(Outcome.of(new ByteArrayInputStream(rows), command + "windows-1252")
                        .last("t"))
                .isEqualTo(2);
    }

    @Test
    void aSegmentIsNotTakenForAUser() {
        assertThat(Outcome.of("date,device,n,y\nmon,phone,90,9\nmon,desk,40,5\n", "interval - --column y --count n")
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }

    @Test
    void totalsThatContradictTheSharesAreVoid() {
        Outcome lost = run("compare lost-visitors.csv --allocation equal" + TOTALS);
        assertThat(lost.lastText("verdict")).isEqualTo("void");
        assertThat(lost.err()).contains("contradict --allocation").doesNotContain("Verdict");
        assertThat(run("compare lift.csv --every 1 --allocation equal" + TOTALS)
                        .succeeded()
                        .out())
                .isEqualTo(run("compare lift.csv --every 1" + TOTALS).out());
        String lacksADay = "variant,visitors,conversions\na,900,90\nb,900,200\na,900,90\n";
        assertThat(Outcome.of(lacksADay, "compare - --allocation equal --every 1 --format csv" + TOTALS)
                        .lastText("verdict"))
                .isEqualTo("void");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--allocation equal", "--relative", "--shuffle 2 --allocation equal --relative"})
    void eachMetricIsAsAloneAtItsPartOfDelta(String design) {
        String command = "compare three-metrics.csv --group variant " + design + " --column ";
        Outcome all = run(command + "clicked,bought,returned");
        List<String> alone = Stream.of("clicked", "bought", "returned")
                .flatMap(metric -> run(command + metric + " --delta " + 0.05 / 3).column("lower").stream())
                .toList();
        assertThat(all.column("lower")).isEqualTo(alone);
        assertThat(all.column("metric")).startsWith("clicked").endsWith("returned");
    }

    @Test
    void metricsOfPairsKeepTheirColumnsApart() {
        String rows = "i,m,x,y\n1,a,0,1\n1,b,0.5,0.25\n2,b,1,0.25\n2,a,0,0.5\n";
        assertThat(Outcome.of(rows, "compare - --group m --id i --paired-by-id --column x,y --format csv")
                        .column("mean"))
                .containsExactly("0.0", "0.75", "0.75", "0.75", "0.25", "-0.5");
    }

    @Test
    void aNameWithACommaComesBeforeAList() {
        String rows = "arm;a;b;a,b\nx;0;0;1\nz;0;0;0.5\n";
        assertThat(Outcome.of(rows, "compare - --group arm --column a,b --format csv")
                        .column("mean"))
                .containsExactly("1.0", "0.5", "-0.5");
        Outcome.of(rows, "interval - --column a --id a,b").succeeded();
        Outcome.of(rows, "interval - --column a,b --id b,a").refused("comes again");
    }

    @Test
    void aLiftWithKnownSharesSplitsItsLevel() {
        String file = " no-control.csv --column bought ";
        String test = "compare" + file + "--group variant --control a --allocation equal";
        Outcome difference = run(test + " --delta 0.045");
        Outcome control = run("interval" + file + "--where variant=a --delta 0.005");
        Outcome lift = run(test + " --relative");
        assertThat(lift.last("lower")).isCloseTo(difference.last("lower") / control.last("upper"), within(1e-7));
        assertThat(lift.last("upper")).isCloseTo(difference.last("upper") / control.last("lower"), within(1e-7));
        assertThat(lift.out()).startsWith(run(test).out());
    }

    @Test
    void aLiftHasNoTopWhileTheControlMayBeZero() {
        String rows = "a,b\n" + "0,1\n".repeat(50);
        Outcome lift = Outcome.of(
                rows, "compare - --paired a,b --relative --format csv --plot", directory.resolve("lift.svg"));
        assertThat(lift.last("upper")).isInfinite();
        assertThat(lift.last("lower")).isPositive().isFinite();
        assertThat(lift.lastText("mean")).isEmpty();
        assertThat(Outcome.of(rows, "compare - --paired b,a --relative --format csv")
                        .last("lower"))
                .isEqualTo(-1);
        assertThat(Outcome.of(rows, "compare - --paired a,b --relative")
                        .succeeded()
                        .out())
                .contains("Infinity");
    }

    @Test
    void theMarginAndTheStopRulesAreInTheLift() {
        String command = "compare lift.csv --relative" + TOTALS;
        assertThat(run(command + " --null 0.08").column("verdict")).endsWith("higher", "higher");
        assertThat(run(command + " --null 0.2").column("verdict")).endsWith("higher", "undecided");
        assertThat(run(command + " --stop-excludes 2").last("t")).isEqualTo(20_000);
        assertThat(run(command + " --stop-width 0.2").err()).contains("before the stop rule held");
    }

    /** The detector takes this UTF-8 for Chinese. */
    @Test
    void aGuessedEncodingNeverDecidesWhichRowsCount() {
        String file = "city,y\n" + "Kraków,1\nRome,0\n".repeat(20);
        String command = "interval - --column y --format csv ";
        for (String options :
                List.of("--where city!=Kraków", "--id city --per-id max --state " + directory.resolve("s"))) {
            Outcome.of(file, command + options).refused("--encoding");
            assertThat(Outcome.of(file, command + options + " --encoding UTF-8").last("mean"))
                    .isEqualTo(options.contains("where") ? 0 : 0.5);
        }
    }
}
