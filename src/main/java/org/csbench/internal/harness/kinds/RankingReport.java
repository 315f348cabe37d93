package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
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
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Style;

/** The answer of a ranked experiment: {@code ranking.csv}, and its part of the report. */
public final class RankingReport {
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
            tables.moveTo(experiment.cellIndex(0, design, 0));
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

    void addTo(Report report) {
        String baseline = report.scene.label(experiment.reference());
        String rule = "";
        for (Design design : experiment.designs()) {
            Ranking ranking = rankings.get(design);
            String settings = String.join(", ", design.describe(experiment.swept()));
            String where = settings.isEmpty() ? "" : (settings.startsWith("δ") ? "At " : "When ") + settings + ". ";
            if (ranking == null) {
                String none = where + "Nothing is ranked, since " + baseline
                        + ", the baseline, has no finished run or no size at these steps.";
                report.scene.notes.accept(none);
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
            report.answer(
                    where + "The score is the " + parts.terms().size() + " relative to " + baseline + " over "
                            + Words.count(experiment.distributions().size(), "distribution") + span
                            + stages.get(stages.size() - 1).heading() + ". Lower is better.",
                    parts.standings(shown));
            bestSettings(ranking).forEach(report::remark);
            report.detail(details(
                    parts,
                    shown,
                    where,
                    rule.isEmpty() && stages.size() > 1 && !experiment.figures().contains(FigurePlan.NONE)));
            rule = parts.rule();
        }
        report.detail(Block.paragraphs(rule));
    }

    private List<Block> details(RankingTables parts, List<Entrant> shown, String where, boolean charted) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, where + parts.subject() + " relative to " + parts.baseline()));
        if (charted && parts.isTimed()) {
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
