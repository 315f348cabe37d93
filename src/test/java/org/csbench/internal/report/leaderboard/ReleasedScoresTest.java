package org.csbench.internal.report.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.csbench.internal.experiment.Studies;
import org.csbench.internal.page.Html;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.ranking.PairedRatio;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.RankingTables;
import org.junit.jupiter.api.Test;

/** What a release wrote must open for ever, so these fixtures are never remade. */
class ReleasedScoresTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/format-2/leaderboard");

    @Test
    void scoresGiveTheStandingsThatTheReleaseDrewFromThem() {
        Scores scores = Scores.read(RELEASED.resolve(Scores.FILE));
        List<Ranking.Entrant> entrants = Stream.of("fast-up", "hedged", "clt")
                .map(name -> new Ranking.Entrant(
                        name,
                        name,
                        Palette.of(name),
                        scores.points("short", name),
                        scores.gates().get("coverage").get(name).objection()))
                .toList();
        Ranking ranking = new Ranking(List.of(10L, 100L), entrants);
        Path standings = RELEASED.resolve("standings.csv");
        for (Ranking.Entrant entrant : entrants) {
            PairedRatio score = ranking.score(entrant).orElseThrow();
            assertThat(score.value()).isEqualTo(Studies.number(standings, "score", "method", entrant.name()));
            assertThat(score.standardError())
                    .isCloseTo(Studies.number(standings, "score_se", "method", entrant.name()), within(1e-7));
            assertThat(Studies.column(standings, "rank", "method", entrant.name(), "status", ranking.status(entrant)))
                    .containsExactly(ranking.rank(entrant).map(String::valueOf).orElse(""));
        }
        assertThat(new Html().write(List.of(new RankingTables("old", ranking, "fast-up", "FastUP").chart("widths"))))
                .contains("<svg", "data-curve=\"hedged\"");
    }

    @Test
    void aTuningGivesTheSettingsThatTheReleaseChose() {
        Tuning tuning = Tuning.read(RELEASED.resolve(Tuning.FILE));
        assertThat(tuning.chosen().get("ladder")).isEqualTo(Map.of(10_000L, "ladder:2", 1_000_000L, "ladder:6"));
        assertThat(tuning.candidates("grapa")).hasSize(6);
    }
}
