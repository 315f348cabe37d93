package org.csbench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.Tables;

/** The figures of a stored result, made from its manifest and summary tables alone. */
public final class Figures {
    private static final int MOST_COLUMNS = 6;

    private final Map<String, Figure> byName;

    public Figures(Path directory, Manifest manifest, Consumer<String> notes) {
        Scene scene = new Scene(directory, manifest, notes);
        byName = switch (manifest.experiment().kind()) {
            case WIDTHS -> new WidthFigures(scene).all();
            case WEALTH -> Scene.pages("wealth", wealth(scene));
            case COVERAGE -> Scene.pages("coverage", coverage(scene));
            case STOPPING -> Scene.pages("stopping", stopping(scene));
        };
    }

    public List<String> files() {
        return byName.keySet().stream()
                .flatMap(name -> Figure.FORMATS.stream().map(format -> name + "." + format))
                .toList();
    }

    public void write(Path directory) {
        byName.forEach((name, figure) ->
                Figure.FORMATS.forEach(format -> figure.write(directory.resolve(name + "." + format))));
    }

    private static Figure wealth(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.SUMMARY, groups, "t", "m", "mean_log_wealth");
        List<Long> steps =
                scene.experiment.at().stream().limit(2 * MOST_COLUMNS).toList();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            double threshold = -Math.log(group.delta());
            for (long t : steps) {
                List<Series> lines = lines(scene, curves, group, Long.toString(t), "m", "mean_log_wealth");
                boolean first = panels.size() % Math.min(steps.size(), MOST_COLUMNS) == 0;
                Axis height = Axis.linear(first ? "log wealth" : "")
                        .between(-2.5 * Math.max(3, threshold), 5 * Math.max(3, threshold));
                panels.add(new Panel(
                                scene.title(group) + ", t = " + t,
                                Axis.linear("m").between(0, 1),
                                height,
                                lines)
                        .withHorizontal(threshold, "")
                        .withVertical(group.source().mean(), ""));
            }
        }
        return Figure.grid(panels, Math.min(steps.size(), MOST_COLUMNS))
                .withPanelSize(165, 170)
                .withCaption(scene.settings() + ". Grey lines mark log(1/δ) and the true mean.");
    }

    private static Figure coverage(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.SUMMARY, groups, "", "t", "share", "share_lower", "share_upper");
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            List<Series> series = new ArrayList<>();
            for (String method : group.methods()) {
                Curves.Curve curve = curves.of(group.source().name(), group.delta(), method, "");
                series.add(Series.band(
                        scene.style(method),
                        curve.column("t"),
                        curve.column("share_lower"),
                        curve.column("share_upper")));
            }
            series.addAll(lines(scene, curves, group, "", "t", "share"));
            panels.add(new Panel(
                            scene.title(group), scene.stepAxis(), Axis.linear("share of runs that have missed"), series)
                    .withHorizontal(group.delta(), "δ"));
        }
        return Figure.grid(panels, panels.size() == 4 ? 2 : 3)
                .withCaption(scene.settings() + ". Bands are exact 95% binomial intervals.");
    }

    private static Figure stopping(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.STOPPED, groups, "rule", "t", "share");
        List<Experiment.StopRule> rules = scene.experiment.stopRules();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            for (Experiment.StopRule rule : rules) {
                panels.add(new Panel(
                        scene.title(group) + ": " + rule.label(),
                        Axis.log("samples")
                                .between(firstStop(curves, group, rule), (double) scene.experiment.horizon()),
                        Axis.linear("share of runs stopped").between(-0.03, 1.03),
                        lines(scene, curves, group, rule.label(), "t", "share")));
            }
        }
        return Figure.grid(panels, rules.size() == 1 ? 3 : Math.min(rules.size(), 4))
                .withPanelSize(290, 185)
                .withCaption(scene.settings() + ". A curve that ends below 1 has runs that did not get there.");
    }

    /** A little before any run stops, since all curves are flat until then. */
    private static double firstStop(Curves curves, Scene.Group group, Experiment.StopRule rule) {
        return group.methods().stream()
                .map(method -> curves.of(group.source().name(), group.delta(), method, rule.label()))
                .flatMapToDouble(curve -> DoubleStream.of(curve.column("t"))
                        .filter(t -> curve.at(t, "share") > 0)
                        .limit(1))
                .map(t -> Math.max(1, t / 1.5))
                .min()
                .orElse(1);
    }

    private static List<Series> lines(Scene scene, Curves curves, Scene.Group group, String part, String x, String y) {
        return group.methods().stream()
                .map(method -> {
                    Curves.Curve curve = curves.of(group.source().name(), group.delta(), method, part);
                    return scene.line(method, curve.column(x), curve.column(y));
                })
                .toList();
    }
}
