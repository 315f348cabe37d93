package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.RankingTables.Column;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;

/**
 * One table of standings.
 *
 * @param early on a planned track, the same methods a tenth of the way to each plan
 * @param verdicts for each method, how it did in each test of the gate, by the test's settings in words
 */
record Division(Board board, Ranking ranking, Optional<Ranking> early, Map<String, Map<String, Gate.Ruling>> verdicts) {
    Track track() {
        return board.track;
    }

    String id() {
        return track().id().replace(' ', '-') + "-" + board.horizon;
    }

    Block folded(String part, String summary, List<Block> blocks) {
        return new Block.Folded(id() + "-" + part, summary, blocks);
    }

    /** Each family's title and places. A distribution that is a family of its own goes by its label. */
    List<Map.Entry<String, List<Integer>>> families() {
        List<Map.Entry<String, List<Integer>>> families = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> family : board.suite.families().entrySet()) {
            String label = origin(family.getValue().get(0)).label();
            families.add(board.suite.recipe().isPresent() ? family : Map.entry(label, family.getValue()));
        }
        return families;
    }

    Experiment.Origin origin(int place) {
        return board.last.distributions().get(place);
    }

    /** The id of a method's row among the definitions. */
    String definition(String method) {
        return (track().problem.family() + "-" + method).replaceAll("[^\\w.:-]", "_");
    }

    /** What a family's distributions are, and where their targets lie. */
    String describe(List<Integer> family) {
        double[] targets =
                family.stream().mapToDouble(i -> origin(i).mean()).sorted().toArray();
        String target = Map.of("mean", "mean ", "vector", "first mean ")
                .getOrDefault(track().problem.family(), "target ");
        if (targets.length == 1) {
            return target + Numbers.plain(targets[0], 2);
        }
        String laws = family.stream()
                .map(i -> board.suite.members().get(i).name().replaceAll("^reseed:\\d+,|:.*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
        return laws + ", " + targets.length + " of them; " + target + Numbers.plain(targets[0], 3) + " to "
                + Numbers.plain(targets[targets.length - 1], 3) + ", median "
                + Numbers.plain(StatUtils.percentile(targets, 50), 3);
    }

    /** A fault that was seen outweighs whatever speaks for a method. */
    Guarantee guarantee(Entrant entrant) {
        return ranking.isTrusted(entrant) ? board.guarantee(entrant.name()) : Guarantee.TESTED;
    }

    RankingTables tables() {
        return tables(ranking);
    }

    RankingTables tables(Ranking shown) {
        Yardstick.Terms terms = board.yardstick().terms(board.last, board.last.design());
        String baseline = track().baseline;
        return new RankingTables(
                id(), shown, baseline, track().problem.describe(baseline).label(), terms);
    }

    /** The standings of some of its methods, each with a link to its definition, and its guarantee. */
    Block.Table standings(List<Entrant> shown) {
        List<Column> columns = tables().standings();
        Function<Entrant, Block.Entry> name = columns.get(1).cell();
        columns.set(1, new Column("method", entrant -> name.apply(entrant).linkedTo(definition(entrant.name()))));
        columns.add(2, new Column("guarantee", entrant -> guarantee(entrant).entry()));
        return tables().table(columns, 3, shown);
    }
}
