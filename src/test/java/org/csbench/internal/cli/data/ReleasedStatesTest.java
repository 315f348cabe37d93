package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.io.Numbers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A released state holds digests of ids and rows as each format spelt them, and must still know them again. */
class ReleasedStatesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/state/ids");

    @TempDir
    Path directory;

    private Outcome resume(String name, String command, String file) throws IOException {
        Path state = directory.resolve(name);
        if (Files.notExists(state)) {
            Files.copy(FIXTURES.resolve(name + ".state"), state);
        }
        return Outcome.of("", command + " --trust units --format csv --state", state, FIXTURES.resolve(file));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/state/ids/resumed.csv", numLinesToSkip = 1)
    void resumesAsTheReleaseDid(
            String name, String format, String command, long t, double mean, double lower, double upper)
            throws IOException {
        Outcome resumed = resume(name, command, "tuesday." + format);
        assertThat(resumed.err()).contains("passed over 24 ids").doesNotContain("another value");
        assertThat(resumed.last("t")).isEqualTo(t);
        assertThat(resumed.last("mean")).isCloseTo(mean, within(1e-12));
        assertThat(resumed.last("lower")).isCloseTo(lower, within(1e-7));
        assertThat(resumed.last("upper")).isCloseTo(upper, within(1e-7));
        Outcome again = resume(name, command, "tuesday." + format);
        assertThat(again.err()).contains("passed over 40 ids").doesNotContain("another value");
        assertThat(again.out()).isEqualTo(resumed.out());
    }

    /** With a method named or not, a state keeps the one that it began with, and gives the release's table. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/state/version-3/commands.txt", delimiter = '|')
    void everyCommandResumesWithTheMethodAndNumbersThatItHad(String name, String command) throws IOException {
        Path folder = FIXTURES.resolveSibling("version-3");
        Path state = Files.copy(folder.resolve(name + ".state"), directory.resolve(name));
        Outcome resumed = Outcome.of("", command + " --format csv --state", state, folder.resolve("tuesday.csv"));
        String[] expected = Files.readString(folder.resolve(name + ".csv")).split("[,\n]");
        assertThat(resumed.succeeded().out().split("[,\n]")).zipSatisfy(expected, (cell, released) -> {
            if (!cell.equals(released)) {
                assertThat(Double.parseDouble(cell)).isCloseTo(Double.parseDouble(released), within(1e-9));
            }
        });
    }

    /** The state's sample of whole rows is the same when the input is counted anew. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "parquet", "xlsx"})
    void knowsItsRowsWithoutIds(String format) throws IOException {
        resume("rows-" + format, "interval --column y", "tuesday." + format).refused("already counted");
        Path anew = directory.resolve("anew");
        Outcome.of("", "interval --column y --state", anew, FIXTURES.resolve("monday." + format))
                .succeeded();
        assertThat(Files.readAllLines(FIXTURES.resolve("rows-" + format + ".state")))
                .filteredOn(line -> line.startsWith("rows ") || line.startsWith("input "))
                .hasSize(2)
                .isSubsetOf(Files.readAllLines(anew));
    }

    @ParameterizedTest
    @CsvSource({"true, conjmix-eb", "false, drift-ladder"})
    void aStateKeepsTheDriftProofMethodThatItBeganWith(boolean released, String method) throws IOException {
        String command = "interval - --column y --id user --format csv";
        Path state = directory.resolve("state");
        StringBuilder all = new StringBuilder(Files.readString(FIXTURES.resolve("monday.csv")));
        if (released) {
            Files.copy(FIXTURES.resolve("text.state"), state);
        } else {
            Outcome.of(all.toString(), command + " --method fast-up --state", state)
                    .succeeded();
        }
        String header = all.substring(0, all.indexOf("\n") + 1);
        for (int day = 0; day < 2; day++) {
            String prefix = "day" + day + "-";
            String rows = IntStream.range(0, 300)
                    .mapToObj(user -> prefix + user + ",0,0,0.01,1,0\n")
                    .collect(Collectors.joining());
            Outcome whole = Outcome.of(all.append(rows).toString(), command + " --method " + method);
            assertThat(Outcome.of(header + rows, command + " --trust order --state", state)
                            .err())
                    .contains("drift-proof interval is " + Numbers.interval(whole.last("lower"), whole.last("upper")));
        }
    }
}
