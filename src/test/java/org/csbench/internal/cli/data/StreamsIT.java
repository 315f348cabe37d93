package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.cli.QuickJava;
import org.csbench.internal.cli.Spawned;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis commands as real processes: pipes, small heaps, locales and full disks. */
@Execution(ExecutionMode.CONCURRENT)
class StreamsIT {
    /** For millions of rows, which repay the second compiler. */
    private static final String FULL_JAVA = "\"$JAVA\" -jar \"$JAR\"";

    @TempDir
    Path directory;

    private Outcome run(String script) throws IOException, InterruptedException {
        return run(QuickJava.COMMAND, script);
    }

    private Outcome run(String command, String script) throws IOException, InterruptedException {
        return Spawned.run(
                directory, "csbench() { " + command.replace(" -jar ", " $HEAP -jar ") + " \"$@\"; }\n" + script);
    }

    @Tag("slow")
    @Test
    void aStreamAndItsPictureNeedLessMemoryThanItsValues() throws Exception {
        Outcome outcome = run(
                FULL_JAVA,
                """
                HEAP=-Xmx40m
                csbench sample bernoulli:0.25 --size 6e6 | csbench interval - --format csv --plot figure.svg
                """);
        assertThat(outcome.last("t")).isEqualTo(6e6);
        assertThat(Files.size(directory.resolve("figure.svg"))).isLessThan(1 << 20);
    }

    @Tag("slow")
    @Test
    void twentyMillionValuesPassThroughAQuantilesSmallHeap() throws Exception {
        Outcome outcome = run(
                FULL_JAVA,
                """
                HEAP=-Xmx64m
                awk 'BEGIN { srand(1); for (i = 0; i < 2e7; i++) printf "%d\\n", 1e9 * rand() }' | csbench quantile - --p 0.5,0.99 --format csv
                """);
        assertThat(outcome.last("t")).isEqualTo(2e7);
        assertThat(outcome.last("upper") - outcome.last("lower")).isBetween(1e4, 1e6);
    }

    @Test
    void aStopRuleEndsThePipelineQuietly() throws Exception {
        Outcome outcome = run("csbench sample beta:1,3 --size 1e15 | csbench interval - --stop-width 0.1");
        assertThat(outcome.succeeded().err()).contains("stopped at").doesNotContain("error");
    }

    @Test
    void aFullDiskIsAFailure() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Outcome outcome = run("echo 1 | csbench interval - --state state.txt > /dev/full");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("cannot write to standard output");
        assertThat(directory.resolve("state.txt")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesAndNumbersAreTheSameInAnyLocale() throws Exception {
        Outcome outcome = run(
                """
                printf 'Gruppe;Güte\\nÄ;0,5\\nİ;0,25\\n' > 'données é.csv'
                LC_ALL=C.UTF-8 csbench compare 'données é.csv' --group gruppe --column GÜTE > plain.txt
                HEAP='-Duser.language=tr -Duser.country=TR'
                LC_ALL=C csbench compare 'données é.csv' --group gruppe --column GÜTE | tee other.txt
                cmp plain.txt other.txt
                """);
        assertThat(outcome.succeeded().out()).contains("İ - Ä", "0.25");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anArgumentThatCannotBeDecodedIsRefused() throws Exception {
        run("printf 'city,y\\nZürich,1\\n' > f; LC_ALL=C csbench interval f --column y --where $'city!=Z\\xfcrich'")
                .refused("cannot be decoded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes 1 | tr -d '\\n'",
                "printf 'y\\n1\\n\"'; yes",
                "yes a, | tr -d '\\n'",
                "yes \"$(yes a, | head -n 19000 | tr -d '\\n')\"",
                "printf '{\"y\":'; yes '[' | tr -d '\\n'",
                "yes '' | gzip"
            })
    @Tag("slow")
    void endlessInputIsRefusedInASmallHeap(String producer) throws Exception {
        run("HEAP=-Xmx128m; set +o pipefail; (" + producer + ") 2> /dev/null | csbench interval - --column y")
                .refused("standard input, line ");
    }

    @Test
    @Tag("slow")
    void commandsOnOneStateTakeTurnsAndLoseNothing() throws Exception {
        Outcome outcome = run(
                """
                for day in 1 2 3 4; do seq -f "$day-%g,1" 20000 > $day.csv; done
                for day in 1 2 3 4; do csbench interval $day.csv --id 1 --column 2 --state s > /dev/null & done
                wait
                csbench interval 1.csv --id 1 --column 2 --state s --format csv
                """);
        assertThat(outcome.last("t")).isEqualTo(80_000);
    }

    @Test
    @Tag("slow")
    void runningOutOfMemoryWhileSavingSaysSo() throws Exception {
        Outcome outcome = run(
                """
                echo 0.25 | csbench interval - --method hedged --state s 2> /dev/null
                cp s before
                HEAP=-Xmx40m
                csbench sample beta:1,3 --size 500000 | csbench interval - --method hedged --state s || cmp s before
                """);
        assertThat(outcome.succeeded().err()).contains("the state was not saved: out of memory");
    }

    @Test
    @Tag("slow")
    void theLibrariesOfAFormatLoadOnlyForIt() throws Exception {
        Outcome outcome = run(
                """
                HEAP=-Xlog:class+load:file=classes.txt
                printf 'y\\n1\\n' | csbench interval -
                test "$(grep -c -e parquet -e fastexcel classes.txt)" = 0
                data=$PROJECT/src/test/resources/data
                csbench interval "$data/book.xlsx" --column score --trust units
                csbench interval "$data"/{snappy,gzip,zstd,lz4}.parquet --column score --trust units
                grep -q parquet classes.txt
                """);
        // The four Parquet files are read as the parts of one table, and each holds the workbook's rows.
        List<String> rows = outcome.succeeded()
                .out()
                .lines()
                .filter(line -> line.contains("0.457667"))
                .toList();
        assertThat(rows).map(row -> row.strip().split(" ", 2)[0]).containsExactly("3", "12");
    }
}
