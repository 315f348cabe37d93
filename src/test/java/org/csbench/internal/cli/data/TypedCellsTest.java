package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, Parquet and JSON, whose cells mean more than their text. */
class TypedCellsTest {
    private static Outcome run(String command, Object... more) {
        return Outcome.onData("typed", command, more);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "percent.xlsx --column score --range 0,100 --percent number|4|56.25",
                "percent.xlsx --column score --range 0,100 --percent fraction|4|0.5625",
                "percent.xlsx --column score|4|0.5625",
                "table-totals.xlsx --column score|4|0.5625",
                "merged.xlsx --column y --where arm=new|3|0.75",
                "long-digits.xlsx --column y --where dose=5.1 --where dose=2.50|4|0.5625",
                "strict.xlsx --column score|4|0.5625",
                "iso-dates.xlsx --column y --where day=2026-03-02|2|0.75",
                "empty-result.xlsx --column score --skip-missing|4|0.5625",
                "dates.xlsx --column y --where day=2026-03-02|2|0.75",
                "error-arm.xlsx --column y --where arm!=#N/A --where arm!=#REF!|4|0.5",
                "formats.xlsx --column given --where day=2026-03-01|2|0.25",
                "formats.xlsx --column unit --where at=2026-03-01T11:30|1|0.75",
                "formats.xlsx --column money|4|0.5625",
                "formats.xlsx --column quoted --range 0,100|4|0.5625",
                "formats.xlsx --column shared --skip-missing|3|0.5",
                "rates.jsonl --column y --where rate=0.00001|4|0.5625",
                "series-numbered.json --column 1|4|0.5625",
                "by-index.json --column score --id index|4|0.5625",
                "split.json --column score --id index|4|0.5625",
                "binary-ids.parquet --column y --id user|4|0.5625",
                "int96.parquet --column y --id at --where at!=2026-03-01|3|0.6666666666666666",
                "list-column.parquet --column 2|4|0.5625",
                "decimals.parquet --column y --where day=2026-03-02|2|0.75",
                "decimals.parquet --column y --where dose=5.1|2|0.75",
                "float-ids.parquet --column y --where rate=0.0001|2|0.375",
                "range-index.parquet --column y --id user --where user!=104|3|0.5",
                "hadoop-lz4.parquet|4|0.5625",
                "parts --column score|4|0.5625",
                "parts --column score --at 2|2|0.375",
                "parts/part-00000.snappy.parquet parts/part-00001.snappy.parquet --column score|4|0.5625"
            })
    void reads(String options, long t, double mean) {
        Outcome outcome = run("interval " + options);
        assertThat(outcome.last("t")).isEqualTo(t);
        assertThat(outcome.last("mean")).isCloseTo(mean, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dates.xlsx --group day|2026-03-01 2026-03-02|2 2|0.375",
                "merged.xlsx --group arm|control new|3 3|0.5",
                "escaped-arm.xlsx --group arm|a b|2 2|0.5",
                "rates.jsonl --group rate|0.00001 0.001|4 1|-0.5625",
                "nan-arm.jsonl --group arm --skip-missing|a b|2 2|0.5",
                "nan-arm.parquet --group arm --skip-missing|1 2|2 2|0.5",
                "float-ids.parquet --group rate --control 1e-3|0.001 0.0001|2 2|-0.375",
                "decimals.parquet --group dose --arms 5.10,2.0|5.10 2.0|2 2|-0.375"
            })
    void findsTheArms(String options, String names, String sizes, double difference) {
        Outcome outcome = run("compare --column y " + options);
        assertThat(outcome.column("name")).hasSize(3).startsWith(names.split(" "));
        assertThat(outcome.column("n")).startsWith(sizes.split(" "));
        assertThat(outcome.last("mean")).isEqualTo(difference);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "interval uncalculated.xlsx --column score|C2 holds a formula that was never calculated",
                "interval percent.xlsx --column score --range 0,100|--percent number",
                "interval durations.xlsx --column wait --range 0,60|durations are in seconds",
                "interval dates.xlsx --column day --range 0,1e5|A2 has the date format",
                "interval formats.xlsx --column shared --fill 0|F2:F3 is merged",
                "compare formula-arm.xlsx --column y --group arm --skip-missing|A4 holds a formula",
                "interval formula-arm.xlsx --column y --where arm=a|A4 holds a formula",
                "interval formula-id.xlsx --column y --id user --per-id mean|B2 holds a formula",
                "compare error-arm.xlsx --column y --group arm|A4 holds the error '#N/A'",
                "interval error-id.xlsx --column y --id user --per-id mean|A3 holds the error '#REF!'",
                "compare nan-arm.jsonl --column y --group arm|line 3: the value in column 'arm' is missing",
                "compare nan-arm.parquet --column y --group arm|row 3: the value in column 'arm' is missing",
                "interval list-column.parquet --column 1|holds lists",
                "interval by-index.json --column 2|'score', 'cost'",
                "interval series-numbered.json --column 2|leave --column out",
                "interval series.json|pandas Series",
                "interval .|Parquet parts alone"
            })
    void refuses(String command, String cause) {
        run(command).refused(cause);
    }

    @Test
    void aHeaderLosesItsEscapes() {
        assertThat(run("interval escaped-header.xlsx", "--column", "final score")
                        .last("mean"))
                .isEqualTo(0.5625);
    }

    @Test
    void anIdIsTheSameAsAFloatAndAsDigits(@TempDir Path directory) {
        Path state = directory.resolve("state");
        run("interval float-ids.parquet --column y --id user", "--state", state).succeeded();
        assertThat(run("interval int-ids.csv --column y --id user --trust changed", "--state", state)
                        .last("t"))
                .isEqualTo(4);
        assertThat(run("compare float-ids.parquet int-ids.csv --column y --id user")
                        .last("mean"))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9007199254740992|9007199254740993|2",
                "\"1.10\"|\"1.1\"|2",
                "\"007\"|7|2",
                "\"1e3\"|1000|2",
                "0.10000000000000000001|0.1|2",
                "1e3|1000|1",
                "1.10|1.1|1",
                "-0.0|0|1",
                "5.0999999999999996|\"5.1\"|1"
            })
    void idsAreOneOnlyIfTheyAreOneNumber(String one, String other, long units) {
        String lines = "{\"u\":%s,\"y\":0}\n{\"u\":%s,\"y\":1}\n".formatted(one, other);
        assertThat(Outcome.of(lines, "interval - --column y --id u --per-id max --format csv")
                        .last("t"))
                .isEqualTo(units);
    }

    @Test
    void textIsANumberOnlyWhereAProgramPlainlyPrintedOne() {
        String rows = "k,y\n1e-05,1\n0.00001,1\n1.10,0\n1.1,0\n";
        assertThat(Outcome.of(rows, "compare - --column y --group k --format csv")
                        .column("n"))
                .startsWith("2", "1", "1");
        assertThat(Outcome.of(rows, "interval - --column y --where k=0.00001 --format csv")
                        .last("t"))
                .isEqualTo(2);
        String version = "interval - --column y --where k=1.1 --format csv";
        Outcome.of(rows, version).refused("'1.10'");
        assertThat(Outcome.of(rows, version + " --trust spelling").last("t")).isOne();
        Outcome.of("k,y\na,1\nNaN,0\n", "compare - --column y --group k").refused("line 3", "missing");
        Outcome.of("k,y\na,1\n#REF!,0\n", "interval - --column y --id k").refused("line 3", "error, not a name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'y':{'A':1,'B':0}}", "{'A':{'y':1},'B':{'y':0}}", "{'A':1,'B':0}"})
    void labelledRowsKeepTheFilesOrderWhateverTheirLabels(String layout) {
        String command = "interval - --format csv --every 1" + (layout.contains("y") ? " --column y" : "");
        String json = layout.replace('\'', '"');
        Outcome turned = Outcome.of(json.replace("A", "10").replace("B", "9"), command);
        assertThat(turned.column("mean")).containsExactly("1.0", "0.5");
    }
}
