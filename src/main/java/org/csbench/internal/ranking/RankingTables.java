package org.csbench.internal.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Block.Entry;
import org.csbench.internal.page.Block.Tone;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.ranking.Ranking.Entrant;
import org.jspecify.annotations.Nullable;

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
            long rank = ranks.getOrDefault(entrant.name(), 0L);
            String shared = Collections.frequency(ranks.values(), rank) > 1 ? "=" : "";
            Point point = entrant.points().get(last);
            return List.of(
                    rank == 0 ? Entry.ABSENT : Entry.number(rank + shared, (double) rank),
                    name(entrant),
                    ratio(ranking.score(entrant), ranking.rank(entrant)).linkedTo(anchor(entrant)),
                    price(point),
                    point == null ? Entry.ABSENT : Entry.number(Numbers.duration(point.seconds()), point.seconds()));
        });
    }

    public Block.Table ratios(List<Entrant> shown) {
        return bySteps(shown, (entrant, t) -> ratio(Ranking.ratio(entrant, t), ranking.rank(entrant, t)));
    }

    public Block.Table prices(List<Entrant> shown) {
        return bySteps(shown, (entrant, t) -> price(entrant.points().get(t)));
    }

    /** A folded table for each method, of its ratio on each distribution. */
    public List<Block> details(List<String> distributions) {
        return ranking.entrants().stream()
                .filter(entrant -> ranking.score(entrant).isPresent())
                .<Block>map(entrant -> {
                    List<List<Entry>> rows = new ArrayList<>();
                    distributions.forEach(label -> rows.add(new ArrayList<>(List.of(Entry.of(label)))));
                    for (long t : ranking.steps()) {
                        Iterator<Double> ratios = Objects.requireNonNull(
                                        entrant.points().get(t))
                                .byDistribution()
                                .iterator();
                        rows.forEach(row -> row.add(fixed(ratios.next(), 3)));
                    }
                    String title = entrant.label() + ": width over " + baseline + "'s on each distribution";
                    return new Block.Folded(
                            anchor(entrant), title, List.of(new Block.Table(header("distribution"), 1, rows)));
                })
                .toList();
    }

    /** The leaders and the baseline. Each method's best setting comes before any method's second. */
    public List<Entrant> leaders() {
        List<Entrant> ranked =
                ranking.entrants().stream().filter(ranking::isRanked).toList();
        Set<String> families = new HashSet<>();
        Stream<Entrant> firsts = ranked.stream().filter(entrant -> families.add(entrant.family()));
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
                ranking.entrants().stream().limit(Palette.MOST_CURVES).toList();
        List<Entrant> leaders = leaders();
        Supplier<String> svg = () -> {
            List<Series> curves =
                    panel(all).series().stream().map(Series::unlabelled).toList();
            Panel panel = new Panel("", Axis.log("t"), panel(leaders).y(), curves);
            return Figure.grid(List.of(panel), 1).withPanelSize(380, 230).svg();
        };
        List<Block.Key> keys = new ArrayList<>();
        for (Entrant each : all) {
            String dashes = Arrays.toString(each.style().dashes()).replaceAll("[\\[\\]]", "");
            keys.add(new Block.Key(each.name(), each.label(), each.style().colour(), dashes, leaders.contains(each)));
        }
        return new Block.Chart("Width relative to " + baseline + " against t", file, svg, keys);
    }

    public Panel panel(List<Entrant> shown) {
        List<Series> series = new ArrayList<>();
        for (Entrant entrant : shown) {
            double[] steps = entrant.points().keySet().stream()
                    .mapToDouble(Long::doubleValue)
                    .toArray();
            List<PairedRatio> ratios =
                    entrant.points().values().stream().map(Point::ratio).toList();
            double[] values = ratios.stream().mapToDouble(PairedRatio::value).toArray();
            double[] errors =
                    ratios.stream().mapToDouble(PairedRatio::standardError).toArray();
            Series.withError(entrant.label(), entrant.style(), steps, values, errors)
                    .forEach(each -> series.add(each.tagged(entrant.name())));
        }
        return RatioPanel.of("", Axis.log("t"), baseline, series);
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

    private static Entry ratio(Optional<PairedRatio> ratio, Optional<Long> rank) {
        return ratio.map(found -> new Entry(
                        Numbers.fixed(found.value(), 3),
                        Double.isNaN(found.standardError()) ? "" : "± " + Numbers.fixed(found.standardError(), 3),
                        rank.map(place -> place == 1 ? Tone.BEST : Tone.PLAIN).orElse(Tone.MUTED),
                        found.value(),
                        ""))
                .orElse(Entry.ABSENT);
    }

    private static Entry price(@Nullable Point point) {
        return point != null && point.price() > 0 ? fixed(point.price(), 2) : Entry.ABSENT;
    }

    private static Entry fixed(double value, int decimals) {
        return Entry.number(Numbers.fixed(value, decimals), value);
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
