package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Block.Entry;

/** Who wins on each family of distributions, at each length of stream. The mix of families plays no part in a cell. */
record WinnerMap(Division division) {
    private static final int MOST_TIES_NAMED = 2;

    /** The stages of each column: a decade of steps, a plan, a rule, or the second half of a population. */
    private List<List<Stage>> bands() {
        Track track = division.track();
        long half = track.population > 0 ? track.population * division.board().horizon / 2 : Long.MAX_VALUE;
        ToLongFunction<Stage> band = stage -> track.planned || track.stops()
                ? stage.key()
                : stage.key() > half
                        ? -1
                        : Long.toString(Math.max(99, stage.key() - 1)).length();
        return List.copyOf(division.ranking().stages.stream()
                .collect(Collectors.groupingBy(band::applyAsLong, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    Block.Table table() {
        List<List<Stage>> bands = bands();
        List<String> header = new ArrayList<>(List.of("on"));
        for (List<Stage> band : bands) {
            String end = " to " + Numbers.grouped(band.get(band.size() - 1).key());
            header.add(band.get(0).heading() + (band.size() > 1 ? end : ""));
        }
        // One that is too slow for the whole division still counts in each span that it ran.
        List<Entrant> trusted = division.ranking().entrants.stream()
                .filter(division.ranking()::isTrusted)
                .toList();
        List<List<Entry>> rows = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> family : division.families()) {
            List<Integer> places = family.getValue();
            Entry title = Entry.of(family.getKey()).withAside("(" + division.describe(places) + ")");
            rows.add(row(
                    title, bands, trusted.stream().map(each -> each.on(places)).toList()));
        }
        rows.add(row(Entry.of("all together"), bands, trusted));
        return new Block.Table(
                header, header.size(), rows, List.of(), division.tables().warnings(trusted));
    }

    private List<Entry> row(Entry title, List<List<Stage>> bands, List<Entrant> entrants) {
        List<Entry> row = new ArrayList<>(List.of(title));
        bands.forEach(band -> row.add(cell(new Ranking(band, entrants, division.ranking().judging))));
        return row;
    }

    /** The best, with its ratio, the span of that over the distributions, and the other methods in its tier. */
    Entry cell(Ranking ranking) {
        List<Entrant> winners = ranking.winners();
        if (winners.isEmpty()) {
            return Entry.ABSENT;
        }
        Entrant best = winners.get(0);
        double score = ranking.score(best).ratio().value();
        Set<String> families = new HashSet<>();
        List<String> tied = winners.stream()
                .filter(winner -> families.add(winner.family()))
                .map(Entrant::name)
                .skip(1)
                .toList();
        String named = String.join(", ", tied.subList(0, Math.min(tied.size(), MOST_TIES_NAMED)));
        String more = tied.size() > MOST_TIES_NAMED ? " and " + (tied.size() - MOST_TIES_NAMED) + " more" : "";
        String span = span(ranking, best);
        String aside = tied.isEmpty() ? span : (span.isEmpty() ? "" : span + "; ") + "= " + named + more;
        return Entry.number(best.name() + " at " + Numbers.fixed(score, 2), score)
                .withAside(aside.isEmpty() ? "" : "(" + aside + ")")
                .linkedTo(division.definition(best.name()));
    }

    /** A family's ratio is a mean, and one member's may be far from it. */
    private static String span(Ranking ranking, Entrant entrant) {
        List<List<Double>> ratios = ranking.stages.stream()
                .map(stage -> entrant.at(stage).orElseThrow().byDistribution())
                .toList();
        DoubleSummaryStatistics members = IntStream.range(0, ratios.get(0).size())
                .mapToDouble(member -> StatUtils.geometricMean(
                        ratios.stream().mapToDouble(stage -> stage.get(member)).toArray()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return members.getMax() > members.getMin()
                ? Numbers.fixed(members.getMin(), 2) + " to " + Numbers.fixed(members.getMax(), 2)
                : "";
    }
}
