package org.csbench.internal.report.leaderboard;

import java.util.List;
import java.util.Optional;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.RankingTables;

/**
 * One table of standings.
 *
 * @param leg the last experiment that its score covers
 * @param early on a planned track, the same methods a tenth of the way to each plan
 */
record Division(Track track, Track.Leg leg, List<String> distributions, Ranking ranking, Optional<Ranking> early) {
    String title() {
        return track.title() + ", to " + Numbers.grouped(leg.horizon()) + " steps";
    }

    RankingTables tables(Ranking shown) {
        return new RankingTables(
                track.name() + leg.horizon(),
                shown,
                track.baseline(),
                track.problem().describe(track.baseline()).label());
    }

    RankingTables tables() {
        return tables(ranking);
    }
}
