package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.output.plot.Palette;
import org.junit.jupiter.api.Test;

/** What a release wrote must open for ever, so these fixtures are never remade. */
class ReleasedScoresTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/format-2/leaderboard");

    @Test
    void scoresGiveTheStandingsThatTheReleaseDrewFromThem() {
        Scores scores = Scores.read(() -> Files.newInputStream(RELEASED.resolve(Scores.FILE)));
        List<Ranking.Entrant> entrants = Stream.of("fast-up", "hedged", "clt")
                .map(name -> new Ranking.Entrant(
                        name,
                        name,
                        Palette.of(name),
                        scores.points("short", name).orElseThrow(),
                        scores.gates().get("coverage").get(name).objection()))
                .toList();
        Ranking ranking = new Ranking(Stage.steps(10, 100), entrants, Experiment.Judging.SEEDS);
        Path standings = RELEASED.resolve("standings.csv");
        for (Ranking.Entrant entrant : entrants) {
            PairedRatio score = ranking.score(entrant).ratio();
            assertThat(score.value()).isEqualTo(Studies.number(standings, "score", "method", entrant.name()));
            assertThat(score.standardError())
                    .isCloseTo(Studies.number(standings, "score_se", "method", entrant.name()), within(1e-7));
            assertThat(Studies.column(standings, "rank", "method", entrant.name(), "status", ranking.status(entrant)))
                    .containsExactly(
                            ranking.isRanked(entrant)
                                    ? "" + ranking.score(entrant).rank()
                                    : "");
        }
        Yardstick.Terms terms = new Yardstick.Terms("t", "t", "width");
        assertThat(new RankingTables("old", ranking, "fast-up", "FastUP", terms)
                        .figure(Set.of())
                        .svg())
                .contains("hedged");
        assertThat(scores.gates().get("coverage").get("clt").chance()).isCloseTo(0.428, within(1e-3));
        assertThat(scores.gates().get("coverage-delta-0.4").get("clt").chance()).isEqualTo(0.98);
    }

    @Test
    void aTuningGivesTheSettingsThatTheReleaseChose() {
        Tuning tuning = Tuning.read(new TableReader(RELEASED.resolve(Tuning.FILE)));
        List<String> candidates =
                tuning.trials().stream().map(Tuning.Trial::method).toList();
        assertThat(tuning.of("anytime", 10_000).chosen(candidates)).hasSize(14).containsEntry("ladder", "ladder:2");
        assertThat(tuning.of("anytime", 1_000_000).chosen(candidates))
                .hasSize(13)
                .containsEntry("ladder", "ladder:6");
    }
}
