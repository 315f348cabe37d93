package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.harness.experiment.Publisher;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.TableDiff;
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
                "format-2/stopping",
                "format-4/mean",
                "format-4/quantile",
                "format-4/policy",
                "format-4/vector"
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
        Outcome.of("", "diff", copy, Studies.run(directory, Files.readString(release.resolve(kind + ".yaml"))))
                .succeeded();
    }

    /** A new run of these differs by design: it records each plan's step, and gives no time under the null. */
    @ParameterizedTest
    @ValueSource(strings = {"plans", "no-effect"})
    void aResultKeepsTheTablesOfItsRules(String name) {
        Path result = RELEASED.resolve("format-4/results/" + name);
        assertThat(Outcome.of("", "verify", result).succeeded().out())
                .contains("all agree")
                .doesNotContain(" 0 values");
        assertThat(Publisher.figures(result, Manifest.read(result), note -> {}).values())
                .isNotEmpty()
                .allMatch(figure -> figure.svg().contains("<svg"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "policy", "vector"})
    void aRankingThatNoNewRuleTouchesKeepsItsNumbers(String name) throws IOException {
        Path again = Studies.run(directory, Files.readString(RELEASED.resolve("format-4/" + name + ".yaml")));
        List<String> differences = new ArrayList<>();
        long compared = new TableDiff(Set.of(), row -> true, differences::add)
                .compare(
                        new TableDiff.Side(RELEASED.resolve("format-4/results/" + name + "/ranking.csv"), "then"),
                        new TableDiff.Side(again.resolve("ranking.csv"), "now"));
        assertThat(compared).isPositive();
        assertThat(differences).isEmpty();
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
