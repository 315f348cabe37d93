package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Manifest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release wrote must open for ever, so these fixtures are never remade. */
class ReleasedResultsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "widths",
                "wealth",
                "coverage",
                "stopping",
                "format-2/widths",
                "format-2/one-sided",
                "format-2/population",
                "format-2/wealth",
                "format-2/coverage",
                "format-2/stopping"
            })
    void aResultPlotsVerifiesAndEqualsANewRunOfItsExperiment(String fixture) throws IOException {
        Path release = RELEASED.resolve(fixture).getParent();
        String kind = Path.of(fixture).getFileName().toString();
        Path copy = Files.createDirectory(directory.resolve("copy"));
        try (Stream<Path> files = Files.list(release.resolve("results").resolve(kind))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        Outcome.of("", "plot", copy).succeeded();
        assertThat(Manifest.read(copy).files())
                .filteredOn(file -> !file.matches("report\\..*|table\\.tex"))
                .allMatch(file -> Files.exists(copy.resolve(file)));
        Outcome verified = Outcome.of("", "verify", copy).succeeded();
        assertThat(verified.out()).contains("all agree").doesNotContain(" 0 values");
        assertThat(verified.err().contains("ranking.csv is not compared"))
                .isEqualTo(Files.exists(copy.resolve("ranking.csv")));
        Outcome.of("", "run", release.resolve(kind + ".yaml"), "--out", directory)
                .succeeded();
        Outcome.of("", "diff", copy, directory.resolve(kind)).succeeded();
    }

    @ParameterizedTest
    @CsvSource({"., widths", "format-2, one-sided"})
    void shardsMerge(String release, String name) {
        Outcome.of("", "merge", RELEASED.resolve(release + "/shards"), "--out", directory)
                .succeeded();
        Outcome.of("", "diff", RELEASED.resolve(release + "/results/" + name), directory.resolve(name))
                .succeeded();
        assertThat(Studies.column(directory.resolve(name + "/ranking.csv"), "rank"))
                .contains("1");
    }
}
