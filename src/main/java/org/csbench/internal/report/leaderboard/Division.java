package org.csbench.internal.report.leaderboard;

import java.util.List;
import java.util.Optional;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.kinds.widths.Ranking;

/**
 * One table of standings.
 *
 * @param horizon the last step that its score covers
 * @param early on the planned track, the same methods a tenth of the way to each plan
 */
record Division(
        Track track, long horizon, String seeds, List<String> distributions, Ranking ranking, Optional<Ranking> early) {
    String title() {
        return switch (track) {
            case ANYTIME -> "Anytime, to " + Numbers.grouped(horizon) + " steps";
            case PLANNED -> "Planned sample size";
            case AUDIT -> "Audit, without replacement";
        };
    }
}
