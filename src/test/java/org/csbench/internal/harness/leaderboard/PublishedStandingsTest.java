package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.csbench.internal.harness.experiment.Studies.column;
import static org.csbench.internal.harness.leaderboard.Boards.publish;
import static org.csbench.internal.harness.leaderboard.Boards.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.output.plot.Palette;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jar carries agrees with the code and with the committed results. */
class PublishedStandingsTest {
    @TempDir
    Path directory;

    @Test
    void theFrozenSuiteNeverChangesAndSharesNothingWithOtherDraws() {
        Suite suite = Track.named("anytime", Studies.registry()).get(0).suite;
        assertThat(suite.version() + " " + Digests.of(suite.members()))
                .isEqualTo("mean-1 154f76126c242ff4a5cf89826d690845");
        assertThat(suite.families().values()).extracting(List::size).containsExactly(17, 17, 17, 17, 17, 17, 17, 2);
        Function<Suite, List<String>> laws = any -> any.names().stream()
                .limit(119)
                .map(name -> name.split(",", 2)[1])
                .toList();
        assertThat(laws.apply(suite.forTuning(1_000).orElseThrow()))
                .hasSize(119)
                .doesNotContainAnyElementsOf(laws.apply(suite));
        assertThat(laws.apply(suite.redrawn(7))).doesNotContainAnyElementsOf(laws.apply(suite));
        assertThat(suite.redrawn(7).version()).isEqualTo("mean-1 at seed 7");
    }

    @Test
    void thePublishedStandingsComeFromTheJarWithNoRun() throws IOException {
        List<String> ran = new ArrayList<>();
        Path standings = publish(
                directory.resolve("standard"), Studies.registry(), request(List.of(), List.of(), true), ran::addAll);
        assertThat(ran)
                .as("run 'csbench leaderboard' and 'make publish' after adding a method")
                .isEmpty();
        assertThat(standings).hasSameTextualContentAs(Path.of("results/leaderboard/standings.csv"));
        assertThat(standings.resolveSibling("README.md"))
                .hasSameTextualContentAs(Path.of("results/leaderboard/README.md"))
                .content()
                .contains(", ours");
        List<String> field = column(standings, "method", "track", "anytime", "division", "10000", "case", "");
        assertThat(Palette.of(field, Map.of()).values()).hasSameSizeAs(field).doesNotHaveDuplicates();
    }

    @Test
    @Tag("slow")
    void aNewcomerIsScoredAloneButTimedWithTheWholeField() {
        Path out = directory.resolve("newcomer");
        Path standings = publish(out, Studies.registry(), request(List.of("drift"), List.of("conjmix-eb:2"), false));
        assertThat(column(out.resolve("drift-widths-10000/summary.csv"), "method"))
                .containsOnly("conjmix-eb", "conjmix-eb:2");
        assertThat(column(out.resolve("times-drift-widths-10000/summary.csv"), "method"))
                .containsAll(column(standings, "method", "status", "ranked"))
                .contains("stakes");
    }

    @Test
    void aSampleOfThePublishedRatiosIsMadeAgain() {
        List<String> some = Track.named("anytime", Studies.registry()).get(0).suite.names().subList(0, 7).stream()
                .map(name -> "'" + name + "'")
                .toList();
        Path result = Studies.run(
                directory,
                "name: again; horizon: 1000; at: 1000; seeds: 0..7; methods: [fast-up, ladder]; distributions: "
                        + some);
        Scores again = Scores.none();
        try (RunLog log = RunLog.read(result, Manifest.read(result).experiment(), "code")) {
            again.add("again", Manifest.read(result), log);
        }
        Scores published = Scores.published();
        String part = published.parts().keySet().stream()
                .filter(key -> key.startsWith("widths-10000 "))
                .findFirst()
                .orElseThrow();
        assertThat(again.points("again", "ladder").orElseThrow().get(1_000L).byDistribution())
                .isEqualTo(published
                        .points(part, "ladder")
                        .orElseThrow()
                        .get(1_000L)
                        .byDistribution()
                        .subList(0, 7));
    }

    @Test
    void everyMethodWasTunedOnTheSameBudget() {
        assertThat(Tuning.published().trials().stream()
                        .collect(Collectors.groupingBy(
                                trial -> trial.track() + trial.division() + Ranking.familyOf(trial.method()),
                                Collectors.counting())))
                .containsKeys("anytime10000ladder", "anytime10000agrapa", "anytime10000dkelly")
                .allSatisfy((key, candidates) -> assertThat(candidates).isEqualTo(6));
    }
}
