package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.RatioPanel;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The panels that show a whole experiment, one for each design: its ranking against t, and width against a swept argument. */
final class SuitePanels {
    private static final int MOST_DESIGNS = 6;

    private final Scene scene;
    private final Experiment experiment;
    private final List<String> methods;
    private final String baseline;

    SuitePanels(Scene scene, List<String> methods) {
        this.scene = scene;
        this.methods = methods;
        experiment = scene.experiment;
        baseline = scene.label(experiment.reference());
    }

    List<Panel> of(FigurePlan.View view) {
        Stream<Design> designs = experiment.designs().stream().limit(MOST_DESIGNS);
        if (view == FigurePlan.View.SUITE) {
            return designs.map(this::suite).toList();
        }
        List<Sweep> ofMethods = Sweep.among(methods);
        if (!ofMethods.isEmpty()) {
            return designs.map(design -> againstSetting(ofMethods, design)).toList();
        }
        List<Sweep> ofDistributions = Sweep.among(
                experiment.distributions().stream().map(Experiment.Origin::name).toList());
        return ofDistributions.isEmpty()
                ? List.of(againstDesign())
                : designs.map(design -> againstDistribution(ofDistributions.get(0), design))
                        .toList();
    }

    /** Each method's rows of {@code ranking.csv}, of which there are none if nothing was ranked. */
    private Function<String, Table> ranking(Design design, boolean overAllSteps) {
        List<String> columns = overAllSteps ? List.of("ratio", "ratio_se") : List.of("t", "ratio", "ratio_se");
        if (!scene.manifest.files().contains(Ranking.FILE)) {
            return method -> Table.create(columns.stream().map(DoubleColumn::create));
        }
        Predicate<TableReader.Row> wanted = row -> row.text("t").equals("all") == overAllSteps;
        Curves curves = new Curves(scene.directory.resolve(Ranking.FILE), experiment, List.of(), columns, wanted);
        return method -> curves.of(design, method);
    }

    private Panel suite(Design design) {
        List<Series> series =
                scene.banded(methods, ranking(design, false), "ratio", rows -> rows.doubleColumn("ratio_se"));
        int count = experiment.distributions().size();
        String title = count == 1 ? experiment.distributions().get(0).label() : "Over " + count + " distributions";
        return RatioPanel.of(title + experiment.qualifier(design), Axis.log("t"), baseline, series);
    }

    private Panel againstSetting(List<Sweep> sweeps, Design design) {
        Function<String, Table> scores = ranking(design, true);
        List<Series> series = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            Function<String, double[]> column = name ->
                    sweep.map(method -> scores.apply(method).doubleColumn(name).mean());
            Style style = Palette.numbered(sweeps.indexOf(sweep));
            double[] x = sweep.values();
            double[] y = column.apply("ratio");
            Series.withError(sweep.pattern(), style, x, y, column.apply("ratio_se"))
                    .forEach(series::add);
            IntStream.range(0, x.length).forEach(i -> series.add(Series.point("", style, x[i], y[i])));
        }
        double[] settings = sweeps.stream()
                .map(Sweep::values)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        return RatioPanel.of(
                "Over all steps" + experiment.qualifier(design), axis("setting x", settings), baseline, series);
    }

    private Panel againstDistribution(Sweep sweep, Design design) {
        List<Design> same = Collections.nCopies(sweep.names().size(), design);
        Axis x = axis("x in " + sweep.pattern(), sweep.values());
        return lastWidths(
                experiment.qualifier(design),
                x,
                sweep.values(),
                List.copyOf(sweep.names().values()),
                same);
    }

    /** Against the first setting that is swept, with any other at its first value. */
    private Panel againstDesign() {
        Experiment.Origin origin = experiment.distributions().get(0);
        String key = experiment.swept().stream().findFirst().orElse("delta");
        SortedMap<Double, Design> designs = new TreeMap<>();
        experiment.designs().forEach(design -> designs.putIfAbsent(Double.valueOf(design.text(key)), design));
        return lastWidths(
                ", " + origin.label(),
                Axis.log(key.equals("delta") ? "δ" : key),
                designs.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                Collections.nCopies(designs.size(), origin.name()),
                List.copyOf(designs.values()));
    }

    /** Each method's width at the last step, on the distribution and under the design that go with each value. */
    private Panel lastWidths(String subject, Axis x, double[] values, List<String> sources, List<Design> designs) {
        long last = experiment.at().isEmpty() ? experiment.horizon() : Collections.max(experiment.at());
        Curves curves = new Curves(
                scene.directory.resolve(Tables.SUMMARY),
                experiment,
                List.of("distribution"),
                List.of("t", "width"),
                row -> row.number("t") == (double) last);
        List<Series> lines = new ArrayList<>();
        for (String method : methods) {
            double[] widths = new double[values.length];
            Arrays.setAll(
                    widths, i -> Curves.at(curves.of(designs.get(i), method, sources.get(i)), (double) last, "width"));
            lines.add(scene.line(method, values, widths));
        }
        return new Panel("t = " + Numbers.grouped(last) + subject, x, Axis.linear("width"), lines);
    }

    private static Axis axis(String title, double[] values) {
        return StatUtils.min(values) > 0 && StatUtils.max(values) > 20 * StatUtils.min(values)
                ? Axis.log(title)
                : Axis.linear(title);
    }
}
