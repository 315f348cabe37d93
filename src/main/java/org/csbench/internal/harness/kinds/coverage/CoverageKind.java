package org.csbench.internal.harness.kinds.coverage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Report;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.problems.Tracker;
import tech.tablesaw.api.Table;

/** A run stores the first step that misses the target, or 0. */
public final class CoverageKind extends Kind {
    public static final String VERDICTS = "verdicts.csv";
    static final String RUNS = "misses.csv";

    public CoverageKind() {
        super(
                "coverage",
                List.of(RUNS, VERDICTS),
                CoverageTables::new,
                Set.of(View.MISSES),
                List.of(Measure.MISSES),
                "max-seconds");
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        return new double[] {(double) tracker.until(cell.horizon(), t -> tracker.missed())};
    }

    @Override
    public Consumer<Report> conclude(Experiment experiment, RunLog log, OpenTables tables) {
        return report -> {
            Set<String> invalid = new LinkedHashSet<>();
            Path verdicts = report.scene.directory.resolve(VERDICTS);
            TableReader.forEach(verdicts, row -> {
                if (row.text("verdict").equals("fail")) {
                    invalid.add(row.text("method"));
                }
            });
            report.scene.notes.accept(verdicts + ": coverage fails for "
                    + (invalid.isEmpty() ? "no method" : String.join(", ", invalid)));
        };
    }

    @Override
    public List<Stage> recorded(Experiment experiment, Combination cell) {
        return Stage.steps(cell.horizon());
    }

    @Override
    public List<Yardstick.Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run) {
        return List.of(new Yardstick.Reading(Double.NaN, run.values()[0] > 0, false, 0, Double.NaN));
    }

    @Override
    protected Drawing drawing(Scene scene, FigurePlan plan) {
        return new Drawing(scene, plan) {
            private final Curves curves =
                    scene.curves(Tables.SUMMARY, groups, "", "t", "share", "share_lower", "share_upper");

            @Override
            protected List<Panel> row(View view, Scene.Group group) {
                List<Series> series = new ArrayList<>();
                for (String method : group.methods()) {
                    Table curve = group.curve(curves, method, "");
                    double[] lower = Curves.column(curve, "share_lower");
                    double[] upper = Curves.column(curve, "share_upper");
                    series.add(Series.band(scene.style(method), Curves.column(curve, "t"), lower, upper));
                }
                series.addAll(scene.lines(curves, group, "", "t", "share"));
                Axis y = Axis.linear("share of runs that have missed");
                Panel panel = new Panel(scene.title(group), scene.stepAxis(), y, series);
                return List.of(panel.withHorizontal(group.design().delta(), "δ"));
            }

            @Override
            protected Figure arrange(List<Panel> panels, int perGroup) {
                return Figure.grid(panels, panels.size() == 4 ? 2 : 3)
                        .withCaption(scene.settings() + ". Bands are exact 95% binomial intervals.");
            }
        };
    }
}
