package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;

/** Draws one figure of a stored result. A kind supplies its panels, and this sets them as the plan asks. */
public abstract class Drawing {
    protected final Scene scene;
    protected final FigurePlan plan;
    protected final List<Scene.Group> groups;

    protected Drawing(Scene scene, FigurePlan plan) {
        this.scene = scene;
        this.plan = plan;
        groups = plan.panels().stream().allMatch(View::isWhole) ? List.of() : scene.groups(plan.rows());
    }

    /** What a view shows of one distribution under one design. */
    protected abstract List<Panel> row(View view, Scene.Group group);

    /** What a view of the whole experiment shows. */
    protected List<Panel> whole(View view) {
        return List.of();
    }

    /** Sets the panels in a grid, with a caption. */
    protected abstract Figure arrange(List<Panel> panels, int perGroup);

    final Figure figure() {
        FigurePlan.Look look = plan.look();
        List<String> subjects = groups.stream().map(scene::title).distinct().toList();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            int first = panels.size();
            for (View view : plan.panels()) {
                for (Panel panel : view.isWhole() ? List.<Panel>of() : row(view, group)) {
                    boolean marked = group.mark() > 0 && view.isAgainstSteps();
                    panels.add(restyled(marked ? panel.withVertical((double) group.mark(), "") : panel, view));
                }
            }
            if (look.letters() == FigurePlan.Letters.ROWS) {
                panels.set(first, panels.get(first).lettered(subjects.indexOf(scene.title(group))));
            }
        }
        int inRows = panels.size();
        plan.panels().stream().filter(View::isWhole).forEach(view -> whole(view)
                .forEach(panel -> panels.add(restyled(panel, view))));
        for (int i = 0; i < panels.size(); i++) {
            if (look.letters() == FigurePlan.Letters.PANELS) {
                panels.set(i, panels.get(i).lettered(i));
            } else if (look.letters() == FigurePlan.Letters.ROWS && i >= inRows) {
                panels.set(i, panels.get(i).lettered(subjects.size() + i - inRows));
            }
        }
        Figure figure = arrange(panels, inRows / Math.max(1, groups.size())).withTitle(Axis.raised(look.title()));
        return look.inches() > 0 ? figure.printedAt(look.inches()) : figure;
    }

    private Panel restyled(Panel panel, View view) {
        FigurePlan.Axes given = plan.look().axes().get(Node.word(view));
        if (given == null) {
            return panel;
        }
        Axis x = restyled(panel.x(), given.xLabel(), given.xLimits());
        Axis y = restyled(panel.y(), given.yLabel(), given.yLimits());
        String title = given.title().isEmpty() ? panel.title() : Axis.raised(given.title());
        return new Panel(title, x, y, panel.series(), panel.guides());
    }

    private static Axis restyled(Axis axis, String label, List<Double> limits) {
        Axis named = new Axis(
                label.isEmpty() ? axis.title() : Axis.raised(label), axis.logarithmic(), axis.low(), axis.high());
        return limits.isEmpty() ? named : named.between(limits.get(0), limits.get(1));
    }
}
