package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.Warnings;
import org.csbench.internal.io.TableWriter;

/** {@code standings.csv}. */
final class Standings {
    static final String NOT_RUN = "not run";

    private Standings() {}

    static void write(List<Division> divisions, List<Board> unrun, Path directory) {
        try (TableWriter table = new TableWriter(
                directory.resolve("standings.csv"), "track,division,method,score,score_se,rank,status,case,warning")) {
            for (Division division : divisions) {
                Ranking ranking = division.ranking();
                for (Entrant entrant : ranking.entrants()) {
                    PairedRatio score = ranking.score(entrant).orElse(PairedRatio.NONE);
                    table.text(division.track().name)
                            .whole(division.leg().horizon())
                            .text(entrant.name());
                    table.exact(score.value()).derived(score.standardError());
                    table.text(ranking.rank(entrant).map(String::valueOf).orElse(""))
                            .text(ranking.status(entrant))
                            .text(division.track().variant)
                            .text(Warnings.line(ranking, entrant, division.track().baseline))
                            .endRow();
                }
            }
            for (Board board : unrun) {
                for (String method : board.able(board.track.field)) {
                    table.text(board.track.name).whole(board.leg.horizon()).text(method);
                    table.text("")
                            .text("")
                            .text("")
                            .text(NOT_RUN)
                            .text(board.track.variant)
                            .text("")
                            .endRow();
                }
            }
            table.commit();
        }
    }
}
