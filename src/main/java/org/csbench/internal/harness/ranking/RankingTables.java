package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Block.Entry;
import org.csbench.internal.output.page.Block.Tone;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.jspecify.annotations.Nullable;

/**
 * A ranking as parts of a page.
 *
 * @param id sets this ranking's links apart from others on the page
 * @param baseline the baseline's label
 */
public record RankingTables(String id, Ranking ranking, String baselineName, String baseline, Yardstick.Terms terms) {

    /** The curves that a chart starts with. More cannot be read at a glance. */
    private static final int CHARTED = 5;

    /** How the numbers come about. */
    public String rule() {
        String errors =
                ranking.judging == Experiment.Judging.DISTRIBUTIONS ? "over the distributions" : "paired by seed";
        return "A ratio is the geometric mean, over the distributions, of a method's mean " + terms.size()
                + " over the baseline's on the same streams. A run that is empty or excludes the true mean is left out of that mean, and a method with too many such runs for δ has no rank. A score is the geometric mean of the ratios, and ± is its standard error, "
                + errors
                + ". Ranks are tiers: a method opens a new one if it is behind the first of the present tier by more than two standard errors of their paired difference, and = marks a shared rank."
                + (isPriced()
                        ? " × normal is the multiple of the fixed-sample normal interval , the price of peeking; without replacement, that interval has its finite-population correction."
                        : "")
                + (isTimed() ? " The column step has the mean time of one." : "");
    }

    public boolean isTimed() {
        return terms.column().equals("t");
    }

    /** Whether there is a normal interval to compare with, which needs a mean and a known σ. */
    public boolean isPriced() {
        return lastPriced().isPresent();
    }

    /** At the end of a population the normal interval is a point, so that step has no price. */
    private Optional<Stage> lastPriced() {
        return ranking.stages().stream()
                .filter(stage -> ranking.given().stream()
                        .flatMap(entrant -> Stream.ofNullable(entrant.points().get(stage.key())))
                        .anyMatch(point -> point.price() > 0))
                .reduce((earlier, later) -> later);
    }

    /** The start of a title. */
    public String subject() {
        return Character.toUpperCase(terms.size().charAt(0)) + terms.size().substring(1);
    }

    /** Rank, score, and the price of peeking and cost at the last step. It fits one column of a journal. */
    public Block.Table standings(List<Entrant> shown) {
        long last = ranking.stages().get(ranking.stages().size() - 1).key();
        List<Long> ranks = ranking.entrants().stream()
                .flatMap(entrant -> ranking.rank(entrant).stream())
                .toList();
        Optional<Stage> priced = lastPriced();
        List<String> header = List.of(
                "rank",
                "method",
                "score",
                "× normal at " + priced.map(Stage::heading).orElse(""),
                "step");
        int[] columns =
                isPriced() ? new int[] {0, 1, 2, 3, 4} : isTimed() ? new int[] {0, 1, 2, 4} : new int[] {0, 1, 2};
        return table(IntStream.of(columns).mapToObj(header::get).toList(), 2, shown, entrant -> {
            long rank = ranking.rank(entrant).orElse(0L);
            String shared = Collections.frequency(ranks, rank) > 1 ? "=" : "";
            Point point = entrant.points().get(last);
            List<Entry> row = List.of(
                    rank == 0 ? Entry.ABSENT : Entry.number(rank + shared, (double) rank),
                    name(entrant),
                    ratio(ranking.score(entrant), ranking.rank(entrant)).linkedTo(anchor(entrant)),
                    priced.map(stage -> price(entrant.points().get(stage.key())))
                            .orElse(Entry.ABSENT),
                    point == null ? Entry.ABSENT : Entry.number(Numbers.duration(point.seconds()), point.seconds()));
            return IntStream.of(columns).mapToObj(row::get).toList();
        });
    }

    public Block.Table ratios(List<Entrant> shown) {
        return bySteps(shown, (entrant, t) -> ratio(Ranking.ratio(entrant, t), ranking.rank(entrant, t)));
    }

    public Block.Table prices(List<Entrant> shown) {
        return bySteps(shown, (entrant, t) -> price(entrant.points().get(t.key())));
    }
    /** A folded table for each method, of its ratio on each group of distributions. A group is a label and its places. */
    public List<Block> details(List<Entrant> shown, List<Map.Entry<String, List<Integer>>> groups) {
        return shown.stream()
                .filter(entrant -> ranking.score(entrant).isPresent())
                .<Block>map(entrant -> {
                    List<List<Entry>> rows = new ArrayList<>();
                    for (Map.Entry<String, List<Integer>> group : groups) {
                        Stream<Entry> ratios = ranking.stages().stream()
                                .map(stage -> Objects.requireNonNull(
                                                entrant.points().get(stage.key()))
                                        .on(group.getValue()))
                                .map(point -> Entry.fixed(point.ratio().value(), 3));
                        rows.add(Stream.concat(Stream.of(Entry.of(group.getKey())), ratios)
                                .toList());
                    }
                    String title = entrant.label() + ": " + terms.size() + " over " + baseline + "'s";
                    Block table = new Block.Table(
                            header("on"), 1, rows, List.of(), Warnings.of(ranking, List.of(entrant), baselineName));
                    return new Block.Folded(anchor(entrant), title, List.of(table));
                })
                .toList();
    }

    /** The baseline, the methods that are wanted, the leader, the best at the end, and the runners-up. Each method's best setting comes before any method's second. */
    private List<Entrant> charted(Set<String> wanted) {
        List<Entrant> all = ranking.entrants();
        List<Entrant> ranked = all.stream().filter(ranking::isRanked).toList();
        Set<String> families = new HashSet<>(Set.of(Ranking.familyOf(baselineName)));
        return Stream.of(
                        all.stream().filter(entrant -> entrant.name().equals(baselineName)),
                        all.stream().filter(entrant -> wanted.contains(entrant.name())),
                        ranked.stream().limit(1),
                        ranked.stream()
                                .min(Comparator.comparingDouble(entrant ->
                                        ratios(entrant)[ranking.stages().size() - 1]))
                                .stream(),
                        all.stream().filter(this::leadsWithoutAScore),
                        ranked.stream().filter(entrant -> families.add(entrant.family())).toList().stream(),
                        ranked.stream())
                .flatMap(part -> part)
                .distinct()
                .limit(CHARTED)
                .toList();
    }

    /** A method that stops early has no score, but a chart that left it out where it is narrowest would mislead. */
    private boolean leadsWithoutAScore(Entrant entrant) {
        return ranking.score(entrant).isEmpty()
                && ranking.stages().stream()
                        .anyMatch(stage -> ranking.rank(entrant, stage).orElse(0L) == 1);
    }

    /** A chart that holds every method, of which a web page shows a few until others are chosen. */
    public Block chart(String file, Set<String> wanted) {
        List<Entrant> charted = charted(wanted);
        List<Block.Curve> curves = new ArrayList<>();
        for (Entrant each : ranking.entrants()) {
            float[] pattern = each.style().dashes();
            List<Double> dashes = IntStream.range(0, pattern.length)
                    .mapToObj(i -> brief(pattern[i]))
                    .toList();
            List<Double> ratios =
                    DoubleStream.of(ratios(each)).mapToObj(RankingTables::brief).toList();
            curves.add(new Block.Curve(
                    each.name(), caption(each), each.style().colour(), dashes, charted.contains(each), ratios));
        }
        Block.Plot plot = new Block.Plot(
                terms.axis(),
                terms.size() + " over " + baseline + "'s",
                alongAxis().map(Stage::position).toList(),
                curves);
        return new Block.Chart(
                subject() + " relative to " + baseline + " against " + terms.axis(),
                file,
                () -> figure(wanted).svg(),
                Optional.of(plot));
    }

    /** A low curve that is distrusted must not read as one that wins. */
    private String caption(Entrant entrant) {
        return ranking.objection(entrant).isEmpty()
                ? entrant.label()
                : entrant.label() + ": " + ranking.objection(entrant);
    }

    private static double brief(double value) {
        return Double.isFinite(value) ? Double.parseDouble(Numbers.rounded(value, 4)) : value;
    }

    /** The few curves that a chart starts with, each named at its end. */
    public Figure figure(Set<String> wanted) {
        double[] x = alongAxis().mapToDouble(Stage::position).toArray();
        List<Series> lines = charted(wanted).stream()
                .map(entrant -> Series.named(caption(entrant), entrant.style(), x, ratios(entrant)))
                .toList();
        Axis y = RatioPanel.of("", Axis.log(""), baseline, lines).y();
        Panel panel = new Panel(
                "",
                Axis.log(terms.axis()),
                new Axis(terms.size() + " over " + baseline + "'s", false, y.low(), y.high()),
                lines);
        return Figure.grid(List.of(panel), 1).printedAt(5.6);
    }

    private Stream<Stage> alongAxis() {
        return ranking.stages().stream().sorted(Comparator.comparingDouble(Stage::position));
    }

    private double[] ratios(Entrant entrant) {
        return alongAxis()
                .mapToDouble(stage ->
                        Ranking.ratio(entrant, stage).orElse(PairedRatio.NONE).value())
                .toArray();
    }

    private String anchor(Entrant entrant) {
        return id + "-" + ranking.entrants().indexOf(entrant);
    }

    private Entry name(Entrant entrant) {
        return ranking.isRanked(entrant)
                ? Entry.of(entrant.label())
                : Entry.of(
                        entrant.label() + ": " + ranking.status(entrant),
                        ranking.objection(entrant).isEmpty() ? Tone.MUTED : Tone.ALARM);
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
        return point != null && point.price() > 0 ? Entry.fixed(point.price(), 2) : Entry.ABSENT;
    }

    private Block.Table bySteps(List<Entrant> shown, BiFunction<Entrant, Stage, Entry> entry) {
        return table(header("method"), 1, shown, entrant -> Stream.concat(
                        Stream.of(name(entrant)), ranking.stages().stream().map(t -> entry.apply(entrant, t)))
                .toList());
    }

    private List<String> header(String first) {
        return Stream.concat(Stream.of(first), ranking.stages().stream().map(Stage::heading))
                .toList();
    }

    private Block.Table table(
            List<String> header, int textColumns, List<Entrant> shown, Function<Entrant, List<Entry>> row) {
        return new Block.Table(
                header,
                textColumns,
                shown.stream().map(row).toList(),
                shown.stream().map(Entrant::name).toList(),
                Warnings.of(ranking, shown, baselineName));
    }
}
