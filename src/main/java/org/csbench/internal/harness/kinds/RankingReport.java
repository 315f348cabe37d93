package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Scoring;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Combination;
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
    private final Map<Design, RankingTables> rankings = new HashMap<>();

    /** Writes the table. */
    RankingReport(Experiment experiment, Yardstick yardstick, RunLog log, OpenTables tables) {
        this.experiment = experiment;
        String column = yardstick.terms(experiment, experiment.design()).column();
        TableWriter table = tables.open(Ranking.FILE, column + ",method,ratio,ratio_se,rank", "warning");
        String baseline = experiment.reference();
        for (int index = 0; index < experiment.designs().size(); index++) {
            tables.moveTo(experiment.cellIndex(0, index, 0));
            Map<String, SortedMap<Long, Point>> points = Scoring.of(experiment, yardstick, log, index);
            Combination cell = tables.cell(experiment.methodNames().indexOf(baseline));
            List<Stage> stages =
                    Ranking.scored(yardstick.stages(experiment, cell), points.getOrDefault(baseline, new TreeMap<>()));
            if (!stages.isEmpty()) {
                Ranking ranking = new Ranking(stages, entrants(points, stages.get(0)), experiment.judging());
                String label = Scene.labels(experiment).getOrDefault(baseline, baseline);
                Yardstick.Terms terms = yardstick.terms(experiment, cell.design());
                RankingTables parts = new RankingTables("d" + index, ranking, baseline, label, terms);
                rankings.put(cell.design(), parts);
                write(parts, table, tables);
            }
        }
    }

    private List<Entrant> entrants(Map<String, SortedMap<Long, Point>> points, Stage first) {
        Map<String, Style> styles = Palette.of(experiment.methodNames(), experiment.styles());
        Map<String, String> labels = Scene.labels(experiment);
        List<Entrant> entrants = new ArrayList<>();
        for (Experiment.Contender method : experiment.methods()) {
            String name = method.name();
            String failure = points.containsKey(name) || method.horizon() < first.key() ? "" : "runs failed";
            Style style = styles.getOrDefault(name, Palette.of(name));
            String objection = method.valid() ? failure : "no guarantee";
            var own = points.getOrDefault(name, new TreeMap<>());
            entrants.add(new Entrant(name, labels.getOrDefault(name, name), style, own, objection));
        }
        return entrants;
    }

    private static void write(RankingTables parts, TableWriter table, OpenTables tables) {
        Ranking ranking = parts.ranking();
        Map<String, String> warnings = new HashMap<>();
        ranking.given.forEach(each -> warnings.put(each.name(), String.join(" ", parts.warnings(List.of(each)))));
        for (Stage stage : ranking.stages) {
            for (Entrant each : ranking.given) {
                if (each.at(stage).isPresent()) {
                    ranking.at(each, stage).writeTo(table.text(stage.cell()).text(each.name()));
                    tables.endRow(table, warnings.getOrDefault(each.name(), ""));
                }
            }
        }
        for (Entrant each : ranking.given.stream().filter(ranking::ranAll).toList()) {
            ranking.score(each).writeTo(table.text("all").text(each.name()));
            tables.endRow(table, warnings.getOrDefault(each.name(), ""));
        }
    }

    void addTo(Report report) {
        String baseline = report.scene.label(experiment.reference());
        List<Experiment.Origin> origins = experiment.distributions();
        List<Map.Entry<String, List<Integer>>> eachAlone = IntStream.range(0, origins.size())
                .mapToObj(i -> Map.entry(origins.get(i).label(), List.of(i)))
                .toList();
        boolean draws = !experiment.figures().contains(FigurePlan.NONE);
        String rule = "";
        for (Design design : experiment.designs()) {
            RankingTables parts = rankings.get(design);
            String settings = String.join(", ", design.describe(experiment.swept()));
            String where = settings.isEmpty() ? "" : (settings.startsWith("δ") ? "At " : "When ") + settings + ". ";
            if (parts == null) {
                report.scene.notes.accept(where + "Nothing is ranked, since " + baseline
                        + ", the baseline, has no finished run or no size at these steps.");
                continue;
            }
            Ranking ranking = parts.ranking();
            List<Entrant> shown = ranking.entrants.stream().limit(MOST_SHOWN).toList();
            boolean several = ranking.stages.size() > 1;
            String span = several ? ", from " + ranking.stages.get(0).heading() + " to " : ", at ";
            report.answer(
                    where + "The score is the " + parts.terms().size() + " relative to " + baseline + " over "
                            + Words.count(origins.size(), "distribution") + span
                            + ranking.last().heading() + ". Lower is better.",
                    parts.table(parts.standings(), 2, shown));
            bestSettings(ranking).forEach(report::remark);
            List<Block> details = parts.steps(shown, 2, where);
            if (rule.isEmpty() && several && parts.isTimed() && draws) {
                details.add(1, parts.chart(FIGURE, Set.of()));
            }
            details.addAll(parts.details(shown, eachAlone));
            report.detail(details);
            rule = parts.rule();
        }
        report.detail(Block.paragraphs(rule));
    }

    /** The best setting of each method that ran at several. */
    private static List<String> bestSettings(Ranking ranking) {
        Map<String, List<Entrant>> families = ranking.entrants.stream()
                .filter(ranking::isRanked)
                .collect(Collectors.groupingBy(Entrant::family, LinkedHashMap::new, Collectors.toList()));
        families.values().removeIf(members -> members.size() == 1);
        List<String> remarks = new ArrayList<>();
        families.forEach((family, members) -> {
            Ranking among = new Ranking(ranking.stages, members, ranking.judging);
            List<String> best = among.winners().stream().map(Entrant::name).toList();
            String ties = best.size() == 1 ? "" : ", tied with " + Words.list(best.subList(1, best.size()));
            remarks.add("The best setting of " + family + " is " + Words.quote(best.get(0)) + ties + ".");
        });
        return remarks;
    }
}
