package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.csbench.internal.harness.experiment.Studies.column;
import static org.csbench.internal.harness.experiment.Studies.number;
import static org.csbench.internal.harness.leaderboard.Boards.publish;
import static org.csbench.internal.harness.leaderboard.Boards.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.NamedMethod;
import org.csbench.Side;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.csbench.spi.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaderboardTest {
    private static final String MARKUP = "<b>a&b</b>|\\input{x}_%";

    private static final Registry REGISTRY = Studies.registry(
            Studies.scripted("marked", MARKUP, Cost.constant(10), (t, y) -> new double[] {0, 1}),
            Studies.scripted("unsound", (t, y) -> new double[] {0, 9}),
            Studies.scripted("order-2", (t, y) -> new double[] {0, 1}),
            Studies.scripted("order-10", (t, y) -> new double[] {0, 1}),
            Cheat.spending("ladder:2", delta -> 3 * delta).named("thrice"));

    @TempDir
    static Path directory;

    private static Path board;

    private static String track(String name, String keys) throws IOException {
        return Files.writeString(
                        directory.resolve(name + ".yaml"),
                        "{name: " + name
                                + ", title: T, about: A, divisions: {horizon: 300, seeds: 0..9, gate-seconds: 0.01}, "
                                + keys + "}")
                .toString();
    }

    private static Path publishFile(String name, Registry registry, String keys, String... entered) throws IOException {
        return publish(directory.resolve(name), registry, request(List.of(track(name, keys)), List.of(entered), false));
    }

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(
                directory.resolve("small.yaml"),
                "{version: small-1, seed: 1, tuning-seed: 2, each-family: 3, prefix: 'reseed:#,', families: {coins: 'bernoulli:<0.2..0.5>', humps: 'beta:<5..9>,<5..9>'}}");
        List<String> tracks = List.of(
                track(
                        "first",
                        "baseline: fast-up, suite: small.yaml, field: [cb, hr, clt, thrice, marked, order-10, order-2, unsound]"),
                track("second", "baseline: fast-up, suite: small.yaml, field: [hedged, hr], settings: {side: lower}"));
        board = publish(directory.resolve("board"), REGISTRY, request(tracks, List.of(), false));
    }

    @Test
    void onlyAMethodThatPassesTheGateIsRanked() {
        assertThat(column(board, "method", "track", "first", "status", "ranked"))
                .startsWith("fast-up", "hr", "cb")
                .hasSize(6);
        assertThat(column(board, "rank", "track", "first", "status", "ranked"))
                .containsExactly("1", "2", "3", "4", "4", "4");
        assertThat(column(board, "method", "track", "first", "status", "fails coverage", "rank", ""))
                .containsExactlyInAnyOrder("thrice", "clt");
        assertThat(column(board, "method", "status", "fails check")).containsExactly("unsound");
        assertThat(column(board, "division")).containsOnly("300");
    }

    @Test
    void anEntrantThatCannotEnterHasARowThatSaysWhy() throws IOException {
        assertThat(column(board, "status", "track", "second", "method", "marked"))
                .containsExactly("cannot enter: has no one-sided form");
        Registry registry = Studies.registry(Studies.scripted("plain", (t, y) -> new double[] {0, 1}));
        Path drift =
                publishFile("moving", registry, "baseline: mineiro, suite: 'beta:2,2', needs: drift, field: mineiro");
        assertThat(column(drift, "status", "method", "plain")).containsExactly("cannot enter: does not declare drift");
        assertThatThrownBy(() ->
                        publish(directory.resolve("none"), registry, request(List.of("policy"), List.of(), false)))
                .hasMessageContaining("none of these tracks is for the problem of 'plain'");
    }

    @Test
    void aGuaranteeIsNeverTheMethodsOwnWord() {
        Registry registry = Studies.registry(
                bettor("plain", UnaryOperator.identity()), bettor("bold", settings -> Options.USUAL.withDelta(0.5)));
        Problem mean = registry.problems().get(0);
        assertThat(Stream.of("plain", "bold", "halley:0.5", "hedged", "gaffke", "box:plain", "box:bold", "facets")
                        .map(method -> Guarantee.of(
                                registry.problemOf(List.of(method)), method, new Design(0.05, 0, Side.BOTH, 100), mean))
                        .map(guarantee -> (guarantee.kind() + " " + guarantee.source()).strip()))
                .containsExactly(
                        "by construction",
                        "tested",
                        "by construction",
                        "proved Waudby-Smith and Ramdas",
                        "tested",
                        "proved the union bound",
                        "tested",
                        "proved the union bound");
        assertThat(column(board, "guarantee", "track", "first", "method", "cb")).containsExactly("proved");
        assertThat(board.resolveSibling("table.tex")).content().contains("guarantee", "proved (Ryu and Bhatt)");
    }

    /** Bets nothing, under the settings that it makes of those it is given. */
    private static Method bettor(String name, UnaryOperator<Settings> altered) {
        Bettor idle = new Bettor() {
            @Override
            public double bet(double m) {
                return 0;
            }

            @Override
            public void observe(double y, double m, double bet) {}
        };
        return new NamedMethod(name, settings -> Bettor.start(() -> idle, 0.5, altered.apply(settings)));
    }

    @Test
    void otherStandingsAreNeverReplaced() throws IOException {
        Registry registry = Studies.registry();
        Path standings = publishFile("kept", registry, "baseline: hr, suite: 'beta:2,2', field: cb");
        String before = Files.readString(standings);
        for (String keys : List.of("suite: 'beta:2,2', field: hr", "suite: 'beta:2,3', field: cb")) {
            assertThatThrownBy(() -> publishFile("kept", registry, "baseline: hr, " + keys))
                    .hasMessageContaining("--out");
        }
        assertThat(standings).hasContent(before);
        publishFile("kept", registry, "baseline: hr, suite: 'beta:2,2', field: [cb, hr-outer]");
        assertThat(column(standings, "method")).contains("cb", "hr-outer");
    }

    @Test
    void aScoreIsTheRatioOfAnOrdinaryExperimentAtQuarterDecades() {
        List<String> suite =
                Track.named(directory.resolve("first.yaml").toString(), REGISTRY).get(0).suite.names().stream()
                        .map(name -> "'" + name + "'")
                        .toList();
        Path ranking = Studies.run(
                        directory,
                        "name: plain; horizon: 300; at: [10, 18, 32, 56, 100, 178, 300]; errors: distributions; seeds: 0..9; methods: [fast-up, cb]; distributions: "
                                + suite)
                .resolve("ranking.csv");
        assertThat(number(board, "score", "method", "cb"))
                .isCloseTo(number(ranking, "ratio", "method", "cb", "t", "all"), within(1e-12));
        assertThat(number(board, "score_se", "method", "cb"))
                .isCloseTo(number(ranking, "ratio_se", "method", "cb", "t", "all"), within(1e-5));
    }

    @Test
    void aNewTrackIsOneFile() throws IOException {
        Path standings = publishFile(
                "strict",
                Studies.registry(),
                "baseline: prpl-eb, suite: 'beta:2,2', settings: {delta: 0.001, Side: upper}, field: [hr, prpl-hoeffding]");
        Path ranking = Studies.run(
                        directory,
                        "name: same; horizon: 300; at: [10, 18, 32, 56, 100, 178, 300]; seeds: 0..9; distributions: 'beta:2,2'; delta: 0.001; side: upper; methods: [prpl-eb, prpl-hoeffding]")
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
    void aMethodThatIsTooSlowForADivisionStillWinsTheSpansThatItRan() throws IOException {
        Path track = Files.writeString(
                directory.resolve("long.yaml"),
                "{name: long, title: T, about: A, baseline: cb, field: up, suite: 'beta:2,2', divisions: [{horizon: 100, seeds: 0, gate-seconds: 0.01}, {horizon: 50000, seeds: 0, gate-seconds: 0.01}]}");
        Path standings = publish(
                directory.resolve("long"), Studies.registry(), request(List.of(track.toString()), List.of(), false));
        assertThat(column(standings, "status", "method", "up")).containsExactly("ranked", "too slow");
        assertThat(standings.resolveSibling("README.md"))
                .content()
                .containsPattern("all together +\\| up at [.\\d]+ +\\| cb at 1.00");
    }

    @Test
    void aNewProblemIsRankedAndGated() throws IOException {
        Path standings = publishFile(
                "maxima",
                Studies.registry(),
                "problem: maximum, baseline: 'margin:20', suite: [top-3, top-50], field: $all");
        assertThat(column(standings, "method", "status", "ranked")).containsExactly("margin:12", "margin:20");
        assertThat(column(standings, "method", "status", "fails coverage")).containsExactly("margin:0");
    }

    @Test
    void aMethodThatPassesTheGateButMissesOnAScoredDistributionIsNotRanked() throws IOException {
        Request request = new Request(
                List.of(track("own", "baseline: hr, suite: 'beta:2,2', field: late")),
                List.of(),
                List.of(),
                List.of(),
                List.of("constant:0.5", "beta:1,3"),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                false);
        // No stream of the gate has this exact mean.
        Registry registry = Studies.registry(new Cheat(
                "late",
                "prpl-hoeffding",
                delta -> delta,
                run -> run.count() == 300 && run.mean() == 0.5 ? new Interval(0.6, 0.6) : run.interval()));
        assertThat(column(publish(directory.resolve("own"), registry, request), "status", "method", "late"))
                .containsExactly("misses the mean");
    }

    @Test
    void anEntrantIsTunedOnAnotherDrawOrEntersOneSetting() throws IOException {
        String keys = "baseline: hr, suite: small.yaml, field: cb";
        Path standings = publishFile("tuned", Studies.registry(), keys, "conjmix-eb:{0.001,1,1000}", "hr:2,2");
        assertThat(column(standings, "method")).containsExactlyInAnyOrder("hr", "cb", "hr:2,2", "conjmix-eb:1");
        assertThat(column(standings.resolveSibling(Tuning.FILE), "method", "track", "tuned"))
                .hasSize(3)
                .startsWith("conjmix-eb:1");
        assertThatThrownBy(() -> publishFile("greedy", Studies.registry(), keys, "lbup:{1..7}"))
                .hasMessageContaining("at most 6 candidates");
    }

    @Test
    void aPlanIsScoredAtItsStepAndAnAuditNearItsEnd() throws IOException {
        Path planned = publishFile(
                "told", Studies.registry(), "baseline: hr, suite: 'beta:2,2', planned: true, field: hedged-ci");
        double product = 1;
        for (int plan : new int[] {100, 300}) {
            Path alone = Studies.run(
                    directory,
                    "name: p; seeds: 0..9; distributions: 'beta:2,2'; methods: [hr, hedged-ci]; horizon: N; plan: N; at: N"
                            .replace("N", "" + plan));
            product *= number(alone.resolve("ranking.csv"), "ratio", "method", "hedged-ci", "t", "all");
        }
        assertThat(number(planned, "score", "method", "hedged-ci")).isCloseTo(Math.sqrt(product), within(1e-12));
        assertThat(Track.named("audit", REGISTRY).get(0).steps(10_000))
                .startsWith(10L, 18L)
                .endsWith(5_623L, 7_500L, 9_000L, 9_900L);
    }

    @Test
    void onlyThePublishedPageMarksOurMethods() {
        assertThat(board.resolveSibling("index.html")).content().doesNotContainPattern("\\bours\\b");
    }

    @Test
    void anEntrantsCostIsMeasuredAndNotDeclared() {
        // Its first steps are declared to take a second each, and it would not end within the test if they did.
        Registry registry = Studies.registry(
                Studies.scripted("modest", "Modest", new Cost(1e9, 1e9), (t, y) -> new double[] {0, 1}));
        assertThat(MeasuredCost.of(Track.named("anytime", registry).get(0), 10_000, "modest")
                        .seconds(10_000))
                .isLessThan(1e3);
    }
}
