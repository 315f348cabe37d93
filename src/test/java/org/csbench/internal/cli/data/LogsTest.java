package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logs of load tests as their tools write them, and the corners of the formats. */
class LogsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "91ms|0.091",
                "1.2s|1.2",
                "250µs|0.00025",
                "250 us|0.00025",
                "17ns|1.7e-8",
                "1h2m3.5s|3723.5",
                "2 min|120",
                "-1.5s|-1.5",
                "00:00:00.091|0.091",
                "25:01:02|90062",
                "1 days 00:00:00.091000|86400.091",
                "P0DT0H0M1.2S|1.2"
            })
    void aDurationIsReadAsSeconds(String text, double seconds) {
        Outcome outcome = Outcome.of("wait\n" + text + "\n", "quantile - --p 0.5 --format csv");
        assertThat(outcome.last("estimate")).isEqualTo(seconds);
        assertThat(outcome.err()).contains("read as seconds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quantile parts --column latency --p 0.9|estimate|0.286|read as seconds",
                "quantile go_durations.csv --p 0.5|estimate|0.34|read as seconds",
                "interval ../typed/durations.xlsx --column wait --range 0,7200 --at 1|mean|600|read as seconds",
                "quantile appended.csv --column elapsed --p 0.5|t|3|1 repeated header",
                "quantile timings.json --column times --where command=old --p 0.5|t|30|kept 30 of 60",
                "interval fastparquet-lz4.parquet|mean|0.5|",
                "interval null-page.parquet --skip-missing|mean|0.5|skipped 2",
                "interval series-split-noindex.json --column x|mean|0.4|",
                "interval arrays.xlsx --column looked_up|mean|0.5|"
            })
    void reads(String command, String column, double value, String note) {
        Outcome outcome = Outcome.onData("logs", command);
        assertThat(outcome.last(column)).isCloseTo(value, within(1e-9));
        assertThat(outcome.err()).contains(note == null ? "" : note);
    }

    @Test
    void theAdviceFitsTheLog() {
        String points = "quantile points.jsonl --column data.value --where metric=wait --p 0.5";
        Outcome.onData("logs", points).refused("line 1", "--where type=Point");
        assertThat(Outcome.onData("logs", points + " --where type=Point").last("t"))
                .isEqualTo(2);
        Outcome.onData("logs", "quantile samples.jtl --column t --p 0.5").refused("XML is not read");
    }

    @Test
    void aListGivesARowForEachValue() {
        String lists = "{\"k\":\"a\",\"y\":[1,0,1]}\n{\"k\":\"b\",\"y\":[0]}\n";
        assertThat(Outcome.of(lists, "compare - --column y --group k --format csv")
                        .column("n"))
                .startsWith("3", "1");
        assertThat(Outcome.of("{\"k\":\"a\",\"y\":[1,0,1]}", "interval - --column y --where k=a --format csv")
                        .last("t"))
                .isEqualTo(3);
        Outcome.of(lists.repeat(20), "interval - --column y").refused("hold a list", "--trust units");
        Outcome.of("{\"y\":[1,null]}\n{\"y\":[0]}", "interval - --column y").refused("missing");
    }

    @Test
    void anEndlessValueMustBeClippedForAMean() {
        String rows = "n,ms\n1,10\n2,timeout\n3,\n";
        String command = "interval - --column ms --map timeout=inf --fill inf --format csv --range ";
        assertThat(Outcome.of(rows, command + "0,100 --clip").last("mean")).isEqualTo(70);
        Outcome.of(rows, command + "0,100").refused("--fill");
        Outcome.of(rows, command + "0,inf --side lower").refused("line 3", "not a finite number");
    }

    @Test
    void aDeltaTableIsRefused(@TempDir Path table) throws IOException {
        Path part = Files.copy(Path.of("src/test/resources/data/logs/fastparquet-lz4.parquet"), table.resolve("a"));
        Path other = Files.copy(part, table.resolve("b"));
        assertThat(Outcome.of("", "interval --format csv", table).last("t")).isEqualTo(8);
        Files.createDirectory(table.resolve("_delta_log"));
        Outcome.of("", "interval", table).refused("Delta", "to_parquet");
        Outcome.of("", "interval", part, other).refused("Delta");
    }
}
