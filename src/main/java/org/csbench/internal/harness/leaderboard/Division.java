package org.csbench.internal.harness.leaderboard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;

/**
 * One table of standings.
 *
 * @param leg the last experiment that its score covers
 * @param experiment that experiment, with the baseline alone
 * @param early on a planned track, the same methods a tenth of the way to each plan
 * @param verdicts for each method, how it did in each test of the gate, by the test's settings in words
 */
record Division(
        Track track,
        Track.Leg leg,
        Suite suite,
        Experiment experiment,
        Ranking ranking,
        Optional<Ranking> early,
        Map<String, Map<String, Gate.Ruling>> verdicts) {
    static String title(Track track, long horizon) {
        return track.title + ", to " + Numbers.grouped(horizon) + " steps";
    }

    String title() {
        return title(track, leg.horizon());
    }

    String id() {
        return track.id().replace(' ', '-') + "-" + leg.horizon();
    }

    /** Each family's title and places. A distribution that is a family of its own goes by its label. */
    List<Map.Entry<String, List<Integer>>> families() {
        return suite.families().entrySet().stream()
                .map(family -> suite.recipe().isPresent()
                        ? family
                        : Map.entry(
                                experiment
                                        .distributions()
                                        .get(family.getValue().get(0))
                                        .label(),
                                family.getValue()))
                .toList();
    }

    RankingTables tables(Ranking shown) {
        Yardstick.Terms terms = ((Yardstick) Kinds.of(experiment))
                .terms(experiment, experiment.designs().get(0));
        return new RankingTables(
                id(),
                shown,
                track.baseline,
                track.problem.describe(track.baseline).label(),
                terms);
    }

    RankingTables tables() {
        return tables(ranking);
    }
}
