package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.OpenTables;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.widths.Ranking.Entrant;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Html;
import org.csbench.internal.page.Latex;
import org.csbench.internal.page.Markdown;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.text.Words;

/** The answer of a widths experiment: {@code ranking.csv}, its reports, and the lines that are printed. */
final class RankingReport implements Kind.Findings {
    static final String FIGURE = "ranking";

    /** A longer table is for {@code ranking.csv}. */
    private static final int MOST_SHOWN = 200;

    private final Experiment experiment;
    private final Map<Double, Map<String, SortedMap<Long, Point>>> pointsByDelta = new LinkedHashMap<>();

    /** Writes the table. */
    RankingReport(Experiment experiment, RunLog log, OpenTables tables) {
        this.experiment = experiment;
        TableWriter table = tables.open(Ranking.FILE, "t,method,ratio,ratio_se,rank");
        for (int delta = 0; delta < experiment.deltas().size(); delta++) {
            tables.moveTo(experiment.cell(delta * experiment.methods().size()));
            pointsByDelta.put(tables.delta(), Scoring.of(experiment, log, delta));
            ranking(tables.delta(), UnaryOperator.identity(), Palette::of)
                    .ifPresent(ranking -> write(ranking, table, tables));
        }
    }

    private Optional<Ranking> ranking(double delta, UnaryOperator<String> labels, Function<String, Style> styles) {
        Map<String, SortedMap<Long, Point>> points = pointsByDelta.getOrDefault(delta, Map.of());
        return Optional.ofNullable(points.get(Scoring.baseline(experiment)))
                .map(baseline -> new Ranking(
                        baseline.keySet(),
                        experiment.methods().stream()
                                .map(method -> new Entrant(
                                        method.name(),
                                        labels.apply(method.name()),
                                        styles.apply(method.name()),
                                        points.getOrDefault(method.name(), new TreeMap<>()),
                                        !method.valid()
                                                ? "no guarantee"
                                                : points.containsKey(method.name())
                                                                || method.horizon() < baseline.firstKey()
                                                        ? ""
                                                        : "runs failed"))
                                .toList()));
    }

    private void write(Ranking ranking, TableWriter table, OpenTables tables) {
        List<Entrant> inOrder = ranking.entrants().stream()
                .sorted(Comparator.comparingInt(
                        entrant -> experiment.methodNames().indexOf(entrant.name())))
                .toList();
        for (long t : ranking.steps()) {
            inOrder.forEach(entrant -> Ranking.ratio(entrant, t)
                    .ifPresent(ratio -> tables.endRow(row(table.whole(t), entrant, ratio, ranking.rank(entrant, t)))));
        }
        inOrder.forEach(entrant -> ranking.score(entrant)
                .ifPresent(score -> tables.endRow(row(table.text("all"), entrant, score, ranking.rank(entrant)))));
    }

    private static TableWriter row(TableWriter table, Entrant entrant, Estimate ratio, Optional<Long> rank) {
        return table.text(entrant.name())
                .exact(ratio.value())
                .derived(ratio.standardError())
                .text(rank.map(String::valueOf).orElse(""));
    }

    @Override
    public List<String> files() {
        return List.of("report.html", "report.md", "report.tex", "table.tex");
    }

    @Override
    public void publish(Scene scene, Consumer<String> answers, Consumer<String> notes) {
        String baseline = scene.label(Scoring.baseline(experiment));
        List<Block> page = new ArrayList<>(List.of(new Block.Heading(1, experiment.name())));
        StringBuilder answer = new StringBuilder();
        StringBuilder tabular = new StringBuilder();
        for (double delta : experiment.deltas()) {
            Ranking ranking = ranking(delta, scene::label, scene::style).orElse(null);
            String where = experiment.sweepsDelta() ? "At δ = " + Numbers.plain(delta) + ". " : "";
            if (ranking == null) {
                String none = where + "Nothing is ranked, since " + baseline
                        + ", the baseline, has no finished run or no width at these steps.";
                notes.accept(none);
                page.add(new Block.Paragraph(none));
                continue;
            }
            RankingTables parts = new RankingTables(
                    "d" + experiment.deltas().indexOf(delta), ranking, Scoring.baseline(experiment), baseline);
            List<Entrant> shown = ranking.entrants().stream().limit(MOST_SHOWN).toList();
            String caption = where + "The score is the width relative to " + baseline + " over "
                    + Words.count(experiment.distributions().size(), "distribution")
                    + (ranking.steps().size() > 1
                            ? ", from t = " + Numbers.grouped(ranking.steps().get(0)) + " to "
                            : ", at t = ")
                    + Numbers.grouped(Collections.max(ranking.steps()))
                    + ". The last two columns are at the last step.";
            Block.Table standings = parts.standings(shown);
            List<String> remarks = remarks(ranking);
            if (tabular.isEmpty()) {
                page.add(parts.chart(FIGURE));
            }
            page.addAll(List.of(new Block.Paragraph(caption), standings));
            remarks.forEach(remark -> page.add(new Block.Paragraph(remark)));
            page.addAll(List.of(
                    new Block.Heading(2, where + "Width relative to " + baseline),
                    parts.ratios(shown),
                    new Block.Heading(2, where + "Width as a multiple of the fixed-sample normal width"),
                    parts.prices(shown)));
            page.addAll(
                    parts
                            .details(experiment.distributions().stream()
                                    .map(Experiment.Origin::label)
                                    .toList())
                            .stream()
                            .limit(MOST_SHOWN)
                            .toList());
            tabular.append(new Latex().tabular(standings)).append('\n');
            answer.append(experiment.name() + ". " + caption + "\n" + standings.text());
            remarks.forEach(remark -> answer.append(remark).append('\n'));
        }
        page.addAll(List.of(
                new Block.Heading(2, "Method"), new Block.Paragraph(scene.settings() + ". " + RankingTables.RULE)));
        answers.accept(answer.toString());
        WholeFile.write(scene.directory.resolve("table.tex"), tabular.toString());
        WholeFile.write(scene.directory.resolve("report.md"), new Markdown().write(page));
        WholeFile.write(scene.directory.resolve("report.tex"), new Latex().write(page));
        WholeFile.write(scene.directory.resolve("report.html"), new Html().write(page));
    }

    /** The best value of each sweep, and whatever makes the ranking doubtful. */
    private List<String> remarks(Ranking ranking) {
        List<String> remarks = new ArrayList<>();
        ranking.entrants().stream()
                .filter(ranking::isRanked)
                .collect(Collectors.groupingBy(
                        entrant -> entrant.name().split(":", 2)[0], LinkedHashMap::new, Collectors.toList()))
                .forEach((family, members) -> {
                    if (members.size() > 1) {
                        Estimate best = ranking.score(members.get(0)).orElseThrow();
                        List<String> tied = members.stream()
                                .skip(1)
                                .filter(other -> !best.isNarrowerThan(
                                        ranking.score(other).orElseThrow()))
                                .map(Entrant::name)
                                .toList();
                        remarks.add("The best setting of " + family + " is "
                                + Words.quote(members.get(0).name())
                                + (tied.isEmpty() ? "." : ", tied with " + Words.list(tied) + "."));
                    }
                });
        if (experiment.seeds().size() == 1) {
            remarks.add("One seed gives no standard error, so these ranks may be chance.");
        }
        double delta = Collections.max(experiment.deltas());
        // The distributions share their seeds, so the seeds alone count as independent.
        double suspect =
                delta + 3 * Math.sqrt(delta * (1 - delta) / experiment.seeds().size());
        List<String> missing = ranking.entrants().stream()
                .filter(ranking::isRanked)
                .filter(entrant -> entrant.points().values().stream().anyMatch(point -> point.missed() > suspect))
                .map(Entrant::name)
                .toList();
        if (!missing.isEmpty()) {
            remarks.add("Warning: " + Words.list(missing)
                    + " missed the mean far more often than δ allows, so a narrow width is no merit.");
        }
        return remarks;
    }
}
