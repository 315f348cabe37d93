package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.plot.Style;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.FigurePlan;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The panels that show a whole experiment, one for each δ: its ranking against t, and width against a swept argument. */
final class SuitePanels {
    private final Scene scene;
    private final List<String> methods;
    private final String baseline;

    /** The rows of {@code ranking.csv}. Those for all steps have no t. */
    private final Table ranking = Table.create(
            DoubleColumn.create("t"),
            DoubleColumn.create("delta"),
            StringColumn.create("method"),
            DoubleColumn.create("ratio"),
            DoubleColumn.create("ratio_se"));

    SuitePanels(Scene scene, List<String> methods) {
        this.scene = scene;
        this.methods = methods;
        baseline = scene.label(Scoring.baseline(scene.experiment));
        if (scene.manifest.files().contains(Ranking.FILE)) {
            TableReader.forEach(scene.directory.resolve(Ranking.FILE), row -> {
                ranking.doubleColumn("t").append(row.text("t").equals("all") ? Double.NaN : row.number("t"));
                ranking.doubleColumn("delta")
                        .append(
                                row.has("delta")
                                        ? row.number("delta")
                                        : scene.experiment.deltas().get(0));
                ranking.stringColumn("method").append(row.text("method"));
                List.of("ratio", "ratio_se")
                        .forEach(column -> ranking.doubleColumn(column).append(row.number(column)));
            });
        }
    }

    List<Panel> of(FigurePlan.View view) {
        List<Sweep> ofMethods = Sweep.among(methods);
        List<Sweep> ofDistributions = Sweep.among(scene.experiment.distributions().stream()
                .map(Experiment.Origin::name)
                .toList());
        if (view == FigurePlan.View.SWEEP && ofMethods.isEmpty() && ofDistributions.isEmpty()) {
            return List.of(againstDelta());
        }
        return scene.experiment.deltas().stream()
                .limit(6)
                .map(delta -> view == FigurePlan.View.SUITE
                        ? suite(delta)
                        : ofMethods.isEmpty()
                                ? againstDistribution(ofDistributions.get(0), delta)
                                : againstSetting(ofMethods, delta))
                .toList();
    }

    private Table rows(String method, double delta, boolean overAllSteps) {
        return ranking.where(ranking.stringColumn("method")
                .isEqualTo(method)
                .and(ranking.doubleColumn("delta").isEqualTo(delta))
                .and(
                        overAllSteps
                                ? ranking.column("t").isMissing()
                                : ranking.column("t").isNotMissing()));
    }

    private String title(String start, double delta) {
        return start + (scene.experiment.sweepsDelta() ? ", δ = " + Numbers.plain(delta) : "");
    }

    private Panel suite(double delta) {
        int count = scene.experiment.distributions().size();
        return RatioPanel.of(
                title(
                        count == 1
                                ? scene.experiment.distributions().get(0).label()
                                : "Over " + count + " distributions",
                        delta),
                Axis.log("t"),
                baseline,
                methods.stream()
                        .flatMap(method -> {
                            Table curve = rows(method, delta, false);
                            return Series.withError(
                                    scene.label(method),
                                    scene.style(method),
                                    Curves.column(curve, "t"),
                                    Curves.column(curve, "ratio"),
                                    Curves.column(curve, "ratio_se"));
                        })
                        .toList());
    }

    private Panel againstSetting(List<Sweep> sweeps, double delta) {
        List<Series> series = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            Function<String, double[]> column =
                    name -> sweep.map(method -> DoubleStream.of(Curves.column(rows(method, delta, true), name))
                            .findFirst()
                            .orElse(Double.NaN));
            Style style = Palette.numbered(sweeps.indexOf(sweep));
            Series.withError(sweep.pattern(), style, sweep.values(), column.apply("ratio"), column.apply("ratio_se"))
                    .forEach(series::add);
            dots(style, sweep.values(), column.apply("ratio")).forEach(series::add);
        }
        return RatioPanel.of(
                title("Over all steps", delta),
                axis(
                        "setting x",
                        sweeps.stream()
                                .flatMapToDouble(sweep -> DoubleStream.of(sweep.values()))
                                .toArray()),
                baseline,
                series);
    }

    private static Stream<Series> dots(Style style, double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToObj(i -> Series.point("", style, x[i], y[i]));
    }

    private Panel againstDistribution(Sweep sweep, double delta) {
        Curves curves = widths(Set.copyOf(sweep.names().values()));
        return lastWidths(
                title("", delta),
                axis("x in " + sweep.pattern(), sweep.values()),
                sweep.values(),
                method -> sweep.map(name -> Curves.at(curves.of(name, delta, method, ""), last(), "width")));
    }

    private Panel againstDelta() {
        Experiment.Origin origin = scene.experiment.distributions().get(0);
        Curves curves = widths(Set.of(origin.name()));
        double[] deltas = scene.experiment.deltas().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return lastWidths(", " + origin.label(), Axis.log("δ"), deltas, method -> DoubleStream.of(deltas)
                .map(delta -> Curves.at(curves.of(origin.name(), delta, method, ""), last(), "width"))
                .toArray());
    }

    private Curves widths(Set<String> distributions) {
        return new Curves(
                scene.directory.resolve(Tables.SUMMARY),
                scene.experiment,
                "",
                List.of("t", "width"),
                (distribution, method) -> distributions.contains(distribution) && methods.contains(method));
    }

    private double last() {
        return (double)
                (scene.experiment.at().isEmpty() ? scene.experiment.horizon() : Collections.max(scene.experiment.at()));
    }

    private Panel lastWidths(String subject, Axis x, double[] values, Function<String, double[]> widths) {
        return new Panel(
                "t = " + Numbers.grouped((long) last()) + subject,
                x,
                Axis.linear("width"),
                methods.stream()
                        .map(method -> scene.line(method, values, widths.apply(method)))
                        .toList());
    }

    private static Axis axis(String title, double[] values) {
        return StatUtils.min(values) > 0 && StatUtils.max(values) > 20 * StatUtils.min(values)
                ? Axis.log(title)
                : Axis.linear(title);
    }
}
