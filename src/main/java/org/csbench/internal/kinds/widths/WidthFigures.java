package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.results.FigurePlan;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The figures of a widths experiment. */
final class WidthFigures {
    /** The paper's floor on a difference of widths, which is also the accuracy of an endpoint. */
    private static final double LEAST_GAP = 1e-7;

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
                ? List.of(new FigurePlan("widths", usual, scene.everything(), look(0)))
                : scene.experiment.figures();
        Map<String, Figure> figures = new LinkedHashMap<>();
        plans.forEach(plan -> figures.putAll(Scene.pages(plan.name(), figure(plan))));
        if (scene.manifest.files().contains(Ranking.FILE)) {
            List<FigurePlan.View> whole =
                    Sweep.among(scene.experiment.methodNames()).isEmpty()
                            ? List.of(FigurePlan.View.SUITE)
                            : List.of(FigurePlan.View.SUITE, FigurePlan.View.SWEEP);
            Scene.pages(
                            RankingReport.FIGURE,
                            figure(new FigurePlan(
                                    RankingReport.FIGURE,
                                    whole,
                                    scene.everything().subList(0, 1),
                                    look(FigurePlan.Look.COLUMN))))
                    .forEach(figures::putIfAbsent);
        }
        return figures;
    }

    /** A result of format 1 has no errors to draw, and keeps the figure that it had. */
    private FigurePlan.Look look(double inches) {
        return new FigurePlan.Look("", inches, FigurePlan.Letters.NONE, scene.manifest.format() > 1, Map.of());
    }

    private Figure figure(FigurePlan plan) {
        FigurePlan.Look look = plan.look();
        List<FigurePlan.View> inRows =
                plan.panels().stream().filter(view -> !view.isWhole()).toList();
        List<Scene.Group> groups = inRows.isEmpty() ? List.of() : scene.groups(plan.rows());
        List<String> columns =
                new ArrayList<>(List.of("t", "lower", "upper", "width", "seconds", "width_sd", "runs", "empty"));
        if (!baseline.isEmpty()) {
            columns.addAll(look.bands() ? List.of("gap", "ratio", "ratio_se") : List.of("gap", "ratio"));
        }
        Curves curves = scene.curves(Tables.SUMMARY, groups, "", columns.toArray(String[]::new));
        List<String> subjects = groups.stream().map(scene::title).distinct().toList();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            int first = panels.size();
            inRows.forEach(view -> panels(view, group, curves, look.bands())
                    .forEach(panel -> panels.add(restyled(panel, view, look))));
            if (look.letters() == FigurePlan.Letters.ROWS) {
                panels.set(first, panels.get(first).lettered(subjects.indexOf(scene.title(group))));
            }
        }
        int perGroup = panels.size() / Math.max(1, groups.size());
        int inAllRows = panels.size();
        List<String> methods = plan.rows().stream()
                .flatMap(row -> row.methods().stream())
                .distinct()
                .limit(Scene.MOST_METHODS)
                .toList();
        plan.panels().stream().filter(FigurePlan.View::isWhole).forEach(view -> new SuitePanels(scene, methods)
                .of(view)
                .forEach(panel -> panels.add(restyled(panel, view, look))));
        for (int i = 0; i < panels.size(); i++) {
            if (look.letters() == FigurePlan.Letters.PANELS) {
                panels.set(i, panels.get(i).lettered(i));
            } else if (look.letters() == FigurePlan.Letters.ROWS && i >= inAllRows) {
                panels.set(i, panels.get(i).lettered(subjects.size() + i - inAllRows));
            }
        }
        Figure figure = Figure.grid(panels, perGroup > 1 ? perGroup : 2)
                .withCaption(caption(plan))
                .withTitle(look.title());
        if (look.inches() > 0) {
            return figure.printedAt(look.inches());
        }
        return plan.panels().contains(FigurePlan.View.FRONTIER)
                ? figure.withPanelSize(Frontier.PANEL_WIDTH, Frontier.PANEL_HEIGHT)
                : figure;
    }

    private static Panel restyled(Panel panel, FigurePlan.View view, FigurePlan.Look look) {
        FigurePlan.Axes given = look.axes().get(Node.word(view));
        return given == null
                ? panel
                : new Panel(
                        given.title().isEmpty() ? panel.title() : given.title(),
                        restyled(panel.x(), given.xLabel(), given.xLimits()),
                        restyled(panel.y(), given.yLabel(), given.yLimits()),
                        panel.series(),
                        panel.guides());
    }

    private static Axis restyled(Axis axis, String label, List<Double> limits) {
        Axis named = new Axis(label.isEmpty() ? axis.title() : label, axis.logarithmic(), axis.low(), axis.high());
        return limits.isEmpty() ? named : named.between(limits.get(0), limits.get(1));
    }

    private String caption(FigurePlan plan) {
        List<FigurePlan.View> views = plan.panels();
        boolean timed = views.contains(FigurePlan.View.TIME) || views.contains(FigurePlan.View.FRONTIER);
        return scene.settings()
                + (scene.experiment.seeds().size() > 1 ? ", averaged." : ".")
                + (scene.experiment.seeds().size() > 1
                                && views.stream()
                                        .anyMatch(view -> view.isWhole()
                                                || (plan.look().bands()
                                                        && (view == FigurePlan.View.WIDTH
                                                                || view == FigurePlan.View.RATIO)))
                        ? " Bands are ±2 standard errors."
                        : "")
                + plan.rows().stream()
                        .filter(row -> row.mark() > 0)
                        .map(WidthFigures::explainMark)
                        .distinct()
                        .collect(Collectors.joining())
                + (views.contains(FigurePlan.View.GAP) ? " Differences are floored at 10^{−7}." : "")
                + (views.contains(FigurePlan.View.FRONTIER)
                        ? " The line joins the methods that none beats on both axes."
                        : "")
                + (timed && scene.manifest.timedOn().size() > 1
                        ? " Times come from " + scene.manifest.timedOn().size() + " kinds of processor."
                        : "");
    }

    private List<Panel> panels(FigurePlan.View view, Scene.Group group, Curves curves, boolean bands) {
        Map<String, Table> byMethod = new LinkedHashMap<>();
        group.methods().forEach(method -> byMethod.put(method, group.curve(curves, method, "")));
        return switch (view) {
            case ENDPOINTS -> endpoints(group, byMethod);
            case WIDTH ->
                against(
                        group,
                        Axis.log("width"),
                        bands ? banded(byMethod, "width", WidthFigures::widthError) : lines(byMethod, "width", y -> y));
            case GAP ->
                against(
                        group,
                        Axis.log("width − width of " + baseline).between(LEAST_GAP / 2, 1),
                        lines(byMethod, "gap", gap -> Math.max(gap, LEAST_GAP)));
            case RATIO -> {
                List<Series> series = bands
                        ? banded(byMethod, "ratio", curve -> curve.doubleColumn("ratio_se"))
                        : lines(byMethod, "ratio", y -> y);
                yield against(
                        group,
                        RatioPanel.of("", scene.stepAxis(), baseline, series).y(),
                        series);
            }
            case TIME ->
                against(
                        group,
                        Axis.log(
                                scene.manifest.clock().equals("cpu")
                                        ? "cumulative CPU time (s)"
                                        : "cumulative wall time (s)"),
                        lines(byMethod, "seconds", y -> y));
            case FRONTIER -> frontier(group, byMethod);
            case SUITE, SWEEP -> List.of();
        };
    }

    private static String explainMark(FigurePlan.Row row) {
        boolean switches = row.methods().stream()
                .anyMatch(
                        method -> method.matches(row.mark() == 50 ? "hybrid:\\d+(,50)?" : "hybrid:\\d+," + row.mark()));
        return " The vertical line is at t = " + Numbers.grouped(row.mark())
                + (switches ? ", where HybridUP switches from UP to LBUP." : ".");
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

    private List<Series> banded(Map<String, Table> byMethod, String column, Function<Table, DoubleColumn> error) {
        return byMethod.entrySet().stream()
                .flatMap(entry -> Series.withError(
                        scene.label(entry.getKey()),
                        scene.style(entry.getKey()),
                        Curves.column(entry.getValue(), "t"),
                        Curves.column(entry.getValue(), column),
                        error.apply(entry.getValue()).asDoubleArray()))
                .toList();
    }

    private static DoubleColumn widthError(Table curve) {
        return curve.doubleColumn("width_sd")
                .divide(curve.doubleColumn("runs")
                        .subtract(curve.doubleColumn("empty"))
                        .sqrt());
    }

    private List<Panel> endpoints(Scene.Group group, Map<String, Table> byMethod) {
        List<Series> both = Stream.of("lower", "upper")
                .flatMap(end -> lines(byMethod, end, y -> y).stream())
                .toList();
        return against(group, Axis.linear("confidence sequence").between(-0.02, 1.02), both).stream()
                .map(panel -> panel.withHorizontal(group.source().mean(), ""))
                .toList();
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
