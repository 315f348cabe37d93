package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.Side;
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

/** The panels that show a whole experiment, one for each design: its ranking against t, and width against a swept argument or the plan. */
final class SuitePanels {
    private static final int MOST_DESIGNS = 6;

    private final Scene scene;
    private final Experiment experiment;
    private final List<String> methods;
    private final List<Experiment.Origin> laws;
    private final String baseline;

    SuitePanels(Scene scene, FigurePlan plan) {
        this.scene = scene;
        methods = plan.methods();
        laws = plan.distributions(scene.experiment);
        experiment = scene.experiment;
        baseline = scene.label(experiment.reference());
    }

    List<Panel> of(FigurePlan.View view) {
        Stream<Design> designs = experiment.designs().stream().limit(MOST_DESIGNS);
        if (view == FigurePlan.View.SUITE) {
            return byPlan().map(this::suite).toList();
        }
        if (view == FigurePlan.View.PLANS) {
            return laws.stream()
                    .flatMap(law -> byPlan().map(plans -> againstPlan(law, plans)))
                    .limit(Scene.MOST_ROWS)
                    .toList();
        }
        List<Sweep> ofMethods = Sweep.among(methods);
        if (!ofMethods.isEmpty()) {
            return designs.map(design -> againstSetting(ofMethods, design)).toList();
        }
        List<Sweep> ofDistributions = Sweep.among(experiment.distributionNames());
        return ofDistributions.isEmpty()
                ? List.of(againstDesign())
                : designs.map(design -> againstDistribution(ofDistributions.get(0), design))
                        .toList();
    }

    /** Each method's rows of {@code ranking.csv}, of which there are none if nothing was ranked. */
    private Function<String, Table> ranking(Design design, boolean overAllSteps) {
        String[] columns = overAllSteps ? new String[] {"ratio", "ratio_se"} : new String[] {"t", "ratio", "ratio_se"};
        if (!scene.manifest.files().contains(Ranking.FILE)) {
            return method -> Table.create(Stream.of(columns).map(DoubleColumn::create));
        }
        Predicate<TableReader.Row> wanted = row -> row.text("t").equals("all") == overAllSteps;
        Curves curves = new Curves(scene, Ranking.FILE, List.of(), wanted, columns);
        return method -> curves.of(design, method);
    }

    /** The designs that differ in their plans alone, in the order of those. */
    private Stream<List<Design>> byPlan() {
        return experiment.designs().stream()
                .sorted(Comparator.comparingLong(Design::plan))
                .collect(Collectors.groupingBy(Design::unplanned, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(MOST_DESIGNS);
    }

    private String qualifier(List<Design> plans) {
        return experiment.qualifier(plans.get(0).unplanned());
    }

    private Panel againstPlan(Experiment.Origin law, List<Design> plans) {
        double[] sizes = plans.stream().mapToDouble(experiment::lastStep).toArray();
        List<Series> lines = lastSizes(sizes, Collections.nCopies(plans.size(), law), plans, true);
        Axis y = Axis.log(new WidthsKind().terms(experiment, plans.get(0)).size());
        return new Panel(law.label() + qualifier(plans), Axis.log("planned t"), y, lines);
    }

    private Panel suite(List<Design> plans) {
        List<Function<String, Table>> rankings =
                plans.stream().map(design -> ranking(design, false)).toList();
        Function<String, Table> joined = method -> rankings.stream()
                .map(each -> each.apply(method).copy())
                .reduce(Table::append)
                .orElseThrow();
        List<Series> series = scene.banded(methods, joined, "ratio", rows -> rows.doubleColumn("ratio_se"));
        int count = experiment.distributions().size();
        String title = count == 1 ? experiment.distributions().get(0).label() : "Over " + count + " distributions";
        return RatioPanel.of(
                title + qualifier(plans), Axis.log(plans.size() > 1 ? "planned t" : "t"), baseline, series);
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
        DoubleStream settings = sweeps.stream().flatMapToDouble(sweep -> DoubleStream.of(sweep.values()));
        String title = "Over all steps" + experiment.qualifier(design);
        return RatioPanel.of(title, axis("setting x", settings.toArray()), baseline, series);
    }

    private Panel againstDistribution(Sweep sweep, Design design) {
        List<Design> same = Collections.nCopies(sweep.names().size(), design);
        Axis x = axis("x in " + sweep.pattern(), sweep.values());
        List<Experiment.Origin> swept = sweep.names().values().stream()
                .flatMap(name -> experiment.distributions(List.of(name)).stream())
                .toList();
        String title = "t = " + Numbers.grouped(experiment.lastStep(design)) + experiment.qualifier(design);
        return new Panel(title, x, Axis.linear("width"), lastSizes(sweep.values(), swept, same, false));
    }

    /** Against the first setting that is swept, with any other at its first value. */
    private Panel againstDesign() {
        Experiment.Origin origin = experiment.distributions().get(0);
        String key = experiment.swept().stream().findFirst().orElse("delta");
        SortedMap<Double, Design> designs = new TreeMap<>();
        experiment.designs().forEach(design -> designs.putIfAbsent(Double.valueOf(design.text(key)), design));
        double[] values =
                designs.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<Series> lines =
                lastSizes(values, Collections.nCopies(designs.size(), origin), List.copyOf(designs.values()), false);
        Axis x = Axis.log(key.equals("delta") ? "δ" : key);
        return new Panel(origin.label() + ", at the last step", x, Axis.linear("width"), lines);
    }

    /**
     * Each method's mean width at the last step, on the distribution and under the design that go with each value.
     *
     * @param fromTheMean whether a bound shows its distance from the mean instead
     */
    private List<Series> lastSizes(
            double[] values, List<Experiment.Origin> sources, List<Design> designs, boolean fromTheMean) {
        Set<Long> steps = designs.stream().map(experiment::lastStep).collect(Collectors.toSet());
        Predicate<TableReader.Row> wanted = row -> steps.contains((long) row.number("t"));
        Curves curves =
                new Curves(scene, Tables.SUMMARY, List.of("distribution"), wanted, "t", "lower", "upper", "width");
        List<Series> lines = new ArrayList<>();
        for (String method : methods) {
            double[] sizes = new double[values.length];
            for (int i = 0; i < sizes.length; i++) {
                Design design = designs.get(i);
                Experiment.Origin law = sources.get(i);
                Table curve = curves.of(design, method, law.name());
                double t = (double) experiment.lastStep(design);
                sizes[i] = fromTheMean && design.side() != Side.BOTH
                        ? design.size(Curves.at(curve, t, "lower"), Curves.at(curve, t, "upper"), law.mean())
                        : Curves.at(curve, t, "width");
            }
            lines.add(scene.line(method, values, sizes));
        }
        return lines;
    }

    private static Axis axis(String title, double[] values) {
        return StatUtils.min(values) > 0 && StatUtils.max(values) > 20 * StatUtils.min(values)
                ? Axis.log(title)
                : Axis.linear(title);
    }
}
