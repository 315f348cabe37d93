package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Scoring;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Warnings;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Html;
import org.csbench.internal.output.page.Latex;
import org.csbench.internal.output.page.Markdown;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Style;

/** The answer of a ranked experiment: {@code ranking.csv}, its reports, and the lines that are printed. */
public final class RankingReport implements Kind.Findings {
    public static final String FIGURE = "ranking";

    /** A longer table is for {@code ranking.csv}. */
    private static final int MOST_SHOWN = 200;

    private final Experiment experiment;
    private final Yardstick yardstick;
    private final Map<Design, Ranking> rankings = new LinkedHashMap<>();

    /** Writes the table. */
    RankingReport(Experiment experiment, Yardstick yardstick, RunLog log, OpenTables tables) {
        this.experiment = experiment;
        this.yardstick = yardstick;
        TableWriter table = tables.open(
                Ranking.FILE,
                yardstick.terms(experiment, experiment.designs().get(0)).column() + ",method,ratio,ratio_se,rank",
                "warning");
        for (int design = 0; design < experiment.designs().size(); design++) {
            tables.moveTo(experiment.cell(experiment.cellIndex(0, design, 0)));
            Map<String, SortedMap<Long, Point>> points = Scoring.of(experiment, yardstick, log, design);
            List<Stage> all = yardstick.stages(
                    experiment, tables.cell(experiment.methodNames().indexOf(experiment.reference())));
            List<Stage> stages = Ranking.scored(all, points.getOrDefault(experiment.reference(), new TreeMap<>()));
            if (!stages.isEmpty()) {
                Ranking ranking =
                        new Ranking(stages, entrants(points, stages.get(0).key()), experiment.judging());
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
        Map<String, String> warnings = ranking.given().stream()
                .collect(Collectors.toMap(
                        Entrant::name, entrant -> Warnings.line(ranking, entrant, experiment.reference())));
        List<Line> lines = new ArrayList<>();
        for (Stage stage : ranking.stages()) {
            ranking.given().stream()
                    .filter(entrant -> entrant.points().containsKey(stage.key()))
                    .forEach(entrant -> lines.add(new Line(
                            stage.cell(),
                            entrant.name(),
                            Ranking.ratio(entrant, stage),
                            ranking.rank(entrant, stage))));
        }
        ranking.given().stream()
                .filter(ranking::ranAll)
                .forEach(entrant ->
                        lines.add(new Line("all", entrant.name(), ranking.score(entrant), ranking.rank(entrant))));

        for (Line line : lines) {
            PairedRatio ratio = line.ratio().orElse(PairedRatio.NONE);
            table.text(line.step())
                    .text(line.method())
                    .exact(ratio.value())
                    .derived(ratio.standardError())
                    .text(line.rank().map(String::valueOf).orElse(""));
            tables.endRow(table, warnings.getOrDefault(line.method(), ""));
        }
    }

    private record Line(String step, String method, Optional<PairedRatio> ratio, Optional<Long> rank) {}

    @Override
    public List<String> files() {
        return List.of("report.html", "report.md", "report.tex", "table.tex");
    }

    @Override
    public void publish(Scene scene, Map<String, Figure> figures, Consumer<String> answers, Consumer<String> notes) {
        String baseline = scene.label(experiment.reference());
        List<Block> page = new ArrayList<>(List.of(new Block.Heading(1, experiment.name())));
        StringBuilder answer = new StringBuilder();
        StringBuilder tabular = new StringBuilder();
        String rule = "";
        for (Design design : experiment.designs()) {
            Ranking ranking = rankings.get(design);
            String where = experiment.swept().isEmpty()
                    ? ""
                    : "At" + experiment.qualifier(design).substring(1) + ". ";
            if (ranking == null) {
                String none = where + "Nothing is ranked, since " + baseline
                        + ", the baseline, has no finished run or no size at these steps.";
                notes.accept(none);
                page.add(new Block.Paragraph(none));
                continue;
            }
            RankingTables parts = new RankingTables(
                    "d" + experiment.designs().indexOf(design),
                    ranking,
                    experiment.reference(),
                    baseline,
                    yardstick.terms(experiment, design));
            List<Entrant> shown = ranking.entrants().stream().limit(MOST_SHOWN).toList();
            List<Stage> stages = ranking.stages();
            String span = stages.size() > 1 ? ", from " + stages.get(0).heading() + " to " : ", at ";
            String caption = where + "The score is the " + parts.terms().size() + " relative to " + baseline + " over "
                    + Words.count(experiment.distributions().size(), "distribution") + span
                    + stages.get(stages.size() - 1).heading() + ". Lower is better.";
            Block.Table standings = parts.standings(shown);
            List<String> remarks = bestSettings(ranking);
            page.addAll(List.of(new Block.Paragraph(caption), standings));
            remarks.forEach(remark -> page.add(new Block.Paragraph(remark)));
            page.addAll(details(parts, shown, where, tabular.isEmpty()));
            tabular.append(new Latex().tabular(standings)).append('\n');
            answer.append(experiment.name() + ". " + caption + "\n" + standings.text());
            remarks.forEach(remark -> answer.append(remark).append('\n'));
            rule = parts.rule();
        }
        page.addAll(settings(scene, figures, rule));
        answers.accept(answer.toString());
        WholeFile.write(scene.directory.resolve("table.tex"), tabular.toString());
        WholeFile.write(scene.directory.resolve("report.md"), new Markdown().write(page));
        WholeFile.write(scene.directory.resolve("report.tex"), new Latex().write(page));
        WholeFile.write(scene.directory.resolve("report.html"), new Html().write(page));
    }

    private List<Block> details(RankingTables parts, List<Entrant> shown, String where, boolean first) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, where + parts.subject() + " relative to " + parts.baseline()));
        if (first && parts.isTimed()) {
            blocks.add(parts.chart(FIGURE, Set.of()));
        }
        blocks.add(parts.ratios(shown));
        if (parts.isPriced()) {
            blocks.add(new Block.Heading(2, where + "As a multiple of the fixed-sample normal interval"));
            blocks.add(parts.prices(shown));
        }
        List<Experiment.Origin> origins = experiment.distributions();
        blocks.addAll(parts.details(
                shown,
                IntStream.range(0, origins.size())
                        .mapToObj(i -> Map.entry(origins.get(i).label(), List.of(i)))
                        .toList()));
        return blocks;
    }

    /** The experiment's first figure, and all that it was run with. */
    private List<Block> settings(Scene scene, Map<String, Figure> figures, String rule) {
        List<Block> blocks = new ArrayList<>();
        figures.entrySet().stream()
                .limit(1)
                .forEach(figure -> blocks.addAll(List.of(
                        new Block.Heading(2, "On each distribution"),
                        new Block.Chart(
                                "The figure " + figure.getKey(),
                                figure.getKey(),
                                figure.getValue()::svg,
                                Optional.empty()))));
        List<String> distributions =
                experiment.distributions().stream().map(Experiment.Origin::name).toList();
        blocks.add(new Block.Heading(2, "Settings"));
        blocks.add(new Block.Paragraph(scene.settings() + " (" + experiment.seeds() + "); "
                + Numbers.grouped(experiment.horizon()) + " steps."));
        blocks.add(new Block.Paragraph("Methods: " + String.join("; ", experiment.methodNames()) + "."));
        blocks.add(new Block.Paragraph("Distributions: " + String.join("; ", distributions) + "."));
        blocks.add(new Block.Paragraph(rule));
        return blocks;
    }

    /** The best setting of each method that ran at several. */
    private static List<String> bestSettings(Ranking ranking) {
        Map<String, List<Entrant>> families = new LinkedHashMap<>();
        ranking.entrants().stream().filter(ranking::isRanked).forEach(each -> families.computeIfAbsent(
                        each.family(), unused -> new ArrayList<>())
                .add(each));
        return families.values().stream()
                .filter(members -> members.size() > 1)
                .map(members -> {
                    List<String> best = new Ranking(ranking.stages(), members, ranking.judging)
                            .winners().stream().map(Entrant::name).toList();
                    return "The best setting of " + members.get(0).family() + " is " + Words.quote(best.get(0))
                            + (best.size() == 1
                                    ? "."
                                    : ", tied with " + Words.list(best.subList(1, best.size())) + ".");
                })
                .toList();
    }
}
