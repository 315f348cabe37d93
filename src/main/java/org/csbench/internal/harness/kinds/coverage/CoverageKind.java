package org.csbench.internal.harness.kinds.coverage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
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
        super("coverage", RUNS, CoverageTables::new, "max-seconds");
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        return new double[] {(double) tracker.until(cell.horizon(), t -> tracker.missed())};
    }

    @Override
    public Findings conclude(Experiment experiment, RunLog log, OpenTables tables) {
        return (scene, figures, answers, notes) -> {
            Set<String> invalid = new LinkedHashSet<>();
            Path verdicts = scene.directory.resolve(VERDICTS);
            TableReader.forEach(verdicts, row -> {
                if (row.text("verdict").equals("fail")) {
                    invalid.add(row.text("method"));
                }
            });
            notes.accept(verdicts + ": coverage fails for "
                    + (invalid.isEmpty() ? "no method" : String.join(", ", invalid)));
        };
    }

    @Override
    public Map<String, Figure> figures(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.SUMMARY, groups, "", "t", "share", "share_lower", "share_upper");
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            List<Series> series = new ArrayList<>();
            for (String method : group.methods()) {
                Table curve = group.curve(curves, method, "");
                Function<String, double[]> column = name -> Curves.column(curve, name);
                series.add(Series.band(
                        scene.style(method),
                        column.apply("t"),
                        column.apply("share_lower"),
                        column.apply("share_upper")));
            }
            series.addAll(scene.lines(curves, group, "", "t", "share"));
            panels.add(new Panel(
                            scene.title(group), scene.stepAxis(), Axis.linear("share of runs that have missed"), series)
                    .withHorizontal(group.design().delta(), "δ"));
        }
        return Scene.pages(
                "coverage",
                Figure.grid(panels, panels.size() == 4 ? 2 : 3)
                        .withCaption(scene.settings() + ". Bands are exact 95% binomial intervals."));
    }

    @Override
    public List<String> tables() {
        return List.of(RUNS, VERDICTS);
    }
}
