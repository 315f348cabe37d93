package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.widths.Ranking.Entrant;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Block.Entry;
import org.csbench.internal.page.Block.Tone;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;

/**
 * A ranking as parts of a page.
 *
 * @param id sets this ranking's links apart from others on the page
 * @param baseline the baseline's label
 */
public record RankingTables(String id, Ranking ranking, String baselineName, String baseline) {
    public static final String RULE =
            "A ratio is the geometric mean, over the distributions, of a method's mean width over the baseline's on the same streams; an empty interval has width 0. A score is the geometric mean of the ratios at all the steps, and ± is its standard error, paired by seed. A rank is 1 plus the number of methods that are narrower by more than two standard errors of the paired difference, and = marks a shared one. × normal is the width as a multiple of the fixed-sample normal width 2zσ/√t: the price of peeking.";

    /** The curves that a chart starts with. */
    private static final int CHARTED = 6;

    /** Rank, score, and the price of peeking and cost at the last step. It fits one column of a journal. */
    public Block.Table standings(List<Entrant> shown) {
        long last = ranking.steps().get(ranking.steps().size() - 1);
        Map<String, Long> ranks = new HashMap<>();
        ranking.entrants().forEach(entrant -> ranking.rank(entrant).ifPresent(rank -> ranks.put(entrant.name(), rank)));
        return table(List.of("rank", "method", "score", "× normal", "step"), 2, shown, entrant -> {
            Long rank = ranks.get(entrant.name());
            Optional<Point> point = Optional.ofNullable(entrant.points().get(last));
            return List.of(
                    rank == null
                            ? Entry.ABSENT
                            : Entry.number(
                                    rank + (Collections.frequency(ranks.values(), rank) > 1 ? "=" : ""),
                                    rank.doubleValue()),
                    name(entrant),
                    ratio(ranking.score(entrant), ranking.rank(entrant)).linkedTo(anchor(entrant)),
                    price(point),
                    point.map(found -> Entry.number(Numbers.duration(found.seconds()), found.seconds()))
                            .orElse(Entry.ABSENT));
        });
    }

    public Block.Table ratios(List<Entrant> shown) {
        return bySteps(shown, (entrant, t) -> ratio(Ranking.ratio(entrant, t), ranking.rank(entrant, t)));
    }

    public Block.Table prices(List<Entrant> shown) {
        return bySteps(
                shown,
                (entrant, t) -> price(Optional.ofNullable(entrant.points().get(t))));
    }

    /** A folded table for each method, of its ratio on each distribution. */
    public List<Block> details(List<String> distributions) {
        List<Block> details = new ArrayList<>();
        for (Entrant entrant : ranking.entrants()) {
            List<List<Entry>> rows = IntStream.range(0, distributions.size())
                    .mapToObj(row -> Stream.concat(
                                    Stream.of(Entry.of(distributions.get(row))),
                                    ranking.steps().stream().map(t -> Optional.ofNullable(
                                                    entrant.points().get(t))
                                            .map(point -> point.byDistribution().get(row))
                                            .map(value -> Entry.number(Numbers.fixed(value, 3), value))
                                            .orElse(Entry.ABSENT)))
                            .toList())
                    .toList();
            if (ranking.score(entrant).isPresent()) {
                details.add(new Block.Folded(
                        anchor(entrant),
                        entrant.label() + ": width over " + baseline + "'s on each distribution",
                        List.of(new Block.Table(header("distribution"), 1, rows))));
            }
        }
        return details;
    }

    /** The leaders and the baseline. Each method's best setting comes before any method's second. */
    public List<Entrant> leaders() {
        List<Entrant> ranked =
                ranking.entrants().stream().filter(ranking::isRanked).toList();
        Set<String> families = new HashSet<>();
        Stream<Entrant> firsts =
                ranked.stream().filter(entrant -> families.add(entrant.name().split(":", 2)[0]));
        return Stream.concat(
                        Stream.concat(firsts, ranked.stream()).distinct().limit(CHARTED),
                        ranking.entrants().stream()
                                .filter(entrant -> entrant.name().equals(baselineName) || leadsWithoutAScore(entrant)))
                .distinct()
                .toList();
    }

    /** A method that stops early has no score, but a chart that left it out where it is narrowest would mislead. */
    private boolean leadsWithoutAScore(Entrant entrant) {
        return ranking.score(entrant).isEmpty()
                && ranking.steps().stream()
                        .anyMatch(t -> ranking.rank(entrant, t).orElse(0L) == 1);
    }

    /** A chart that holds every method, of which a web page shows the leaders until others are chosen. */
    public Block chart(String file) {
        List<Entrant> all =
                ranking.entrants().stream().limit(Scene.MOST_METHODS).toList();
        Set<String> leaders = leaders().stream().map(Entrant::name).collect(Collectors.toSet());
        Panel panel = panel(all);
        return new Block.Chart(
                "Width relative to " + baseline + " against t",
                file,
                () -> Figure.grid(
                                List.of(new Panel(
                                        "",
                                        panel.x(),
                                        panel(leaders()).y(),
                                        panel.series().stream()
                                                .map(Series::unlabelled)
                                                .toList())),
                                1)
                        .withPanelSize(380, 230)
                        .svg(),
                all.stream()
                        .map(entrant -> new Block.Key(
                                entrant.name(),
                                entrant.label(),
                                entrant.style().colour(),
                                entrant.style().dashes(),
                                leaders.contains(entrant.name())))
                        .toList());
    }

    public Panel panel(List<Entrant> shown) {
        double[] steps = ranking.steps().stream().mapToDouble(Long::doubleValue).toArray();
        return RatioPanel.of(
                "",
                Axis.log("t"),
                baseline,
                shown.stream()
                        .flatMap(entrant -> {
                            Function<ToDoubleFunction<Estimate>, double[]> column = value -> ranking.steps().stream()
                                    .mapToDouble(t -> Ranking.ratio(entrant, t)
                                            .map(value::applyAsDouble)
                                            .orElse(Double.NaN))
                                    .toArray();
                            return Series.withError(
                                            entrant.label(),
                                            entrant.style(),
                                            steps,
                                            column.apply(Estimate::value),
                                            column.apply(Estimate::standardError))
                                    .map(series -> series.tagged(entrant.name()));
                        })
                        .toList());
    }

    private String anchor(Entrant entrant) {
        return id + "-" + ranking.entrants().indexOf(entrant);
    }

    private Entry name(Entrant entrant) {
        return ranking.isRanked(entrant)
                ? Entry.of(entrant.label())
                : Entry.of(
                        entrant.label() + ": " + ranking.status(entrant),
                        entrant.objection().isEmpty() ? Tone.MUTED : Tone.ALARM);
    }

    private static Entry ratio(Optional<Estimate> ratio, Optional<Long> rank) {
        return ratio.map(found -> new Entry(
                        Numbers.fixed(found.value(), 3),
                        Double.isNaN(found.standardError()) ? "" : "± " + Numbers.fixed(found.standardError(), 3),
                        rank.map(place -> place == 1 ? Tone.BEST : Tone.PLAIN).orElse(Tone.MUTED),
                        found.value(),
                        ""))
                .orElse(Entry.ABSENT);
    }

    private static Entry price(Optional<Point> point) {
        return point.map(Point::price)
                .filter(price -> price > 0)
                .map(price -> Entry.number(Numbers.fixed(price, 2), price))
                .orElse(Entry.ABSENT);
    }

    private Block.Table bySteps(List<Entrant> shown, BiFunction<Entrant, Long, Entry> entry) {
        return table(header("method"), 1, shown, entrant -> Stream.concat(
                        Stream.of(name(entrant)), ranking.steps().stream().map(t -> entry.apply(entrant, t)))
                .toList());
    }

    private List<String> header(String first) {
        return Stream.concat(Stream.of(first), ranking.steps().stream().map(t -> "t = " + Numbers.grouped(t)))
                .toList();
    }

    private static Block.Table table(
            List<String> header, int textColumns, List<Entrant> shown, Function<Entrant, List<Entry>> row) {
        return new Block.Table(
                header,
                textColumns,
                shown.stream().map(row).toList(),
                shown.stream().map(Entrant::name).toList());
    }
}
