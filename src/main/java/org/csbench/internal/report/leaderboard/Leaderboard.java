package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.widths.Frontier;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Block.Entry;
import org.csbench.internal.page.Block.Tone;
import org.csbench.internal.page.Html;
import org.csbench.internal.page.Latex;
import org.csbench.internal.page.Markdown;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;

/** The leaderboard's page, in HTML, Markdown and LaTeX. */
public final class Leaderboard {
    public static final String PAGE = "index.html";

    private static final String FRONTIER = "frontier";
    private static final double NEAR = 1.05;
    private static final Entry TOO_SLOW = Entry.of("too slow", Tone.MUTED);
    private static final Entry NO_RESULT = Entry.of("no result", Tone.MUTED);

    private final Standings standings;
    private final Manifest manifest;
    private final Scene scene;
    private final String baseline;
    private final List<Long> horizons;
    private final Set<String> processors = new TreeSet<>();

    /** Reads widths results that record different steps of one suite, and a coverage result on the same. */
    public Leaderboard(List<Path> widthResults, Path coverageResult) {
        standings = new Standings(widthResults, coverageResult);
        manifest = Manifest.read(widthResults.get(0));
        scene = new Scene(widthResults.get(0), manifest, note -> {});
        baseline = scene.label(standings.suite.baseline());
        horizons = standings.horizons();
        widthResults.forEach(result -> processors.addAll(Manifest.read(result).timedOn()));
    }

    /** The ranks, and each method's width relative to the baseline, as Markdown. */
    public String headline() {
        return new Markdown().write(Stream.concat(overall(), againstBaseline()).toList());
    }

    public void write(Path directory) {
        Figure frontier = frontierFigure();
        Figure.FORMATS.forEach(format -> frontier.write(directory.resolve(FRONTIER + "." + format)));
        List<Block> page = Stream.of(
                        introduction(),
                        overall(),
                        againstBaseline(),
                        frontier(frontier),
                        costs(),
                        misses(),
                        againstBest())
                .flatMap(blocks -> blocks)
                .toList();
        WholeFile.write(directory.resolve(PAGE), new Html().write(page));
        WholeFile.write(directory.resolve("README.md"), new Markdown().write(page));
        WholeFile.write(directory.resolve("leaderboard.tex"), new Latex().write(page));
    }

    private Stream<Block> introduction() {
        String seeds = horizons.stream()
                .collect(Collectors.groupingBy(
                        t -> standings.study(t).seeds().toString(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry ->
                        "seeds " + entry.getKey() + " up to t = " + Numbers.grouped(Collections.max(entry.getValue())))
                .collect(Collectors.joining(", and "));
        return Stream.of(
                new Block.Heading(1, "Confidence sequence leaderboard"),
                new Block.Paragraph(standings.methods().size() + " methods on "
                        + standings.distributions().size()
                        + " distributions at δ = "
                        + Numbers.plain(standings.suite.deltas().get(0)) + ", with " + seeds
                        + ". All methods see the same streams, and ± is a standard error paired by seed. An empty interval"
                        + " is left out of both sides of a ratio. A method is too slow for a horizon by the cost that it"
                        + " declares, never by the clock."),
                new Block.Paragraph("Made by csbench " + manifest.code().version() + " with " + manifest.jvm()
                        + ", timed on " + String.join(" and ", processors)
                        + (processors.size() > 1 ? ", so the costs mix processors." : ".")));
    }

    private Stream<Block> overall() {
        long common = commonHorizon();
        List<List<Entry>> rows = standings.methods().stream()
                .map(method -> {
                    OptionalLong rank = standings.rank(method);
                    long reach = horizons.stream()
                            .filter(t -> !standings.tooSlow(method, t))
                            .reduce(0L, Math::max);
                    double worst = standings.distributions().stream()
                            .mapToDouble(distribution ->
                                    standings.misses(distribution, method).share())
                            .max()
                            .orElse(Double.NaN);
                    return List.of(
                            rank.isPresent()
                                    ? Entry.of(Long.toString(rank.getAsLong()))
                                    : Entry.of("unranked", Tone.MUTED),
                            name(method),
                            Entry.of(method),
                            Entry.of(
                                    Numbers.fixed(standings.score(method), 3),
                                    rank.orElse(0) == 1 ? Tone.BEST : Tone.PLAIN),
                            share(worst, standings.validity(method) == Standings.Validity.FAILS),
                            cost(method, common),
                            Entry.of(Numbers.grouped(reach)));
                })
                .toList();
        return Stream.of(
                new Block.Heading(2, "Overall"),
                new Block.Paragraph(
                        "The rule of rank is fixed in advance. For each distribution and horizon, a method's mean"
                                + " width is divided by that of the narrowest ranked method. Its score is the geometric mean of"
                                + " these ratios, all weighted alike, and the lowest score is first. Where a method is too slow, it"
                                + " takes the ratio of the widest ranked method. A method that fails coverage, or whose runs are"
                                + " incomplete, is not ranked."),
                new Block.Table(
                        List.of(
                                "rank",
                                "method",
                                "name",
                                "score",
                                "worst miscoverage",
                                "step at t = " + Numbers.grouped(common),
                                "runs to t ="),
                        3,
                        rows));
    }

    /** The longest horizon that the most methods reach. */
    private long commonHorizon() {
        return Collections.max(
                horizons,
                Comparator.<Long>comparingLong(t -> standings.methods().stream()
                                .filter(method -> !standings.tooSlow(method, t))
                                .count())
                        .thenComparing(Comparator.naturalOrder()));
    }

    private Stream<Block> againstBaseline() {
        return Stream.of(
                new Block.Heading(2, "Width relative to " + baseline),
                new Block.Paragraph(
                        "The geometric mean over the suite. Below 1 is narrower than " + baseline
                                + ". Bold marks a column's narrowest ranked method, and the web page shades those within 5% of it."),
                ratios(horizons, Leaderboard::heading, t -> t, standings::toBaseline));
    }

    private Stream<Block> againstBest() {
        Stream<Block> suite = Stream.of(
                new Block.Heading(2, "Width relative to the best"),
                new Block.Paragraph(
                        "The best is the narrowest ranked method on each distribution at each horizon. The first"
                                + " table is the geometric mean over the suite; the others show each distribution."),
                ratios(
                        horizons,
                        Leaderboard::heading,
                        t -> t,
                        (method, t) -> standings.toBest(method, standings.distributions(), t)));
        return Stream.concat(
                suite,
                horizons.stream()
                        .flatMap(t -> Stream.of(
                                new Block.Heading(3, heading(t)),
                                ratios(
                                        standings.suite.distributions(),
                                        Experiment.Origin::label,
                                        source -> t,
                                        (method, source) -> standings.toBest(method, List.of(source.name()), t)))));
    }

    private Stream<Block> costs() {
        return Stream.of(
                new Block.Heading(2, "Cost per step"),
                new Block.Paragraph(
                        "The measured CPU time of the first t steps, with the interval read at each, divided by t"
                                + " and averaged over the suite. An external program is timed by the wall clock."),
                table(horizons, Leaderboard::heading, this::cost));
    }

    private Stream<Block> misses() {
        Experiment coverage = standings.coverage;
        return Stream.of(
                new Block.Heading(2, "Miscoverage"),
                new Block.Paragraph(
                        "The share of " + Numbers.grouped(coverage.seeds().size())
                                + " runs that ever exclude the true mean in " + Numbers.grouped(coverage.horizon())
                                + " steps. A method fails if, on any distribution, the exact lower bound on this share is above δ,"
                                + " at a level of 5% split over all " + coverage.cellCount()
                                + " cells. A test of this size finds"
                                + " gross faults only; 'csbench check' goes further."),
                table(standings.suite.distributions(), Experiment.Origin::label, (method, source) -> {
                    Standings.Misses misses = standings.misses(source.name(), method);
                    return share(misses.share(), misses.fails());
                }));
    }

    private Stream<Block> frontier(Figure figure) {
        List<List<Entry>> rows = horizons.stream()
                .map(t -> List.of(
                        Entry.of(Numbers.grouped(t)),
                        Entry.of(frontierAt(t).unbeaten().stream()
                                .map(Frontier.Entry::label)
                                .collect(Collectors.joining(", ")))))
                .toList();
        return Stream.of(
                new Block.Heading(2, "The width-cost frontier"),
                new Block.Paragraph("The ranked methods that none beats on both width and cost. Costs are measured, so"
                        + " methods whose costs are close can change places from run to run."),
                new Block.Table(List.of("t", "from the cheapest to the narrowest"), 2, rows),
                new Block.Picture("Width against cost per step", FRONTIER, figure::svg));
    }

    private Figure frontierFigure() {
        List<Panel> panels = Stream.of(commonHorizon(), horizons.get(horizons.size() - 1))
                .distinct()
                .flatMap(t -> frontierAt(t).panels(heading(t), baseline).stream())
                .toList();
        return Figure.grid(panels, 2)
                .withPanelSize(Frontier.PANEL_WIDTH, Frontier.PANEL_HEIGHT)
                .withCaption(
                        "Geometric-mean width and mean cost over the suite. The line joins the methods that none beats on both axes.");
    }

    private Frontier frontierAt(long t) {
        return new Frontier(standings.methods().stream()
                .filter(method -> standings.rank(method).isPresent())
                .map(method -> new Frontier.Entry(
                        scene.label(method),
                        scene.style(method),
                        standings.secondsPerStep(method, t),
                        standings.toBaseline(method, t).value()))
                .toList());
    }

    /** A table of ratios in which each column's lowest among the ranked methods, and those near it, stand out. */
    private <C> Block ratios(
            List<C> columns,
            Function<C, String> heading,
            Function<C, Long> horizon,
            BiFunction<String, C, PairedRatio> ratio) {
        Map<C, Double> lowest = new HashMap<>();
        columns.forEach(column -> lowest.put(
                column,
                standings.methods().stream()
                        .filter(method -> standings.rank(method).isPresent())
                        .mapToDouble(method -> ratio.apply(method, column).value())
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.NaN)));
        return table(columns, heading, (method, column) -> {
            PairedRatio found = ratio.apply(method, column);
            if (Double.isNaN(found.value())) {
                return standings.tooSlow(method, horizon.apply(column)) ? TOO_SLOW : NO_RESULT;
            }
            double excess = found.value() / lowest.getOrDefault(column, Double.NaN);
            Tone tone = standings.rank(method).isEmpty()
                    ? Tone.MUTED
                    : excess < 1.0005 ? Tone.BEST : excess < NEAR ? Tone.NEAR : Tone.PLAIN;
            int decimals = found.value() < 10 ? 3 : 1;
            String error =
                    Double.isFinite(found.standardError()) ? "± " + Numbers.fixed(found.standardError(), decimals) : "";
            return new Entry(Numbers.fixed(found.value(), decimals), error, tone);
        });
    }

    private <C> Block table(List<C> columns, Function<C, String> heading, BiFunction<String, C, Entry> entry) {
        return new Block.Table(
                Stream.concat(Stream.of("method"), columns.stream().map(heading))
                        .toList(),
                1,
                standings.methods().stream()
                        .map(method -> Stream.concat(
                                        Stream.of(name(method)),
                                        columns.stream().map(column -> entry.apply(method, column)))
                                .toList())
                        .toList());
    }

    private Entry name(String method) {
        return switch (standings.validity(method)) {
            case PASSES -> Entry.of(scene.label(method));
            case FAILS -> Entry.of(scene.label(method) + ": fails coverage", Tone.ALARM);
            case INCOMPLETE -> Entry.of(scene.label(method) + ": incomplete", Tone.ALARM);
        };
    }

    private Entry cost(String method, long t) {
        double seconds = standings.secondsPerStep(method, t);
        return standings.tooSlow(method, t)
                ? TOO_SLOW
                : Double.isNaN(seconds) ? NO_RESULT : Entry.of(Numbers.duration(seconds));
    }

    private static Entry share(double share, boolean fails) {
        return Double.isNaN(share)
                ? NO_RESULT
                : Entry.of(Numbers.fixed(100 * share, 1) + "%", fails ? Tone.ALARM : Tone.PLAIN);
    }

    private static String heading(long t) {
        return "t = " + Numbers.grouped(t);
    }
}
