package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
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

/**
 * A ranking as parts of a page.
 *
 * @param id sets this ranking's links apart from others on the page
 * @param baseline the baseline's label
 */
public record RankingTables(String id, Ranking ranking, String baselineName, String baseline, Yardstick.Terms terms) {

    /** The curves that a chart starts with. More cannot be read at a glance. */
    private static final int CHARTED = 5;

    /** A column of a table that has a row for each method. */
    public record Column(String heading, Function<Entrant, Entry> cell) {}

    /** How the numbers come about. */
    public String rule() {
        String errors =
                ranking.judging == Experiment.Judging.DISTRIBUTIONS ? "over the distributions" : "paired by seed";
        return "A ratio is the geometric mean, over the distributions, of a method's mean " + terms.size()
                + " over the baseline's on the same streams. A run that is empty or excludes the true mean is left out of that mean, and a method with too many such runs for δ has no rank. A score is the geometric mean of the ratios, and ± is its standard error, "
                + errors
                + ". Ranks are tiers: a method opens a new one if it is behind the first of the present tier by more than two standard errors of their paired difference, and = marks a shared rank."
                + (isPriced()
                        ? " × normal is the multiple of the fixed-sample normal interval, the price of peeking; without replacement, that interval has its finite-population correction."
                        : "")
                + (isTimed() ? " The column step has the mean time of one." : "");
    }

    public boolean isTimed() {
        return terms.column().equals("t");
    }

    /** Whether there is a normal interval to compare with, which needs a mean and a known σ. */
    private boolean isPriced() {
        return ranking.stages.stream().anyMatch(this::isPriced);
    }

    /** At the end of a population the normal interval is a point, so that step has no price. */
    private boolean isPriced(Stage stage) {
        return ranking.given.stream().anyMatch(entrant -> price(entrant, stage).isPresent());
    }

    private static Optional<Double> price(Entrant entrant, Stage stage) {
        return entrant.at(stage).map(Point::price).filter(price -> price > 0);
    }

    /** What its ratios are, as a title. */
    private String title() {
        return StringUtils.capitalize(terms.size()) + " relative to " + baseline;
    }

    /** The same, to follow a label or name an axis. */
    private String quotient() {
        return terms.size() + " over " + baseline + "'s";
    }

    /** Rank, method, score, and the price of peeking and cost at the last step. They fit one column of a journal. */
    public List<Column> standings() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("rank", this::rank),
                new Column("method", this::name),
                new Column("score", entrant -> ratio(ranking.score(entrant)).linkedTo(anchor(entrant)))));
        ranking.stages.stream()
                .filter(this::isPriced)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> columns.add(prices("× normal at " + last.heading(), last)));
        if (isTimed()) {
            columns.add(new Column("step", entrant -> entrant.at(ranking.last())
                    .map(point -> Entry.number(Numbers.duration(point.seconds()), point.seconds()))
                    .orElse(Entry.ABSENT)));
        }
        return columns;
    }

    public Block ratios(List<Entrant> shown) {
        return byStage(shown, stage -> new Column(stage.heading(), entrant -> ratio(ranking.at(entrant, stage))));
    }

    /** The ratio at each stage and any price, each under a heading that starts with some words. */
    public List<Block> steps(List<Entrant> shown, int level, String where) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(level, where + title()), ratios(shown)));
        if (isPriced()) {
            blocks.add(new Block.Heading(level, where + "As a multiple of the fixed-sample normal interval"));
            blocks.add(byStage(shown, stage -> prices(stage.heading(), stage)));
        }
        return blocks;
    }

    /** A folded table for each method, of its ratio on each group of distributions. A group is a label and its places. */
    public List<Block> details(List<Entrant> shown, List<Map.Entry<String, List<Integer>>> groups) {
        List<String> header = new ArrayList<>(List.of("on"));
        ranking.stages.forEach(stage -> header.add(stage.heading()));
        List<Block> folded = new ArrayList<>();
        for (Entrant entrant : shown.stream().filter(this::isScored).toList()) {
            List<List<Entry>> rows = new ArrayList<>();
            for (Map.Entry<String, List<Integer>> group : groups) {
                Entrant there = entrant.on(group.getValue());
                List<Entry> row = new ArrayList<>(List.of(Entry.of(group.getKey())));
                ranking.stages.forEach(
                        stage -> row.add(Entry.fixed(there.ratio(stage).value(), 3)));
                rows.add(row);
            }
            Block table = new Block.Table(header, 1, rows, List.of(), warnings(List.of(entrant)));
            folded.add(new Block.Folded(anchor(entrant), entrant.label() + ": " + quotient(), List.of(table)));
        }
        return folded;
    }

    private boolean isScored(Entrant entrant) {
        return ranking.score(entrant).ratio().exists();
    }

    /** The baseline, the methods that are wanted, the leader, the best at the end, and the runners-up. Each method's best setting comes before any method's second. */
    private List<Entrant> charted(Set<String> wanted) {
        List<Entrant> ranked =
                ranking.entrants.stream().filter(ranking::isRanked).toList();
        Set<Entrant> charted = new LinkedHashSet<>();
        Consumer<Predicate<Entrant>> take =
                test -> ranking.entrants.stream().filter(test).forEach(charted::add);
        take.accept(entrant -> entrant.name().equals(baselineName));
        take.accept(entrant -> wanted.contains(entrant.name()));
        ranked.stream().findFirst().ifPresent(charted::add);
        ranked.stream()
                .min(Comparator.comparingDouble(entrant -> ratios(entrant)[ranking.stages.size() - 1]))
                .ifPresent(charted::add);
        // A method that stops early has no score, but a chart that left it out where it is narrowest would mislead.
        take.accept(entrant -> !isScored(entrant)
                && ranking.stages.stream()
                        .anyMatch(stage -> ranking.at(entrant, stage).rank() == 1));
        Set<String> families = new HashSet<>(Set.of(Ranking.familyOf(baselineName)));
        take.accept(entrant -> ranking.isRanked(entrant) && families.add(entrant.family()));
        charted.addAll(ranked);
        return charted.stream().limit(CHARTED).toList();
    }

    /** A chart that holds every method, of which a web page shows a few until others are chosen. */
    public Block chart(String file, Set<String> wanted) {
        List<Entrant> charted = charted(wanted);
        List<Block.Curve> curves = new ArrayList<>();
        for (Entrant each : ranking.entrants) {
            float[] pattern = each.style().dashes();
            List<Double> dashes = brief(IntStream.range(0, pattern.length).mapToDouble(i -> pattern[i]));
            List<Double> ratios = brief(DoubleStream.of(ratios(each)));
            curves.add(new Block.Curve(
                    each.name(), caption(each), each.style().colour(), dashes, charted.contains(each), ratios));
        }
        List<Double> x = alongAxis().map(Stage::position).toList();
        Optional<Block.Plot> plot = Optional.of(new Block.Plot(terms.axis(), quotient(), x, curves));
        return new Block.Chart(
                title() + " against " + terms.axis(), file, () -> figure(wanted).svg(), plot);
    }

    /** A low curve that is distrusted must not read as one that wins. */
    private String caption(Entrant entrant) {
        return ranking.isTrusted(entrant) ? entrant.label() : name(entrant).text();
    }

    private static List<Double> brief(DoubleStream values) {
        return values.mapToObj(value -> Numbers.round(value, 4)).toList();
    }

    /** The few curves that a chart starts with, each named at its end. */
    public Figure figure(Set<String> wanted) {
        double[] x = alongAxis().mapToDouble(Stage::position).toArray();
        List<Series> lines = charted(wanted).stream()
                .map(entrant -> Series.named(caption(entrant), entrant.style(), x, ratios(entrant)))
                .toList();
        Axis y = RatioPanel.of("", Axis.log(""), baseline, lines).y();
        Panel panel = new Panel("", Axis.log(terms.axis()), new Axis(quotient(), false, y.low(), y.high()), lines);
        return Figure.grid(List.of(panel), 1).printedAt(5.6);
    }

    private Stream<Stage> alongAxis() {
        return ranking.stages.stream().sorted(Comparator.comparingDouble(Stage::position));
    }

    private double[] ratios(Entrant entrant) {
        return alongAxis().mapToDouble(stage -> entrant.ratio(stage).value()).toArray();
    }

    private String anchor(Entrant entrant) {
        return id + "-" + ranking.entrants.indexOf(entrant);
    }

    private Entry rank(Entrant entrant) {
        int rank = ranking.score(entrant).rank();
        long alike = ranking.entrants.stream()
                .filter(other -> ranking.score(other).rank() == rank)
                .count();
        return rank == 0 ? Entry.ABSENT : Entry.number(rank + (alike > 1 ? "=" : ""), rank);
    }

    private Entry name(Entrant entrant) {
        Tone tone = ranking.isTrusted(entrant) ? Tone.MUTED : Tone.ALARM;
        return ranking.isRanked(entrant)
                ? Entry.of(entrant.label())
                : Entry.of(entrant.label() + ": " + ranking.status(entrant), tone);
    }

    private static Entry ratio(Ranking.Mark mark) {
        double error = mark.ratio().standardError();
        Tone ranked = mark.rank() == 1 ? Tone.BEST : Tone.PLAIN;
        return Entry.fixed(mark.ratio().value(), 3)
                .withAside(Double.isNaN(error) ? "" : "± " + Numbers.fixed(error, 3))
                .withTone(mark.rank() == 0 ? Tone.MUTED : ranked);
    }

    private static Column prices(String heading, Stage stage) {
        return new Column(heading, entrant -> Entry.fixed(price(entrant, stage).orElse(Double.NaN), 2));
    }

    private Block byStage(List<Entrant> shown, Function<Stage, Column> column) {
        List<Column> columns = new ArrayList<>(List.of(new Column("method", this::name)));
        ranking.stages.forEach(stage -> columns.add(column.apply(stage)));
        return table(columns, 1, shown);
    }

    public Block.Table table(List<Column> columns, int textColumns, List<Entrant> shown) {
        List<List<Entry>> rows = new ArrayList<>();
        shown.forEach(each ->
                rows.add(columns.stream().map(column -> column.cell.apply(each)).toList()));
        List<String> header = columns.stream().map(Column::heading).toList();
        List<String> keys = shown.stream().map(Entrant::name).toList();
        return new Block.Table(header, textColumns, rows, keys, warnings(shown));
    }

    public List<String> warnings(List<Entrant> shown) {
        return new Warnings(ranking, shown).sentences(baselineName);
    }
}
