package org.csbench.internal.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Html;
import org.csbench.internal.page.Latex;
import org.csbench.internal.page.Markdown;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.internal.ranking.PairedRatio;
import org.csbench.internal.ranking.Point;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.Ranking.Entrant;
import org.csbench.internal.ranking.RankingTables;
import org.csbench.internal.ranking.Scoring;
import org.csbench.internal.ranking.Yardstick;
import org.csbench.internal.results.Design;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.text.Words;

/** The answer of a ranked experiment: {@code ranking.csv}, its reports, and the lines that are printed. */
public final class RankingReport implements Kind.Findings {
    public static final String FIGURE = "ranking";

    /** A longer table is for {@code ranking.csv}. */
    private static final int MOST_SHOWN = 200;

    private final Experiment experiment;
    private final Map<Design, Ranking> rankings = new LinkedHashMap<>();

    /** Writes the table. */
    RankingReport(Experiment experiment, Yardstick yardstick, RunLog log, OpenTables tables) {
        this.experiment = experiment;
        TableWriter table = tables.open(Ranking.FILE, "t,method,ratio,ratio_se,rank");
        for (int design = 0; design < experiment.designs().size(); design++) {
            tables.moveTo(experiment.cell(experiment.cellIndex(0, design, 0)));
            Map<String, SortedMap<Long, Point>> points = Scoring.of(experiment, yardstick, log, design);
            SortedMap<Long, Point> baseline = points.get(experiment.reference());
            if (baseline != null) {
                Ranking ranking = new Ranking(baseline.keySet(), entrants(points, baseline.firstKey()));
                rankings.put(experiment.designs().get(design), ranking);
                write(ranking, table, tables);
            }
        }
    }

    private List<Entrant> entrants(Map<String, SortedMap<Long, Point>> points, long firstStep) {
        Map<String, Style> styles = Palette.of(experiment.methodNames(), experiment.styles());
        Map<String, String> labels = Scene.labels(experiment);
        return experiment.methods().stream()
                .map(method -> {
                    String name = method.name();
                    String failure = points.containsKey(name) || method.horizon() < firstStep ? "" : "runs failed";
                    return new Entrant(
                            name,
                            labels.getOrDefault(name, name),
                            styles.getOrDefault(name, Palette.of(name)),
                            points.getOrDefault(name, new TreeMap<>()),
                            method.valid() ? failure : "no guarantee");
                })
                .toList();
    }

    private void write(Ranking ranking, TableWriter table, OpenTables tables) {
        List<Entrant> inOrder = ranking.given();
        for (long t : ranking.steps()) {
            inOrder.forEach(entrant -> Ranking.ratio(entrant, t)
                    .ifPresent(ratio -> tables.endRow(row(table.whole(t), entrant, ratio, ranking.rank(entrant, t)))));
        }
        inOrder.forEach(entrant -> ranking.score(entrant)
                .ifPresent(score -> tables.endRow(row(table.text("all"), entrant, score, ranking.rank(entrant)))));
    }

    private static TableWriter row(TableWriter table, Entrant entrant, PairedRatio ratio, Optional<Long> rank) {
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
        String baseline = scene.label(experiment.reference());
        List<Block> page = new ArrayList<>(List.of(new Block.Heading(1, experiment.name())));
        StringBuilder answer = new StringBuilder();
        StringBuilder tabular = new StringBuilder();
        for (Design design : experiment.designs()) {
            Ranking ranking = rankings.get(design);
            String where = experiment.swept().isEmpty()
                    ? ""
                    : "At" + experiment.qualifier(design).substring(1) + ". ";
            if (ranking == null) {
                String none = where + "Nothing is ranked, since " + baseline
                        + ", the baseline, has no finished run or no width at these steps.";
                notes.accept(none);
                page.add(new Block.Paragraph(none));
                continue;
            }
            RankingTables parts = new RankingTables(
                    "d" + experiment.designs().indexOf(design), ranking, experiment.reference(), baseline);
            List<Entrant> shown = ranking.entrants().stream().limit(MOST_SHOWN).toList();
            String caption = where + "The score is the width relative to " + baseline + " over "
                    + Words.count(experiment.distributions().size(), "distribution")
                    + (ranking.steps().size() > 1
                            ? ", from t = " + Numbers.grouped(ranking.steps().get(0)) + " to "
                            : ", at t = ")
                    + Numbers.grouped(Collections.max(ranking.steps()))
                    + ". The last two columns are at the last step.";
            Block.Table standings = parts.standings(shown);
            List<String> remarks = remarks(ranking, design.delta());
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
            List<String> distributions = experiment.distributions().stream()
                    .map(Experiment.Origin::label)
                    .toList();
            parts.details(distributions).stream().limit(MOST_SHOWN).forEach(page::add);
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
    private List<String> remarks(Ranking ranking, double delta) {
        List<String> remarks = new ArrayList<>();
        List<Entrant> ranked =
                ranking.entrants().stream().filter(ranking::isRanked).toList();
        Map<String, List<Entrant>> families = new LinkedHashMap<>();
        ranked.forEach(each -> families.computeIfAbsent(each.family(), unused -> new ArrayList<>())
                .add(each));
        families.values().stream()
                .filter(members -> members.size() > 1)
                .forEach(members -> remarks.add(bestSetting(ranking, members)));
        if (experiment.seeds().size() == 1) {
            remarks.add("One seed gives no standard error, so these ranks may be chance.");
        }

        // The distributions share their seeds, so the seeds alone count as independent.
        double suspect =
                delta + 3 * Math.sqrt(delta * (1 - delta) / experiment.seeds().size());
        List<String> missing = ranked.stream()
                .filter(entrant -> entrant.points().values().stream().anyMatch(point -> point.missed() > suspect))
                .map(Entrant::name)
                .toList();
        if (!missing.isEmpty()) {
            remarks.add("Warning: " + Words.list(missing)
                    + " missed the mean far more often than δ allows, so a narrow width is no merit.");
        }
        return remarks;
    }

    private static String bestSetting(Ranking ranking, List<Entrant> members) {
        Entrant best = members.get(0);
        List<String> tied = members.stream()
                .skip(1)
                .filter(other -> !ranking.beats(best, other))
                .map(Entrant::name)
                .toList();
        return "The best setting of " + best.family() + " is " + Words.quote(best.name())
                + (tied.isEmpty() ? "." : ", tied with " + Words.list(tied) + ".");
    }
}
