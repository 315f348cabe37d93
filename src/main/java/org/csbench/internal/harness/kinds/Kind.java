package org.csbench.internal.harness.kinds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.MethodInfo;

/** What an experiment measures, and all that follows from that. */
public abstract class Kind {
    /** The values of the keys that only some kinds take. */
    public record Particulars(List<Long> at, List<Experiment.Goal> goals, String baseline) {}

    /** Reads keys whose values must be among the experiment's own methods or distributions. */
    public interface Names {
        String method(Node node);

        List<Experiment.Origin> origins();
        /** The methods under a key, or the distributions under that one; all if the key is absent. */
        List<String> subset(Fields fields, String key);
    }

    public final String name;

    /** The table that holds single runs. */
    public final String runTable;

    /** The keys that it takes, beside those that every experiment does. */
    public final List<String> keys;

    /** The panels that its figures may have, and what its claims may be about. The first of each is the default. */
    public final List<View> views;

    public final List<Measure> measures;

    final Function<OpenTables, Tables.Tabulator> tabulators;
    private final List<String> tables;

    /**
     * Describes a kind.
     *
     * @param tables those that it may write beside its summary, with that of single runs first
     */
    protected Kind(
            String name,
            List<String> tables,
            Function<OpenTables, Tables.Tabulator> tabulators,
            Set<View> views,
            List<Measure> measures,
            String... keys) {
        this.tables = tables;
        this.views = List.copyOf(views);
        this.measures = measures;
        this.tabulators = tabulators;
        this.name = name;
        runTable = tables.get(0);
        this.keys = List.of(keys);
    }

    public Particulars read(Fields fields, Names names, long horizon) {
        return new Particulars(List.of(), List.of(), "");
    }

    /** Why a method cannot take part, if it cannot. */
    public Optional<String> lack(MethodInfo method) {
        return Optional.empty();
    }

    /** Whether its runs record time, so that methods must be warmed up and processors told apart. */
    public boolean isTimed() {
        return false;
    }

    /** Whether its runs are read at set steps, and so go on to the last of them whatever they find. */
    public final boolean recordsSteps() {
        return keys.contains("at");
    }

    /** A run's numbers without its timings. */
    public double[] untimed(Run run) {
        return run.values();
    }

    /** Whether a result could have a table, report or figure of this name. */
    public final boolean mayWrite(Experiment experiment, String file) {
        String stem = file.replaceFirst("(\\+\\d+)?\\.(png|svg|pdf)$", "");
        if (!stem.equals(file)) {
            boolean asked =
                    experiment.figures().stream().anyMatch(plan -> plan.name().equals(stem));
            return asked
                    || stem.equals(RankingReport.FIGURE)
                    || (experiment.figures().isEmpty() && stem.equals(name));
        }
        boolean claims = !experiment.claims().isEmpty();
        return tables.contains(file)
                || List.of(Tables.SUMMARY, Tables.FAILURES, Ranking.FILE).contains(file)
                || ((this instanceof Yardstick || claims) && Report.FILES.contains(file))
                || (claims && file.equals(Claim.FILE));
    }

    public Task task(Scenario scenario, long seed, Combination cell, double[] buffer) {
        return scenario.task(seed, cell.design(), buffer);
    }

    /** Makes one run, and gives the numbers that are stored for it. */
    public abstract double[] measure(Tracker tracker, Experiment experiment, Combination cell);

    /** The figures of a result: those that its experiment asks for, or else the usual ones. */
    protected List<FigurePlan> plans(Scene scene) {
        List<FigurePlan> asked = scene.experiment.figures();
        return asked.isEmpty() ? usual(scene) : asked;
    }

    protected List<FigurePlan> usual(Scene scene) {
        return List.of(new FigurePlan(name, views.subList(0, 1), scene.everything(), FigurePlan.Look.PLAIN));
    }

    protected abstract Drawing drawing(Scene scene, FigurePlan plan);

    /** By the names of their files, less the extension. */
    public final Map<String, Figure> figures(Scene scene) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        plans(scene).stream()
                .filter(plan -> !scene.experiment.figures().contains(FigurePlan.NONE))
                .forEach(plan ->
                        Scene.pages(plan.name(), drawing(scene, plan).figure()).forEach(figures::putIfAbsent));
        return figures;
    }

    /** Where a claim about a cell is judged. */
    public List<Stage> recorded(Experiment experiment, Combination cell) {
        return List.of();
    }

    /** How a run stood at each of those stages. */
    public List<Yardstick.Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run) {
        return List.of();
    }

    /** Writes any table that spans the distributions, and gives its part of the report. A {@link Yardstick} ranks its methods. */
    public Consumer<Report> conclude(Experiment experiment, RunLog log, OpenTables tables) {
        return this instanceof Yardstick yardstick && experiment.methods().size() > 1
                ? new RankingReport(experiment, yardstick, log, tables)::addTo
                : report -> {};
    }

    /** Reads a list of steps, which is empty if the key is absent. */
    protected static List<Long> steps(Fields fields, String key, long horizon) {
        return fields.some(key, 1_000).stream()
                .map(item -> Values.whole(item, "a step of '" + key + "'", horizon))
                .sorted()
                .distinct()
                .toList();
    }
}
