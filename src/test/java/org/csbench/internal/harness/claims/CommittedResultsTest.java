package org.csbench.internal.harness.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.harness.comparison.Published;
import org.csbench.internal.harness.comparison.Verifier;
import org.csbench.internal.harness.experiment.Paper;
import org.csbench.internal.harness.experiment.PaperPage;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Tenancy;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Shard;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results in the repository are those that the present code gives. */
class CommittedResultsTest {
    private static final Path RESULTS = Path.of("results");
    private static final Paper PAPER = Paper.bundled(Studies.registry(), note -> {});
    private static final int CELLS = 4;
    private static final double MOST_SECONDS_A_CELL = 0.3;

    @TempDir
    Path directory;

    static Stream<String> longResults() {
        return Manifest.resultsUnder(RESULTS).stream()
                .map(result -> RESULTS.relativize(result).toString())
                .filter(name -> name.equals("long-run") || name.startsWith("papers"));
    }

    @ParameterizedTest
    @MethodSource("longResults")
    @Tag("slow")
    void aSampleOfALongResultIsMadeAgain(String name) throws IOException {
        aSampleIsMadeAgain(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure1", "figure2", "figure3", "lbup-orders", "width-cost"})
    void aSampleIsMadeAgain(String name) throws IOException {
        Manifest manifest = Manifest.read(RESULTS.resolve(name));
        Methods methods = Methods.standard();
        Verifier verifier = new Verifier(RESULTS.resolve(name), manifest, new Registry(methods, ""));
        Experiment experiment = manifest.experiment();
        ToDoubleFunction<Experiment.Contender> seconds =
                method -> methods.describe(method.name()).cost().seconds(method.horizon())
                        * experiment.seeds().size();
        double least = experiment.methods().stream().mapToDouble(seconds).min().orElseThrow();
        BitSet cells = verifier.sample(
                least > MOST_SECONDS_A_CELL ? 1 : CELLS,
                0,
                cell -> seconds.applyAsDouble(cell.method()) <= Math.max(least, MOST_SECONDS_A_CELL));
        List<String> differences = new ArrayList<>();
        long compared = verifier.verify(cells, (workload, store) -> workload.runOn(2, store), differences::add);
        assertThat(compared).isPositive();
        assertThat(differences).as("run 'make results' if the change is meant").isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "betting", "precise", "star"})
    void aPapersResultsAndPageAreThoseOfItsFile(String name) {
        Paper paper = name.isEmpty()
                ? PAPER
                : Paper.read(Path.of("experiments/papers/" + name + ".yaml"), Studies.registry(), note -> {});
        Path root = name.isEmpty() ? RESULTS : RESULTS.resolve("papers");
        for (Study part : paper.parts()) {
            Path result = root.resolve(part.experiment().name());
            assertThat(Manifest.read(result).experiment())
                    .as("run 'make results papers'")
                    .isEqualTo(part.experiment());
            Tenancy.require(result, part.manifest(result, Shard.WHOLE));
        }
        Path page = directory.resolve("page.md");
        new PaperPage(page, paper)
                .write(paper.names().stream().map(root::resolve).toList());
        assertThat(page).hasSameBinaryContentAs(root.resolve(paper.page()));
    }

    @Test
    void theJarCarriesTheCommittedNumbersAndNoticesAChange() throws IOException {
        copySummaries();
        List<String> differences = new ArrayList<>();
        assertThat(Published.compare(directory, PAPER.names(), differences::add))
                .isGreaterThan(100_000);
        assertThat(differences).as("run 'make publish' if the change is meant").isEmpty();
        Path summary = directory.resolve("figure3/summary.csv");
        Files.writeString(summary, Files.readString(summary).replaceFirst("(bernoulli:0.25,hr,100,)[^,]+", "$10.0"));
        Published.compare(directory, PAPER.names(), differences::add);
        assertThat(differences).singleElement().asString().contains("method hr, t 100");
    }

    private void copySummaries() throws IOException {
        for (String name : PAPER.names()) {
            Files.createDirectory(directory.resolve(name));
            for (String file : List.of(Manifest.FILE, Tables.SUMMARY)) {
                Files.copy(
                        RESULTS.resolve(name).resolve(file),
                        directory.resolve(name).resolve(file));
            }
        }
    }
}
