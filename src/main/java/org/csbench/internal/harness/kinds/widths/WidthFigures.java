package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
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
        return switch (view) {
            case FRONTIER -> frontier(group);
            case CDF -> List.of(distributionOfBounds(group));
            case ENDPOINTS -> List.of(endpoints(group));
            default -> List.of(againstSteps(view, group));
        };
    }

    private Panel againstSteps(View view, Scene.Group group) {
        String title = scene.title(group);
        Axis t = scene.stepAxis();
        String clock = scene.manifest.clock().equals("cpu") ? "CPU" : "wall";
        return switch (view) {
            case WIDTH -> new Panel(title, t, Axis.log("width"), lines(group, "width", WidthFigures::widthError));
            case RATIO ->
                RatioPanel.of(title, t, baseline, lines(group, "ratio", rows -> rows.doubleColumn("ratio_se")));
            case GAP ->
                new Panel(title, t, Axis.log("width − width of " + baseline).between(LEAST_GAP / 2, 1), gaps(group));
            default ->
                new Panel(
                        title,
                        t,
                        Axis.log("cumulative " + clock + " time (s)"),
                        scene.lines(curves, group, "", "t", "seconds"));
        };
    }

    private List<Series> lines(Scene.Group group, String column, Function<Table, DoubleColumn> error) {
        return plan.look().bands()
                ? scene.banded(group.methods(), method -> group.curve(curves, method, ""), column, error)
                : scene.lines(curves, group, "", "t", column);
    }

    private Panel endpoints(Scene.Group group) {
        List<Series> series = new ArrayList<>(scene.lines(curves, group, "", "t", "lower"));
        series.addAll(scene.lines(curves, group, "", "t", "upper"));
        Axis y = Axis.linear("confidence sequence");
        boolean unit = scene.experiment.problem().equals(Experiment.MEAN);
        Panel panel = new Panel(scene.title(group), scene.stepAxis(), unit ? y.between(-0.02, 1.02) : y, series);
        double target = group.source().mean();
        boolean moves = group.methods().stream().anyMatch(method -> hasMoved(target, group.curve(curves, method, "")));
        return moves ? panel : panel.withHorizontal(target, "");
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
        Axis y = Axis.linear("share of runs below").between(-0.02, 1.02);
        Panel panel = new Panel(scene.title(group), Axis.linear(x), y, series)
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
        String hybrid = row.mark() == 50 ? "hybrid:\\d+(,50)?" : "hybrid:\\d+," + row.mark();
        boolean switches = row.methods().stream().anyMatch(method -> method.matches(hybrid));
        return " The vertical line is at t = " + Numbers.grouped(row.mark())
                + (switches ? ", where HybridUP switches from UP to LBUP." : ".");
    }

    private List<Series> gaps(Scene.Group group) {
        List<Series> lines = scene.lines(curves, group, "", "t", "gap");
        lines.forEach(line -> Arrays.setAll(line.y(), i -> Math.max(line.y()[i], LEAST_GAP)));
        return lines;
    }

    private static DoubleColumn widthError(Table curve) {
        DoubleColumn intervals = curve.doubleColumn("runs").subtract(curve.doubleColumn("empty"));
        return curve.doubleColumn("width_sd").divide(intervals.sqrt());
    }

    private List<Panel> frontier(Scene.Group group) {
        double t = group.methods().stream()
                .mapToDouble(method ->
                        group.curve(curves, method, "").doubleColumn("t").max())
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        List<Frontier.Entry> entries = new ArrayList<>();
        for (String method : group.methods()) {
            double seconds = Curves.at(group.curve(curves, method, ""), t, "seconds") / t;
            double ratio = Curves.at(group.curve(curves, method, ""), t, "ratio");
            entries.add(new Frontier.Entry(scene.label(method), scene.style(method), seconds, ratio));
        }
        return new Frontier(entries).panels(scene.title(group) + ", t = " + Numbers.grouped((long) t), baseline);
    }
}
