package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.RankingReport;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.RatioPanel;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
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
            FigurePlan plan = new FigurePlan(
                    RankingReport.FIGURE, whole, scene.everything().subList(0, 1), look(FigurePlan.Look.COLUMN));
            Scene.pages(plan.name(), figure(plan)).forEach(figures::putIfAbsent);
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
        List<String> columns = new ArrayList<>(
                List.of("t", "lower", "upper", "width", "seconds", "width_sd", "runs", "empty", "missed"));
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
                .limit(Palette.MOST_CURVES)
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
                .withTitle(Axis.raised(look.title()));
        if (look.inches() > 0) {
            return figure.printedAt(look.inches());
        }
        return plan.panels().contains(FigurePlan.View.FRONTIER)
                ? figure.withPanelSize(Frontier.PANEL_WIDTH, Frontier.PANEL_HEIGHT)
                : figure;
    }

    private static Panel restyled(Panel panel, FigurePlan.View view, FigurePlan.Look look) {
        FigurePlan.Axes given = look.axes().get(Node.word(view));
        if (given == null) {
            return panel;
        }
        Axis x = restyled(panel.x(), given.xLabel(), given.xLimits());
        Axis y = restyled(panel.y(), given.yLabel(), given.yLimits());
        return new Panel(
                given.title().isEmpty() ? panel.title() : Axis.raised(given.title()),
                x,
                y,
                panel.series(),
                panel.guides());
    }

    private static Axis restyled(Axis axis, String label, List<Double> limits) {
        Axis named = new Axis(
                label.isEmpty() ? axis.title() : Axis.raised(label), axis.logarithmic(), axis.low(), axis.high());
        return limits.isEmpty() ? named : named.between(limits.get(0), limits.get(1));
    }

    private String caption(FigurePlan plan) {
        List<FigurePlan.View> views = plan.panels();
        boolean timed = views.contains(FigurePlan.View.TIME) || views.contains(FigurePlan.View.FRONTIER);
        boolean banded = views.stream().anyMatch(FigurePlan.View::isWhole)
                || (plan.look().bands()
                        && (views.contains(FigurePlan.View.WIDTH) || views.contains(FigurePlan.View.RATIO)));
        boolean averaged = scene.experiment.seeds().size() > 1;
        int processors = scene.manifest.timedOn().size();
        Stream<String> marks =
                plan.rows().stream().filter(row -> row.mark() > 0).map(WidthFigures::explainMark);
        return scene.settings()
                + (averaged ? ", averaged." : ".")
                + (averaged && banded ? " Bands are ±2 standard errors." : "")
                + marks.distinct().collect(Collectors.joining())
                + (views.contains(FigurePlan.View.GAP) ? Axis.raised(" Differences are floored at 10^{−7}.") : "")
                + (views.contains(FigurePlan.View.FRONTIER)
                        ? " The line joins the methods that none beats on both axes."
                        : "")
                + (timed && processors > 1 ? " Times come from " + processors + " kinds of processor." : "");
    }

    private List<Panel> panels(FigurePlan.View view, Scene.Group group, Curves curves, boolean bands) {
        Function<String, Table> curve = method -> group.curve(curves, method, "");
        if (view == FigurePlan.View.FRONTIER) {
            return frontier(group, curve);
        }
        List<Series> series =
                switch (view) {
                    case ENDPOINTS ->
                        Stream.of("lower", "upper")
                                .flatMap(end -> scene.lines(curves, group, "", "t", end).stream())
                                .toList();
                    case WIDTH ->
                        bands
                                ? scene.banded(group.methods(), curve, "width", WidthFigures::widthError)
                                : scene.lines(curves, group, "", "t", "width");
                    case RATIO ->
                        bands
                                ? scene.banded(group.methods(), curve, "ratio", rows -> rows.doubleColumn("ratio_se"))
                                : scene.lines(curves, group, "", "t", "ratio");
                    case GAP ->
                        group.methods().stream()
                                .map(method -> gap(method, curve.apply(method)))
                                .toList();
                    default -> scene.lines(curves, group, "", "t", "seconds");
                };
        Axis y =
                switch (view) {
                    case ENDPOINTS ->
                        scene.experiment.problem().equals(Experiment.MEAN)
                                ? Axis.linear("confidence sequence").between(-0.02, 1.02)
                                : Axis.linear("confidence sequence");
                    case WIDTH -> Axis.log("width");
                    case RATIO ->
                        RatioPanel.of("", scene.stepAxis(), baseline, series).y();
                    case GAP -> Axis.log("width − width of " + baseline).between(LEAST_GAP / 2, 1);
                    default ->
                        Axis.log("cumulative " + (scene.manifest.clock().equals("cpu") ? "CPU" : "wall") + " time (s)");
                };
        Panel plain = new Panel(scene.title(group), scene.stepAxis(), y, series);
        double target = group.source().mean();
        Panel marked = group.mark() > 0 ? plain.withVertical((double) group.mark(), "") : plain;
        return List.of(
                view == FigurePlan.View.ENDPOINTS
                                && group.methods().stream().noneMatch(method -> hasMoved(target, curve.apply(method)))
                        ? marked.withHorizontal(target, "")
                        : marked);
    }

    /** Intervals that all held their target, and yet leave out the typical one, show that no one line can mark it. */
    private static boolean hasMoved(double target, Table curve) {
        double[] lower = Curves.column(curve, "lower");
        double[] upper = Curves.column(curve, "upper");
        double[] missed = Curves.column(curve, "missed");
        return IntStream.range(0, missed.length)
                .anyMatch(i -> missed[i] == 0 && Math.max(lower[i] - target, target - upper[i]) > LEAST_GAP);
    }

    private static String explainMark(FigurePlan.Row row) {
        boolean switches = row.methods().stream()
                .anyMatch(
                        method -> method.matches(row.mark() == 50 ? "hybrid:\\d+(,50)?" : "hybrid:\\d+," + row.mark()));
        return " The vertical line is at t = " + Numbers.grouped(row.mark())
                + (switches ? ", where HybridUP switches from UP to LBUP." : ".");
    }

    private Series gap(String method, Table curve) {
        double[] floored = DoubleStream.of(Curves.column(curve, "gap"))
                .map(gap -> Math.max(gap, LEAST_GAP))
                .toArray();
        return scene.line(method, Curves.column(curve, "t"), floored);
    }

    private static DoubleColumn widthError(Table curve) {
        return curve.doubleColumn("width_sd")
                .divide(curve.doubleColumn("runs")
                        .subtract(curve.doubleColumn("empty"))
                        .sqrt());
    }

    private List<Panel> frontier(Scene.Group group, Function<String, Table> curves) {
        double t = group.methods().stream()
                .mapToDouble(method -> curves.apply(method).doubleColumn("t").max())
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        List<Frontier.Entry> entries = new ArrayList<>();
        for (String method : group.methods()) {
            double seconds = Curves.at(curves.apply(method), t, "seconds") / t;
            double ratio = Curves.at(curves.apply(method), t, "ratio");
            entries.add(new Frontier.Entry(scene.label(method), scene.style(method), seconds, ratio));
        }
        return new Frontier(entries).panels(scene.title(group) + ", t = " + Numbers.grouped((long) t), baseline);
    }
}
