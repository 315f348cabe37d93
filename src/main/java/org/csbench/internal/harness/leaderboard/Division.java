package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;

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
        Map<String, Map<String, Gate.Ruling>> verdicts,
        Function<Ranking.Entrant, Guarantee> guarantees) {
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

    /** The id of a method's row among the definitions. */
    String definition(String method) {
        return (track.problem.family() + "-" + method).replaceAll("[^\\w.:-]", "_");
    }

    /** What a family's distributions are, and where their targets lie. */
    String describe(List<Integer> family) {
        double[] targets = family.stream()
                .mapToDouble(i -> experiment.distributions().get(i).mean())
                .sorted()
                .toArray();
        String target = track.problem.name().equals(Experiment.MEAN)
                ? "mean"
                : track.problem.family().equals("vector") ? "first mean" : "target";
        if (targets.length == 1) {
            return target + " " + Numbers.plain(targets[0], 2);
        }
        String laws = family.stream()
                .map(i -> suite.members().get(i).name().replaceAll("^reseed:\\d+,|:.*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
        return laws + ", " + targets.length + " of them; " + target + " " + Numbers.plain(targets[0], 3) + " to "
                + Numbers.plain(targets[targets.length - 1], 3) + ", median "
                + Numbers.plain(StatUtils.percentile(targets, 50), 3);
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

    /** The standings of some of its methods, each with its guarantee after its name. */
    Block.Table standings(List<Ranking.Entrant> shown) {
        Block.Table plain = tables().standings(shown);
        int column = plain.textColumns();
        List<String> header = new ArrayList<>(plain.header());
        header.add(column, "guarantee");
        List<List<Block.Entry>> rows = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            rows.add(new ArrayList<>(plain.rows().get(i)));
            rows.get(i)
                    .set(
                            column - 1,
                            rows.get(i)
                                    .get(column - 1)
                                    .linkedTo(definition(shown.get(i).name())));
            rows.get(i).add(column, guarantees.apply(shown.get(i)).entry());
        }
        return new Block.Table(header, column + 1, rows, plain.keys(), plain.warnings());
    }

    RankingTables tables() {
        return tables(ranking);
    }
}
