package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.RatioPanel;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** A figure of a widths experiment. */
final class WidthFigures extends Drawing {
    /** The paper's floor on a difference of widths, which is also the accuracy of an endpoint. */
    private static final double LEAST_GAP = 1e-7;

    private final String baseline;
    private final Curves curves;

    WidthFigures(Scene scene, FigurePlan plan) {
        super(scene, plan);
        baseline = scene.label(scene.experiment.baseline());
        List<String> columns = new ArrayList<>(
                List.of("t", "lower", "upper", "width", "seconds", "width_sd", "runs", "empty", "missed"));
        if (!baseline.isEmpty()) {
            columns.addAll(plan.look().bands() ? List.of("gap", "ratio", "ratio_se") : List.of("gap", "ratio"));
        }
        curves = scene.curves(Tables.SUMMARY, groups, "", columns.toArray(String[]::new));
    }

    @Override
    protected List<Panel> whole(View view) {
        return new SuitePanels(scene, plan).of(view);
    }

    @Override
    protected Figure arrange(List<Panel> panels, int perGroup) {
        int designs = scene.experiment.designs().size();
        int columns = perGroup > 1
                ? perGroup
                : perGroup == 1 && designs > 2 && designs < 5 ? designs : panels.size() > 12 ? 4 : 2;
        Figure figure = Figure.grid(panels, columns).withCaption(caption());
        return plan.panels().contains(View.FRONTIER)
                ? figure.withPanelSize(Frontier.PANEL_WIDTH, Frontier.PANEL_HEIGHT)
                : figure;
    }

    private String caption() {
        List<View> views = plan.panels();
        boolean timed = views.contains(View.TIME) || views.contains(View.FRONTIER);
        boolean banded = views.contains(View.SUITE)
                || views.contains(View.SWEEP)
                || (plan.look().bands() && (views.contains(View.WIDTH) || views.contains(View.RATIO)));
        boolean averaged = scene.experiment.seeds().size() > 1 && !views.equals(List.of(View.CDF));
        int processors = scene.manifest.timedOn().size();
        Stream<String> marks =
                plan.rows().stream().filter(row -> row.mark() > 0).map(WidthFigures::explainMark);
        return scene.settings()
                + (averaged ? ", averaged." : ".")
                + (averaged && banded ? " Bands are ±2 standard errors." : "")
                + marks.distinct().collect(Collectors.joining())
                + (views.contains(View.GAP) ? Axis.raised(" Differences are floored at 10^{−7}.") : "")
                + (views.contains(View.FRONTIER) ? " The line joins the methods that none beats on both axes." : "")
                + (views.contains(View.CDF)
                        ? " Grey lines mark the true mean, and the share of runs that may pass it."
                        : "")
                + (timed && processors > 1 ? " Times come from " + processors + " kinds of processor." : "");
    }

    @Override
    protected List<Panel> row(View view, Scene.Group group) {
        boolean bands = plan.look().bands();
        Function<String, Table> curve = method -> group.curve(curves, method, "");
        if (view == View.FRONTIER) {
            return frontier(group, curve);
        }
        if (view == View.CDF) {
            return List.of(distributionOfBounds(group));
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

        return List.of(
                view == View.ENDPOINTS
                                && group.methods().stream().noneMatch(method -> hasMoved(target, curve.apply(method)))
                        ? plain.withHorizontal(target, "")
                        : plain);
    }

    /** The distribution function, over the seeds, of each bound at the last step. */
    private Panel distributionOfBounds(Scene.Group group) {
        Curves bounds = scene.curves(WidthsKind.BOUNDS, List.of(group), "", "level", "lower", "upper");
        Side side = group.design().side();
        List<String> ends = side == Side.BOTH ? List.of("lower", "upper") : List.of(Node.word(side));
        List<Series> series = ends.stream()
                .flatMap(end -> scene.lines(bounds, group, "", end, "level").stream())
                .toList();
        String x = (side == Side.BOTH ? "endpoints" : ends.get(0) + " bound") + " at t = "
                + Numbers.grouped(scene.experiment.lastStep(group.design()));
        Panel panel = new Panel(
                        scene.title(group),
                        Axis.linear(x),
                        Axis.linear("share of runs below").between(-0.02, 1.02),
                        series)
                .withVertical(group.source().mean(), "");
        double tail = group.design().delta() / ends.size();
        for (String end : ends) {
            panel = panel.withHorizontal(end.equals("lower") ? 1 - tail : tail, "");
        }
        return panel;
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
