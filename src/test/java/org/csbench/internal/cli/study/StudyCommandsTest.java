package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.io.Numbers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final String PLAIN =
            """
            name: x
            horizon: 30
            seeds: 0..2
            distributions: ["beta:1,3"]
            methods: [hr, cb]
            baseline: hr
            figures: {name: f, panels: ratio}
            """;

    /** For the tests that look at no figure, since drawing is most of a run's time. */
    private static final String BARE = PLAIN.replace("{name: f, panels: ratio}", "none");

    @TempDir
    static Path plain;

    @TempDir
    Path directory;

    private Outcome run(String yaml, String out, String options) throws IOException {
        return Outcome.of(
                "",
                ("run " + options).strip(),
                Files.writeString(directory.resolve("e.yaml"), yaml),
                "--out",
                directory.resolve(out));
    }

    /** Drawing is most of a run's time, so this result is made once and copied. */
    @BeforeAll
    static void runPlain() throws IOException {
        Outcome.of(
                        "",
                        "run --threads 1",
                        Files.writeString(plain.resolve("e.yaml"), PLAIN),
                        "--out",
                        plain.resolve("out"))
                .succeeded();
    }

    private Path result(String out) throws IOException {
        Path copy = Files.createDirectories(directory.resolve(out).resolve("x"));
        try (Stream<Path> files = Files.list(plain.resolve("out/x"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return copy;
    }

    private static void assertSameTables(Path first, Path second) {
        for (String table : List.of("intervals.csv", "summary.csv")) {
            assertThat(Studies.untimed(first.resolve(table)))
                    .isNotEmpty()
                    .isEqualTo(Studies.untimed(second.resolve(table)));
        }
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        String before = Files.readString(file);
        assertThat(change.apply(before)).isNotEqualTo(before);
        Files.writeString(file, change.apply(before));
    }

    @Test
    void runWritesTheContractsFilesOnAnyNumberOfThreads() throws IOException {

        run(BARE, "five", "--threads 5").succeeded();
        Path result = result("one");
        assertSameTables(result, directory.resolve("five/x"));
        assertThat(result.resolve("intervals.csv"))
                .content()
                .startsWith("distribution,seed,method,t,lower,upper,width,seconds\n");
        assertThat(result.resolve("summary.csv"))
                .content()
                .startsWith("distribution,method,t,lower,upper,width,seconds,");
        assertThat(Manifest.read(result).files())
                .contains("f.png", "f.svg", "f.pdf")
                .allMatch(file -> Files.exists(result.resolve(file)));
    }

    @Test
    void onlyWhatIsNewIsComputedAndOldFiguresGo() throws IOException {
        assertThat(run(PLAIN, "out", "--dry-run").succeeded().out()).contains("6 runs, 0 reused, 6 to compute");
        assertThat(directory.resolve("out")).doesNotExist();
        Path result = result("out");
        String grown = PLAIN.replace("[hr, cb]", "[cb, up, hr]").replace("name: f", "name: g");
        assertThat(run(grown, "out", "--dry-run").out()).contains("9 runs, 6 reused, 3 to compute");
        assertThat(run(grown, "out", "").succeeded().err()).contains("6 reused, 3 computed");
        assertThat(result.resolve("f.png")).doesNotExist();
        assertThat(run(grown.replace("{name: g, panels: ratio}", "none"), "out", "--fresh")
                        .succeeded()
                        .err())
                .contains("0 reused, 9 computed");
    }

    @Test
    void badInputHarmsNoEarlierResult() throws IOException {
        Path result = result("out");
        byte[] log = Files.readAllBytes(result.resolve("runs.log"));
        run(PLAIN + "delta: 2\n", "out", "--fresh").refused("e.yaml, line 8");
        run(PLAIN, "out", "--fresh --threads 0").refused("--threads");
        run(PLAIN, "out", "--fresh --shard 3/2").refused("I/N");
        run(PLAIN, "out", "--fresh --spark local").refused("Spark");
        assertThat(result.resolve("runs.log")).hasBinaryContent(log);
    }

    @Test
    void aProgramNeedsItsFlagAndFailsAlone() throws IOException {
        String yaml = BARE.replace("cb]", "mine]");
        run(yaml, "out", "").refused("unknown method 'mine'");
        Outcome outcome = run(yaml, "out", "--program mine=false");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("failed: mine on beta:1,3, seed 0", "3 of the runs failed");
        assertThat(run(BARE, "out", "").succeeded().err()).contains("3 reused");
        assertThat(directory.resolve("out/x/failures.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "kind: widths, widths",
        "kind: coverage, coverage",
        "'kind: gate; figures: {name: g, panels: weights}', g",
        "kind: wealth; at: 5, wealth",
        "kind: stopping; stop-excludes: 0.9, stopping"
    })
    void everyKindPlotsAndVerifiesFromItsSummariesAlone(String keys, String figure) throws IOException {
        run(PLAIN.substring(0, PLAIN.indexOf("baseline")) + keys.replace("; ", "\n"), "out", "")
                .succeeded();
        Path result = directory.resolve("out/x");
        byte[] drawn = Files.readAllBytes(result.resolve(figure + ".svg"));
        for (String file : List.of(
                "runs.log", figure + ".svg", Kinds.of(Manifest.read(result).experiment()).runTable)) {
            Files.delete(result.resolve(file));
        }
        Outcome.of("", "plot", result).succeeded();
        assertThat(result.resolve(figure + ".svg")).hasBinaryContent(drawn);
        assertThat(Outcome.of("", "verify", result).succeeded().out()).contains("2 of 2 cells", "all agree");
        assertThat(Outcome.of("", "verify --sample 1", result).succeeded().out())
                .contains("1 of 2 cells")
                .doesNotContain(" 0 values");
    }

    @Test
    void verifyAndDiffReportWhatDiffers() throws IOException {
        Path first = result("a");
        Path second = result("b");
        edit(second.resolve("manifest.json"), text -> text.replaceFirst("\"digest\": \"\\w+", "\"digest\": \"older"));
        Outcome.of("", "diff", directory.resolve("a"), directory.resolve("b")).succeeded();
        assertThat(Outcome.of("", "verify", second).succeeded().err()).contains("other code");

        String upper = Studies.column(second.resolve("intervals.csv"), "upper", "method", "hr", "seed", "1", "t", "20")
                .get(0);
        edit(
                second.resolve("intervals.csv"),
                text -> text.replace(upper, Double.toString(Double.parseDouble(upper) - 3e-9)));
        edit(second.resolve("summary.csv"), text -> text.replaceFirst(".*,cb,7,.*\n", ""));
        for (Outcome outcome : List.of(Outcome.of("", "verify", second), Outcome.of("", "diff", first, second))) {
            assertThat(outcome.status()).isOne();
            assertThat(outcome.out())
                    .contains("seed 1, method hr, t 20): upper is", upper, "method cb, t 7): the row is only in");
        }
    }

    @Test
    void aSweepAgainstNoSweepIsOneDifferenceInEachTable() throws IOException {
        Path swept = Studies.run(directory, BARE + "delta: [0.05, 0.1]\n");
        Outcome outcome = Outcome.of("", "diff", result("a"), swept);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.out())
                .contains("summary.csv: column 'delta' is only in B")
                .doesNotContain(", line ");
    }

    @Test
    void aDamagedResultIsRefusedByFileAndLine() throws IOException {
        Path result = result("out");
        edit(result.resolve("summary.csv"), text -> text.replace(",cb,7,", ",cb,seven,"));
        Outcome.of("", "plot", result).refused("summary.csv, line 38", "not a number");
        edit(result.resolve("summary.csv"), text -> text.replace(",cb,seven,", ",cb,"));
        Outcome.of("", "plot", result).refused("summary.csv, line 38");
        edit(result.resolve("manifest.json"), text -> text.replace("\"name\": \"f\"", "\"name\": \"../f\""));
        Outcome.of("", "plot", result).refused("manifest.json, line", "file name");
        edit(result.resolve("manifest.json"), text -> text.replace("\"format\": " + Manifest.FORMAT, "\"format\": 99"));
        Outcome.of("", "verify", result).refused("format 99");
        Outcome.of("", "diff", result, directory.resolve("none")).refused("format 99");
    }

    @Test
    void shardsMergeIntoTheUnshardedTablesOrNotAtAll() throws IOException {
        Path merged = directory.resolve("merged");
        Path parts = directory.resolve("parts");
        run(BARE, "parts", "--shard 0/3").succeeded();
        run(BARE, "parts", "--shard 1/3").succeeded();
        Outcome.of("", "merge", parts, "--out", merged).refused("missing shards of 'x': 2/3");
        run(BARE + "delta: 0.1\n", "parts", "--shard 2/3").succeeded();
        Outcome.of("", "merge", parts, "--out", merged).refused("mismatched");
        run(BARE, "parts", "--shard 2/3").succeeded();
        Outcome.of("", "merge", parts, parts.resolve("x/shard-1-of-3"), "--out", merged)
                .refused("shard 1/3 is doubled");
        Path log = parts.resolve("x/shard-1-of-3/runs.log");
        Files.write(log, Arrays.copyOf(Files.readAllBytes(log), (int) Files.size(log) - 1));
        Outcome.of("", "merge", parts, "--out", merged).refused("shard 1/3 is unfinished");
        assertThat(merged).doesNotExist();

        assertThat(run(BARE, "parts", "--shard 1/3").succeeded().err()).contains("1 computed");
        Outcome.of("", "merge", parts, "--out", merged).succeeded();
        assertSameTables(merged.resolve("x"), result("whole"));
        Files.writeString(merged.resolve("x/failures.csv"), "mine");
        Outcome.of("", "merge", parts, "--out", merged).refused("failures.csv", "--out");
    }

    @Test
    void partsShareKeysAndOnePageOfClaimsAndFigures() throws IOException {
        String paper =
                """
        name: p
        title: A paper
        horizon: 30
        seeds: 0..19
        side: lower
        distributions: "bernoulli:{0.5,0.9}"
        methods: [hedged-ci, hoeffding]
        plan: [10, 30]
        parts:
          - name: fixed
            figures: {name: f, panels: [cdf, plans], rows: {distributions: "bernoulli:0.9"}}
            claims: {says: It wins, methods: hedged-ci, than: hoeffding, distributions: "bernoulli:0.9"}
          - {name: test, kind: stopping, plan: 30, stop-excludes: 0.5, figures: {name: g, panels: power}}
        """;
        Path page = Files.writeString(
                Files.createDirectory(directory.resolve("out")).resolve("p.md"), "mine");
        run(paper, "out", "").refused("p.md", "--out");
        Files.delete(page);
        assertThat(run(paper, "out", "").succeeded().out())
                .containsPattern("It wins +holds")
                .containsPattern("Bernoulli\\(0.5\\) +type I error +30 ");
        assertThat(page).content().contains("# A paper", "| It wins | holds", "(p-fixed/f.png)", "(p-test/g.png)");
        assertThat(directory.resolve("out/p-fixed/report.html")).content().contains("It wins");
        List<Double> lower = Studies.column(
                        directory.resolve("out/p-fixed/intervals.csv"),
                        "lower",
                        "method",
                        "hedged-ci",
                        "distribution",
                        "bernoulli:0.9",
                        "plan",
                        "10",
                        "t",
                        "10")
                .stream()
                .map(Double::valueOf)
                .sorted()
                .toList();
        assertThat(Studies.column(
                        directory.resolve("out/p-fixed/bounds.csv"),
                        "lower",
                        "method",
                        "hedged-ci",
                        "distribution",
                        "bernoulli:0.9",
                        "plan",
                        "10"))
                .hasSize(101)
                .satisfies(levels -> IntStream.rangeClosed(1, 20)
                        .forEach(i ->
                                assertThat(Double.valueOf(levels.get(5 * i))).isEqualTo(lower.get(i - 1))));
        Outcome.of("", "verify", directory.resolve("out")).succeeded();
    }

    @Test
    void initOverwritesNothing() {
        Path file = directory.resolve("mine.yaml");
        Outcome.of("", "init", file).succeeded();
        Outcome.of("", "run --dry-run", file).succeeded();
        assertThat(directory.resolve("experiment.schema.json")).exists();
        Outcome.of("", "init", file).refused("already exists");
    }

    @Test
    void aComparisonEndsInItsRankingAndReports() throws IOException {
        Outcome outcome = run(PLAIN.replace("[hr, cb]", "[hr, 'lbup:{1,3}']").replace("0..2", "0..19"), "out", "")
                .succeeded();
        assertThat(outcome.out())
                .containsPattern("(?m)^\\d=? +HR +1.000 ± 0.000")
                .contains("The best setting of lbup is 'lbup:3'.");
        assertThat(Manifest.read(directory.resolve("out/x")).files())
                .contains("ranking.csv", "report.html", "report.md", "report.tex", "table.tex", "ranking.pdf")
                .allMatch(file -> Files.exists(directory.resolve("out/x").resolve(file)));
        assertThat(directory.resolve("out/x/report.html"))
                .content()
                .contains("Lower is better", "The figure f", "δ = 0.05; 20 seeds (0..19); 30 steps");
    }

    @Test
    void everyFormOfATableCarriesItsWarnings() throws IOException {
        String drifting =
                "{name: x, horizon: 1000, seeds: 0..9, distributions: 'drift:0.1,0.9,1000', methods: [conjmix-eb, hedged], figures: none}";
        String warning = "Warning: Hedged missed the mean too often";
        assertThat(run(drifting, "out", "").succeeded().out()).contains(warning).doesNotContain("0.000 ±");
        for (String file : List.of("table.tex", "report.tex", "report.md", "report.html")) {
            assertThat(directory.resolve("out/x").resolve(file)).content().contains(warning);
        }
    }

    @Test
    void pipedProgressIsALineEachHalfMinute() {
        Workload workload = new Workload(
                Studies.read(directory, PLAIN, Studies.registry()), Studies.registry(), run -> true, run -> false);
        StringWriter said = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Consumer<Run> progress =
                Progress.lines(workload, new PrintWriter(said), () -> clock.getAndAdd(11_000_000_000L));
        IntStream.range(0, 6).forEach(run -> progress.accept(Run.failed(run, "", "")));
        assertThat(said.toString().lines()).containsExactly("x: 3 of 6 runs", "x: 6 of 6 runs");
    }

    @Test
    void thePriceOfPeekingIsTheWidthOverTheNormalOne() throws IOException {
        String out = run(BARE, "out", "").succeeded().out();
        double normal = 2 * 1.959964 * Math.sqrt(3.0 / 80 / 30);
        double width = Studies.number(directory.resolve("out/x/summary.csv"), "width", "method", "hr", "t", "30");
        assertThat(out).containsPattern("HR +1.000 ± 0.000 +" + Numbers.fixed(width / normal, 2));
    }

    @Test
    void inAnAuditTheNormalIntervalShrinksToo() throws IOException {
        String out = run(BARE.replace("hr", "hedged").replace("cb", "fast-up") + "population: 30\n", "out", "")
                .succeeded()
                .out();
        double normal = 2 * 1.959964 * Math.sqrt(3.0 / 80 / 10 * 20 / 29);
        double width = Studies.number(directory.resolve("out/x/summary.csv"), "width", "method", "hedged", "t", "10");
        assertThat(out)
                .contains("× normal at t = 10")
                .containsPattern("Hedged +1.000 ± 0.000 +" + Numbers.fixed(width / normal, 2));
    }

    @Test
    void plansAndPopulationsAreSweptLikeDeltas() throws IOException {
        String keys = "{name: x, seeds: 0..2, distributions: 'beta:1,3', methods: [hedged-ci, ladder], ";
        run(keys + "figures: none, horizon: 100, plan: [30, 1e2], population: [50, 1e2]}", "out", "")
                .succeeded();
        Path result = directory.resolve("out/x");
        Path alone = Studies.run(directory, keys + "horizon: 50, plan: [100, 30], population: 50}");
        for (String table : List.of("summary.csv:width", "ranking.csv:ratio")) {
            String[] parts = table.split(":");
            assertThat(Studies.column(result.resolve(parts[0]), parts[1], "plan", "100", "population", "50"))
                    .isNotEmpty()
                    .isEqualTo(Studies.column(alone.resolve(parts[0]), parts[1], "plan", "100"));
        }
        assertThat(Outcome.of("", "verify --sample 3", result).succeeded().out())
                .contains("3 of 8 cells")
                .doesNotContain(" 0 values");
        run(keys + "horizon: 101, plan: 9, population: [50, 100]}", "out", "").refused("past the population of 100");
    }

    @Test
    void aSideReachesTheMethods() throws IOException {
        run(BARE + "side: lower\n", "out", "").refused("line 5", "has no one-sided form");
        run(
                        BARE.replace("[hr, cb]", "[hedged, up]").replace("baseline: hr", "baseline: up")
                                + "side: lower\n",
                        "out",
                        "")
                .succeeded();
        assertThat(Studies.column(directory.resolve("out/x/intervals.csv"), "upper"))
                .containsOnly("1.0");
    }
}
