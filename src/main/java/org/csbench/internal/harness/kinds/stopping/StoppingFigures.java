package org.csbench.internal.harness.kinds.stopping;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import tech.tablesaw.api.Row;

/** A figure of a stopping experiment. */
final class StoppingFigures extends Drawing {
    private final Curves curves;

    StoppingFigures(Scene scene, FigurePlan plan) {
        super(scene, plan);
        curves = scene.curves(StoppingKind.STOPPED, groups, "rule", "t", "share");
    }

    @Override
    protected List<Panel> row(FigurePlan.View view, Scene.Group group) {
        List<Panel> panels = new ArrayList<>();
        for (Experiment.Goal rule : scene.experiment.stopRules()) {
            List<Series> lines = scene.lines(curves, group, rule.label(), "t", "share");
            Axis steps = Axis.log("samples").between(firstStop(group, rule), (double) scene.experiment.horizon());
            boolean errs = rule.isNullOn(group.source());
            Axis y = errs
                    ? Axis.linear("share of type I errors")
                    : Axis.linear("share of runs stopped").between(-0.03, 1.03);
            Panel panel = new Panel(scene.title(group) + ": " + rule.label(), steps, y, lines);
            panels.add(errs ? panel.withHorizontal(group.design().delta(), "δ") : panel);
        }
        return panels;
    }

    /** A little before any run stops, since all curves are flat until then. */
    private double firstStop(Scene.Group group, Experiment.Goal rule) {
        double first = Double.POSITIVE_INFINITY;
        for (String method : group.methods()) {
            for (Row row : group.curve(curves, method, rule.label())) {
                first = row.getDouble("share") > 0 ? Math.min(first, row.getDouble("t")) : first;
            }
        }
        return Double.isInfinite(first) ? 1 : Math.max(1, first / 1.5);
    }

    @Override
    protected List<Panel> whole(FigurePlan.View view) {
        return scene.experiment.stopRules().stream()
                .filter(Experiment.Goal::excludes)
                .flatMap(rule -> new Power(scene, rule).panels(plan))
                .limit(Scene.MOST_ROWS)
                .toList();
    }

    @Override
    protected Figure arrange(List<Panel> panels, int perGroup) {
        return Figure.grid(panels, perGroup > 1 ? Math.min(perGroup, 4) : 3)
                .withPanelSize(290, 185)
                .withCaption(scene.settings()
                        + (perGroup > 0 ? ". A curve that ends below 1 has runs that did not get there." : "."));
    }
}
