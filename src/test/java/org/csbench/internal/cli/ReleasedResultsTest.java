package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.csbench.internal.results.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release wrote must open for ever, so these fixtures are never remade. */
class ReleasedResultsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"widths", "wealth", "coverage", "stopping"})
    void aResultPlotsVerifiesAndEqualsANewRunOfItsExperiment(String kind) throws IOException {
        Path copy = Files.createDirectory(directory.resolve("copy"));
        try (Stream<Path> files = Files.list(RELEASED.resolve("results").resolve(kind))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        Outcome.of("", "plot", copy).succeeded();
        assertThat(Manifest.read(copy).files()).allMatch(file -> Files.exists(copy.resolve(file)));
        assertThat(Outcome.of("", "verify", copy).succeeded().out())
                .contains("all agree")
                .doesNotContain(" 0 values");
        Outcome.of("", "run", RELEASED.resolve(kind + ".yaml"), "--out", directory)
                .succeeded();
        Outcome.of("", "diff", copy, directory.resolve(kind)).succeeded();
    }

    @Test
    void shardsMerge() {
        Outcome.of("", "merge", RELEASED.resolve("shards"), "--out", directory).succeeded();
        Outcome.of("", "diff", RELEASED.resolve("results/widths"), directory.resolve("widths"))
                .succeeded();
    }
}
