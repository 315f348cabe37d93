package org.csbench.internal.kinds.widths;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.results.FigurePlan;
import tech.tablesaw.api.Table;

/** The figures of a widths experiment. */
final class WidthFigures {
    /** The paper's floor on a difference of widths, which is also the accuracy of an endpoint. */
    private static final double LEAST_GAP = 1e-7;

    private static final double WIDEST_RATIO = 1.8;

    private final Scene scene;
    private final String baseline;

    WidthFigures(Scene scene) {
        this.scene = scene;
        baseline = scene.label(scene.experiment.baseline());
    }

    Map<String, Figure> all() {
        List<FigurePlan.View> usual = List.of(
                FigurePlan.View.ENDPOINTS,
                baseline.isEmpty() ? FigurePlan.View.WIDTH : FigurePlan.View.RATIO,
                FigurePlan.View.TIME);
        List<FigurePlan> plans = scene.experiment.figures().isEmpty()
                ? List.of(new FigurePlan("widths", usual, scene.everything()))
                : scene.experiment.figures();
        Map<String, Figure> figures = new LinkedHashMap<>();
        plans.forEach(plan -> figures.putAll(Scene.pages(plan.name(), figure(plan))));
        return figures;
    }

    private Figure figure(FigurePlan plan) {
        List<Scene.Group> groups = scene.groups(plan.rows());
        Curves curves = baseline.isEmpty()
                ? scene.curves(Tables.SUMMARY, groups, "", "t", "lower", "upper", "width", "seconds")
                : scene.curves(Tables.SUMMARY, groups, "", "t", "lower", "upper", "width", "seconds", "gap", "ratio");
        List<Panel> panels = groups.stream()
                .flatMap(group -> plan.panels().stream().flatMap(view -> panels(view, group, curves).stream()))
                .toList();
        int perGroup = panels.size() / Math.max(1, groups.size());
        Figure figure = Figure.grid(panels, perGroup > 1 ? perGroup : 2).withCaption(caption(plan));
        return plan.panels().contains(FigurePlan.View.FRONTIER)
                ? figure.withPanelSize(Frontier.PANEL_WIDTH, Frontier.PANEL_HEIGHT)
                : figure;
    }

    private String caption(FigurePlan plan) {
        List<FigurePlan.View> views = plan.panels();
        boolean timed = views.contains(FigurePlan.View.TIME) || views.contains(FigurePlan.View.FRONTIER);
        return scene.settings()
                + (scene.experiment.seeds().size() > 1 ? ", averaged." : ".")
                + (views.contains(FigurePlan.View.GAP) ? " Differences are floored at 10^{−7}." : "")
                + (views.contains(FigurePlan.View.FRONTIER)
                        ? " The line joins the methods that none beats on both axes."
                        : "")
                + (timed && scene.timedOn.size() > 1
                        ? " Times come from " + scene.timedOn.size() + " kinds of processor."
                        : "");
    }

    private List<Panel> panels(FigurePlan.View view, Scene.Group group, Curves curves) {
        Map<String, Table> byMethod = new LinkedHashMap<>();
        group.methods().forEach(method -> byMethod.put(method, group.curve(curves, method, "")));
        return switch (view) {
            case ENDPOINTS -> endpoints(group, byMethod);
            case WIDTH -> against(group, Axis.log("width"), lines(byMethod, "width", y -> y));
            case GAP ->
                against(
                        group,
                        Axis.log("width − width of " + baseline).between(LEAST_GAP / 2, 1),
                        lines(byMethod, "gap", gap -> Math.max(gap, LEAST_GAP)));
            case RATIO -> against(group, ratioAxis(byMethod), lines(byMethod, "ratio", y -> y));
            case TIME -> against(group, Axis.log("cumulative CPU time (s)"), lines(byMethod, "seconds", y -> y));
            case FRONTIER -> frontier(group, byMethod);
        };
    }

    private List<Panel> against(Scene.Group group, Axis y, List<Series> lines) {
        Panel panel = new Panel(scene.title(group), scene.stepAxis(), y, lines);
        return List.of(group.mark() > 0 ? panel.withVertical((double) group.mark(), "") : panel);
    }

    private List<Series> lines(Map<String, Table> byMethod, String column, DoubleUnaryOperator shown) {
        return byMethod.entrySet().stream()
                .map(entry -> scene.line(
                        entry.getKey(),
                        Curves.column(entry.getValue(), "t"),
                        DoubleStream.of(Curves.column(entry.getValue(), column))
                                .map(shown)
                                .toArray()))
                .toList();
    }

    private List<Panel> endpoints(Scene.Group group, Map<String, Table> byMethod) {
        List<Series> both = Stream.of("lower", "upper")
                .flatMap(end -> lines(byMethod, end, y -> y).stream())
                .toList();
        return against(group, Axis.linear("confidence sequence").between(-0.02, 1.02), both).stream()
                .map(panel -> panel.withHorizontal(group.source().mean(), ""))
                .toList();
    }

    /** Very loose methods leave the panel, so that the close ones can be told apart. */
    private Axis ratioAxis(Map<String, Table> byMethod) {
        DoubleSummaryStatistics ratios = byMethod.values().stream()
                .flatMapToDouble(curve -> DoubleStream.of(Curves.column(curve, "ratio")))
                .filter(Double::isFinite)
                .summaryStatistics();
        Axis axis = Axis.linear("width / width of " + baseline);
        return ratios.getMax() > WIDEST_RATIO ? axis.between(Math.min(1, ratios.getMin()) - 0.05, WIDEST_RATIO) : axis;
    }

    private List<Panel> frontier(Scene.Group group, Map<String, Table> byMethod) {
        double t = byMethod.values().stream()
                .mapToDouble(curve -> curve.doubleColumn("t").max())
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        List<Frontier.Entry> entries = byMethod.entrySet().stream()
                .map(entry -> new Frontier.Entry(
                        scene.label(entry.getKey()),
                        scene.style(entry.getKey()),
                        Curves.at(entry.getValue(), t, "seconds") / t,
                        Curves.at(entry.getValue(), t, "ratio")))
                .toList();
        return new Frontier(entries).panels(scene.title(group) + ", t = " + Numbers.grouped((long) t), baseline);
    }
}
