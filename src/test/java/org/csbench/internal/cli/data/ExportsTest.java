package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.io.Numbers;
import org.hipparchus.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary exports that would give a confident wrong answer if they were read as they stand. */
class ExportsTest {
    private static Outcome run(String command) {
        return Outcome.onData("", command);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-filters.jsonl --column exact_match --where filter=strict|60|0.433333",
                "two-filters.jsonl --column exact_match --id doc_id --per-id first|60|0.433333",
                "json-point.jsonl --column x --decimal comma --range 0,5000|2|1.8125",
                "pandas-series.csv --column 2|3|0.483333",
                "numbered-header.csv --column 2|2|0.2",
                "array.json --column score|4|0.5625",
                "pandas-default.json --column score|4|0.5625",
                "letters.csv --column bought|4|0.5",
                "passfail.csv --column 2|3|0.666667",
                "grades.jsonl --column scores.match.value --map C=1,I=0|4|0.75",
                "money.csv --column spend --range 0,2000|3|350.833333",
                "money.csv --column spend --range 0,100 --clip|3|37.5",
                "long-line.jsonl.gz --column acc|3|0.333333",
                "cyrillic-utf16.csv --encoding UTF-16LE|2|0.375",
                "average-row.csv --column score --keep-totals|4|0.2",
                "daily.csv --column conversions --count visitors --where variant=control|25200|0.1"
            })
    void reads(String options, long t, double mean) {
        Outcome outcome = run("interval " + options);
        assertThat(outcome.last("t")).isEqualTo(t);
        assertThat(outcome.last("mean")).isCloseTo(mean, within(1e-6));
        assertThat(outcome.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "interval cut-member.csv.gz|damaged",
                "interval two-filters.jsonl --column exact_match|'doc_id' repeats",
                "compare repeat-users.csv --group variant --column bought --allocation equal|--id user_id",
                "interval bare-sum.csv --column score|line 5: the last row is the sum",
                "interval thousands.tsv --column price --range 0,20000|--decimal",
                "interval inches.tsv --column ok|line 2",
                "interval total-footer.csv --column score --skip-missing|line 5",
                "interval total-footer.csv --column score|'Total'",
                "interval average-row.csv --column score|line 5",
                "interval subtotal.csv --column score|line 3",
                "interval two-filters.jsonl --column exact_match --id doc_id|line 61: the id '0' comes again",
                "interval two-filters.jsonl --column exact_match --where filter=strcit|did you mean 'strict'",
                "interval two-filters.jsonl --column exact_match --where fitler=strict|did you mean 'filter'",
                "interval daily.csv --column visitors --count conversions|more successes",
                "compare daily.csv --group variant --column conversions --count visitors --population 99999|does not go with",
                "compare daily.csv --group variant --column conversions --range 0,200 --id date --per-id mean|in two arms",
                "compare run-small.jsonl run-large.jsonl --column acc|--id",
                "compare rare-day1.csv rare-day2.csv --column bought --id user|200 items of 400 lack a partner"
            })
    void refuses(String command, String cause) {
        run(command).refused(cause);
    }

    @Test
    void aStrayQuoteIsNoticedAmongMappedWords() {
        Outcome.of("item,y\n\"big,C\nwide 24\",I\nx,I\n", "interval - --column y --map C=1,I=0")
                .refused("line 2", "quote");
    }

    @Test
    void usersAreTheUnitsOfATest() {
        Outcome outcome = run(
                "compare repeat-users.csv --group variant --column bought --allocation equal --id user_id --per-id mean");
        assertThat(outcome.column("n")).containsExactly("10", "10", "20");
        assertThat(outcome.lastText("verdict")).isEqualTo("undecided");
    }

    @ParameterizedTest
    @CsvSource({"first,0.25 1", "mean,0.5 0.75", "max,0.75 1"})
    void foldingEqualsAFileOfTheFoldedValues(String fold, String values) {
        assertThat(Outcome.of(
                                "u,y\ncafé,0.25\nb,1\ncafe\u0301,0.75\nb,0.5\n",
                                "interval - --column y --id u --every 1 --per-id " + fold)
                        .succeeded()
                        .out())
                .isEqualTo(Outcome.of(values.replace(' ', '\n'), "interval - --every 1")
                        .out());
    }

    @Test
    void anArmIsOneInEitherUnicodeForm() {
        assertThat(run("compare accents.csv --group arm --column y").column("n"))
                .containsExactly("6", "6", "12");
    }

    @Test
    void filesAreJoinedByItem() {
        Outcome outcome = run("compare run-small.jsonl run-large.jsonl --column acc --id doc_id");
        assertThat(outcome.last("mean")).isCloseTo(0.52, within(1e-12));
    }

    @Test
    void aJoinEqualsPairedColumns(@TempDir Path directory) throws IOException {
        Path first = Files.writeString(directory.resolve("a.csv"), "id,y\n1,0.1\n2,0.5\n3,0.9\n");
        Path second = Files.writeString(
                directory.resolve("b.json"), "[{\"id\":3,\"y\":1},{\"id\":\"1\",\"y\":0.3},{\"id\":2.0,\"y\":0.4}]");
        assertThat(Outcome.of("", "compare --column y --id id --format csv", first, second)
                        .column("lower"))
                .isEqualTo(Outcome.of("a,b\n0.1,0.3\n0.5,0.4\n0.9,1\n", "compare - --paired a,b --format csv")
                        .column("lower"));
    }

    @Test
    void severalModelsShareOneDelta() {
        Outcome three = run("compare three-models.csv --paired small,medium,large");
        assertThat(three.column("mean")).startsWith("0.23", "0.5", "0.75");
        assertThat(three.last("lower"))
                .isEqualTo(run("compare three-models.csv --paired small,large --delta 0.025")
                        .last("lower"));
    }

    @Test
    void totalsGiveTheVerdictOfTheirTrials() {
        Outcome outcome = run("compare daily.csv --group variant --column conversions --count visitors --id date");
        assertThat(outcome.column("n")).containsExactly("25200", "2800", "28000");
        assertThat(outcome.lastText("verdict")).isEqualTo("higher");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-up", "hr:2,3"})
    void totalsOfOneTrialEachAreSingleValues(String method) {
        String values = Outcome.sample("bernoulli:0.3", 500, 4);
        String options = " --null 0.4 --format csv --method " + method;
        Outcome totals =
                Outcome.of("y,n\n" + values.replace("\n", ",1\n"), "interval - --column y --count n" + options);
        for (String column : List.of("lower", "upper", "log_e_value", "log_p_value")) {
            assertThat(totals.last(column))
                    .as(column)
                    .isCloseTo(Outcome.of(values, "interval -" + options).last(column), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"3,10", "250000000,1000000000", "1,1000000000"})
    void aRowOfTotalsEndsWhereTheBetaBinomialWealthIsTwenty(long successes, long trials) {
        Outcome outcome = Outcome.of(
                "y,n\n" + successes + "," + trials, "interval - --column y --count n --format csv --method hr");
        for (double m : List.of(outcome.last("lower"), outcome.last("upper"))) {
            double logWealth = Beta.logBeta(successes + 0.5, (double) (trials - successes) + 0.5)
                    - Math.log(Math.PI)
                    - successes * Math.log(m)
                    - (trials - successes) * Math.log1p(-m);
            assertThat(logWealth).isCloseTo(Math.log(20), within(1e-5));
        }
    }

    @Test
    void aStopOnAnIntervalThatHasStrayedIsNoVerdict() throws IOException {
        Outcome outcome = Outcome.of(
                Files.readString(Path.of("src/test/resources/data/drift.txt")),
                "interval - --range 0,10 --stop-width 0.1 --method fast-up --format csv");
        assertThat(outcome.last("t")).isEqualTo(93);
        assertThat(outcome.lastText("status")).isEqualTo("strayed");
        Outcome sound = run("interval drift.txt --range 0,10 --at 93 --method drift-ladder");
        assertThat(outcome.err())
                .contains(
                        "no verdict",
                        "drift-proof interval is " + Numbers.interval(sound.last("lower"), sound.last("upper")));
    }

    @Test
    void aStopAtAMarginIsAVerdictOnIt() {
        assertThat(run("compare margin.csv --group variant --column bought --allocation equal --stop-excludes -0.2")
                        .succeeded()
                        .err())
                .contains("is above -0.2")
                .doesNotContain("No verdict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1e6", "0,1e15", "0,inf"})
    void aLowerBoundIsTheSameUnderAnyTop(String range) {
        Outcome outcome = run("interval spend.txt --method fast-up --side lower --null 5 --range " + range);
        assertThat(outcome.last("lower")).isCloseTo(23.1015, within(1e-4));
        assertThat(outcome.lastText("status")).isEqualTo("ok");
        Outcome.of("1\n1e200\n", "interval - --side lower --range " + range).refused("line 2");
    }

    @Test
    void aCensusAtAnOffsetKeepsItsTrueMean() {
        assertThat(run("interval offset-census.txt --range 99,100 --population 3 --null 99.8")
                        .last("log_p_value"))
                .isGreaterThan(Math.log(0.05));
        for (long offset : List.of(99L, 12_345L, 1_000_000_007L)) {
            String rows = "a,b\n" + "%1$d.1,%1$d.3\n%1$d.7,%1$d.8\n%1$d.6,%1$d.9\n".formatted(offset);
            Outcome paired = Outcome.of(
                    rows,
                    "compare - --paired a,b --population 3 --null 0.2 --format csv --range " + offset + ","
                            + (offset + 1));
            assertThat(paired.lastText("verdict")).isEqualTo("undecided");
            assertThat(paired.last("log_p_value")).isGreaterThan(Math.log(0.05));
            assertThat(paired.column("status")).containsOnly("ok");
        }
    }

    @Test
    void aPlanReachesEachStreamInItsShare() {
        String options = " --column bought --method hedged-ci --plan ";
        Outcome arms = run("compare margin.csv --group variant" + options + "400");
        assertThat(Double.parseDouble(arms.column("lower").get(1)))
                .isEqualTo(run("interval margin.csv --where variant=new --delta 0.025" + options + "200")
                        .last("lower"));
        run("interval margin.csv --column bought --method hedged-ci").refused("--plan");
    }
}
