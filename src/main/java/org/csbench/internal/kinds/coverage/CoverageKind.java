package org.csbench.internal.kinds.coverage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.OpenTables;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.kinds.Tabulator;
import org.csbench.internal.kinds.Trial;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.RunLog;
import tech.tablesaw.api.Table;

/** A run stores the first step that misses the true mean, or 0. */
public final class CoverageKind extends Kind {
    public static final String VERDICTS = "verdicts.csv";
    static final String RUNS = "misses.csv";

    public CoverageKind() {
        super("coverage", RUNS, "max-seconds");
    }

    @Override
    public Tabulator tabulator(Experiment experiment, OpenTables tables) {
        return new CoverageTables(experiment, tables);
    }

    @Override
    public double[] measure(Trial trial, Experiment experiment, Experiment.Contender method) {
        return new double[] {(double) trial.watch(method.horizon(), trial::misses)};
    }

    @Override
    public Set<String> roundedColumns() {
        return Set.of("share_lower", "share_upper", "corrected_lower");
    }

    @Override
    public Findings conclude(Experiment experiment, RunLog log, OpenTables tables) {
        return (scene, answers, notes) -> remark(scene.directory, notes);
    }

    private static void remark(Path directory, Consumer<String> notes) {
        Set<String> invalid = new LinkedHashSet<>();
        TableReader.forEach(directory.resolve(VERDICTS), row -> {
            if (row.text("verdict").equals("fail")) {
                invalid.add(row.text("method"));
            }
        });
        notes.accept(directory.resolve(VERDICTS) + ": coverage fails for "
                + (invalid.isEmpty() ? "no method" : String.join(", ", invalid)));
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
                series.add(Series.band(
                        scene.style(method),
                        Curves.column(curve, "t"),
                        Curves.column(curve, "share_lower"),
                        Curves.column(curve, "share_upper")));
            }
            series.addAll(scene.lines(curves, group, "", "t", "share"));
            panels.add(new Panel(
                            scene.title(group), scene.stepAxis(), Axis.linear("share of runs that have missed"), series)
                    .withHorizontal(group.delta(), "δ"));
        }
        return Scene.pages(
                "coverage",
                Figure.grid(panels, panels.size() == 4 ? 2 : 3)
                        .withCaption(scene.settings() + ". Bands are exact 95% binomial intervals."));
    }
}
