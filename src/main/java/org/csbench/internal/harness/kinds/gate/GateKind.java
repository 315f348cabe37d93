package org.csbench.internal.harness.kinds.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tracker;

/** A run stores Z, whose mean is the chance of a miss over δ, and so at most 1 for a valid method. */
public final class GateKind extends Kind {
    /** A run is given up once a miss could count for no more than this. */
    private static final double LEAST_WEIGHT = 1e-4;

    private static final String RUNS = "weights.csv";

    public GateKind() {
        super("gate", List.of(RUNS), GateTables::new, Set.of(View.WEIGHTS), List.of());
    }

    @Override
    public Task task(Scenario scenario, long seed, Combination cell, double[] buffer) {
        return scenario.steered(seed, cell.design(), cell.horizon(), buffer);
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        return new double[] {weight(tracker, cell.design().delta(), cell.horizon())};
    }

    /** Z is 1/(δM) at the first miss, where M is the stream's likelihood ratio, and else 0. */
    public static double weight(Tracker tracker, double delta, long horizon) {
        double limit = 1 / (LEAST_WEIGHT * delta);
        tracker.until(horizon, t -> tracker.missed() || tracker.likelihoodRatio() > limit);
        return tracker.missed() ? 1 / (delta * tracker.likelihoodRatio()) : 0;
    }

    @Override
    protected List<FigurePlan> usual(Scene scene) {
        return List.of();
    }

    @Override
    protected Drawing drawing(Scene scene, FigurePlan plan) {
        return new Drawing(scene, plan) {
            private final Curves curves = scene.curves(Tables.SUMMARY, groups, "", "mean_z");

            @Override
            protected List<Panel> row(View view, Scene.Group group) {
                List<Series> points = new ArrayList<>();
                for (String method : group.methods()) {
                    double weight = group.curve(curves, method, "")
                            .doubleColumn("mean_z")
                            .mean();
                    points.add(Series.point(scene.label(method), scene.style(method), points.size() + 1, weight));
                }
                return List.of(new Panel(
                                scene.title(group), Axis.linear("method"), Axis.linear("chance of a miss / δ"), points)
                        .withHorizontal(1, ""));
            }

            @Override
            protected Figure arrange(List<Panel> panels, int perGroup) {
                return Figure.grid(panels, 3)
                        .withCaption(scene.settings() + ". A valid method is at or below 1, but for chance.");
            }
        };
    }

    private static final class GateTables implements Tables.Tabulator {
        private final OpenTables tables;
        private final Map<Integer, Wager> wagers = new TreeMap<>();

        GateTables(OpenTables tables) {
            this.tables = tables;
        }

        @Override
        public void add(long seed, Map<Integer, Run> runs) {
            TableWriter table = tables.runTable(RUNS, "z");
            runs.forEach((method, run) -> {
                wagers.computeIfAbsent(method, unused -> new Wager()).add(run.values()[0]);
                tables.endRow(tables.startRow(table, seed, method).derived(run.values()[0]));
            });
        }

        @Override
        public void summarise() {
            TableWriter table = tables.summaryTable(Tables.SUMMARY, "runs,mean_z,verdict");
            wagers.forEach((method, wager) -> tables.endRow(tables.startRow(table, method)
                    .whole(wager.runs())
                    .derived(wager.mean())
                    .text(wager.isWon() ? "fail" : "pass")));
        }
    }
}
