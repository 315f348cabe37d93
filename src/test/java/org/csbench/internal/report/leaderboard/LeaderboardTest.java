package org.csbench.internal.report.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.csbench.internal.experiment.Studies.column;
import static org.csbench.internal.experiment.Studies.number;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.experiment.Studies;
import org.csbench.internal.io.Lock;
import org.csbench.internal.problems.Maximum;
import org.csbench.internal.results.Experiment;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaderboardTest {
    private static final String MARKUP = "<b>a&b</b>|\\input{x}_%";

    @TempDir
    static Path directory;

    private static final List<String> RAN = new ArrayList<>();

    /** Another method's intervals, at a multiple of the δ that is asked for. */
    private static Method borrowed(String name, String label, String method, double factor) {
        return new Method() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public MethodInfo describe(Arguments arguments) {
                return MethodInfo.of(label, "borrowed", Cost.constant(100));
            }

            @Override
            public Procedure start(Arguments arguments, Settings settings) {
                ConfidenceSequence inner = ConfidenceSequence.of(method, Math.min(0.99, factor * settings.delta()));
                return new Estimator() {
                    @Override
                    public void observe(double y) {
                        inner.observe(y);
                    }

                    @Override
                    public double lower() {
                        return inner.lower();
                    }

                    @Override
                    public double upper() {
                        return inner.upper();
                    }
                };
            }
        };
    }

    private static Path publish(Path out, Registry registry, List<Track> tracks, List<String> named) {
        Runner runner = new Runner(
                registry,
                false,
                (workload, store) -> {
                    RAN.addAll(workload.experiment().methodNames());
                    workload.runOn(2, store);
                },
                answer -> {},
                note -> {});
        try (Lock unused = Lock.onDirectory(out, note -> {})) {
            assertThat(new Leaderboard(runner, out).publish(tracks, named, answer -> {}))
                    .isTrue();
        }
        return out.resolve("standings.csv");
    }

    @BeforeAll
    static void run() {
        Registry registry = Studies.registry(
                borrowed("marked", MARKUP, "hr", 1),
                borrowed("twice", "Twice", "sided-up", 2),
                Studies.scripted("unsound", (t, y) -> new double[] {0, 1.5}));
        Track small = Track.named("anytime", registry)
                .on(List.of("bernoulli:0.5", "beta:2,2"), Optional.of("0..19"), Optional.of(100L));
        publish(directory, registry, List.of(small), List.of("marked", "twice", "unsound", "clt", "cb"));
    }

    @Test
    void onlyAMethodThatPassesTheGateIsRanked() {
        Path standings = directory.resolve("standings.csv");
        assertThat(column(standings, "method", "status", "ranked")).containsExactly("fast-up", "marked", "cb");
        assertThat(column(standings, "rank", "status", "ranked")).containsExactly("1", "2", "3");
        assertThat(column(standings, "method", "status", "fails coverage", "rank", ""))
                .containsExactlyInAnyOrder("twice", "clt");
        assertThat(column(standings, "method", "status", "fails check")).containsExactly("unsound");
        assertThat(column(standings, "division")).containsOnly("100");
    }

    @Test
    void aScoreIsTheRatioOfAnOrdinaryExperiment() throws IOException {
        Path ranking = Studies.run(
                        Files.createDirectory(directory.resolve("plain")),
                        "name: x; horizon: 100; seeds: 0..19; distributions: [bernoulli:0.5, 'beta:2,2']; methods: [fast-up, cb]")
                .resolve("ranking.csv");
        assertThat(number(directory.resolve("standings.csv"), "score", "method", "cb"))
                .isCloseTo(number(ranking, "ratio", "method", "cb", "t", "all"), within(1e-12));
        assertThat(number(directory.resolve("standings.csv"), "score_se", "method", "cb"))
                .isCloseTo(number(ranking, "ratio_se", "method", "cb", "t", "all"), within(1e-5));
    }

    @Test
    void validMethodsTogetherPassNinetyNineTimesInAHundred() {
        double cell = DoubleStream.of(Gate.SCORED_DELTA, Gate.LARGE_DELTA)
                .map(delta -> {
                    BinomialDistribution misses = new BinomialDistribution(Gate.RUNS, delta);
                    return IntStream.rangeClosed(0, Gate.RUNS)
                            .filter(count -> Gate.isTooMany(count, Gate.RUNS, delta))
                            .mapToDouble(misses::probability)
                            .sum();
                })
                .sum();
        long verdicts = Scores.published().gates().values().stream()
                .mapToLong(Map::size)
                .sum();
        // Each verdict also rests on 'csbench check', which wrongs a valid method at most once in 10,000 times.
        assertThat(cell * Gate.DISTRIBUTIONS.size()).isLessThan(Gate.FALSE_ALARM);
        assertThat(verdicts * (cell * Gate.DISTRIBUTIONS.size() + 1e-4)).isBetween(0.004, 0.01);
    }

    @Test
    void theStandardStandingsComeFromTheJarWithNoRun() {
        RAN.clear();
        Registry registry = Studies.registry();
        Path standings = publish(directory.resolve("standard"), registry, Track.bundled(registry), List.of());
        assertThat(RAN)
                .as("run 'make leaderboard publish' after adding a method")
                .isEmpty();
        assertThat(standings).hasSameTextualContentAs(Path.of("results/leaderboard/standings.csv"));
    }

    @Test
    void noTuningDistributionIsANearTwinOfATestOne() {
        Function<String, List<Experiment.Origin>> suite = set -> Studies.read(
                        directory,
                        "name: x; horizon: 1; seeds: 0; methods: hr; distributions: " + set,
                        Studies.registry())
                .experiment()
                .distributions();
        ToDoubleFunction<Experiment.Origin> edge = origin -> Math.min(origin.mean(), 1 - origin.mean());
        for (Experiment.Origin tuning : suite.apply("$tuning-suite")) {
            assertThat(suite.apply("$test-suite")).allSatisfy(test -> assertThat(Math.max(
                            Math.abs(Math.log(edge.applyAsDouble(test) / edge.applyAsDouble(tuning))),
                            Math.abs(Math.log(test.deviation() / tuning.deviation()))))
                    .as(tuning.name() + " and " + test.name())
                    .isBetween(Math.log(1.3), 10.0));
        }
    }

    @Test
    void everyMethodWasTunedOnTheSameBudget() {
        Tuning tuning = Tuning.published();
        assertThat(tuning.chosen().keySet())
                .contains("ladder", "agrapa", "dkelly")
                .allSatisfy(family -> assertThat(tuning.candidates(family)).hasSize(6));
    }

    private static Path publishFile(String name, Registry registry, String keys) throws IOException {
        Path file = Files.writeString(
                directory.resolve(name + ".yaml"),
                "{name: " + name + ", title: T, about: A, divisions: {horizon: 100, seeds: 0..9}, " + keys + "}");
        return publish(directory.resolve(name), registry, List.of(Track.named(file.toString(), registry)), List.of());
    }

    @Test
    void aNewTrackIsOneFile() throws IOException {
        Path standings = publishFile(
                "strict",
                Studies.registry(),
                "baseline: prpl-eb, suite: 'beta:2,2', settings: {delta: 0.001, side: upper}, field: [hr, prpl-hoeffding]");
        Path ranking = Studies.run(
                        directory,
                        "name: same; horizon: 100; seeds: 0..9; distributions: 'beta:2,2'; delta: 0.001; side: upper; methods: [prpl-eb, prpl-hoeffding]")
                .resolve("ranking.csv");
        assertThat(column(standings, "method", "track", "strict", "status", "ranked"))
                .containsExactlyInAnyOrder("prpl-eb", "prpl-hoeffding");
        assertThat(number(standings, "score", "method", "prpl-hoeffding"))
                .isCloseTo(number(ranking, "ratio", "method", "prpl-hoeffding", "t", "all"), within(1e-12));
        assertThatThrownBy(() -> publishFile(
                        "wrong",
                        Studies.registry(),
                        "baseline: hr, suite: 'beta:2,2', field: cb,\nsettings: {delta: 2}"))
                .hasMessageContaining("wrong.yaml, line 2");
    }

    @Test
    void aNewProblemIsRankedAndGated() throws IOException {
        Path standings = publishFile(
                "maxima",
                Maximum.REGISTRY,
                "problem: maximum, baseline: 'margin:20', suite: [top-3, top-50], field: $all");
        assertThat(column(standings, "method", "status", "ranked")).containsExactly("margin:12", "margin:20");
        assertThat(column(standings, "method", "status", "fails coverage")).containsExactly("margin:0");
    }

    @Test
    void aNameStaysText() throws IOException {
        assertThat(Files.readString(directory.resolve("index.html")))
                .contains("&lt;b&gt;a&amp;b")
                .doesNotContain("<b>", "src=", "href=\"h");
        assertThat(Files.readString(directory.resolve("README.md")))
                .contains("&lt;/b&gt;\\|\\\\input")
                .doesNotContain("<b>");
        assertThat(Files.readString(directory.resolve("leaderboard.tex")))
                .contains("$\\backslash$input\\{x\\}\\_\\%")
                .doesNotContain("\\input");
    }

    @Test
    void thePageWorksInABrowserOnAPhoneAndWithoutScripts() throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium"))),
                "needs chromium");
        Path reader = Files.copy(Path.of("src/test/resources/page/reader.html"), directory.resolve("reader.html"));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom",
                reader.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path seen = directory.resolve("seen.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(seen.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(Files.readString(seen))
                .contains(
                        "without scripts: 6 rows, 0 controls",
                        "fits the phone: true",
                        "widest first: unsound",
                        "curve before and after a tick: false true",
                        "ticked alone: 4 rows",
                        "distribution before and after a click: false true");
    }
}
