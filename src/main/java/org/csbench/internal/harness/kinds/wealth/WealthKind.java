package org.csbench.internal.harness.kinds.wealth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A run stores the log wealth at each step of {@code at}, and within that at each candidate mean. */
public final class WealthKind extends Kind {
    static final String RUNS = "wealth.csv";
    static final List<Double> MEANS =
            IntStream.range(1, 200).mapToObj(i -> i / 200.0).toList();
    private static final int MOST_COLUMNS = 6;

    public WealthKind() {
        super("wealth", RUNS, WealthTables::new, "at");
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        return new Particulars(steps(fields.required("at"), "at", horizon), List.of(), "", List.of());
    }

    @Override
    public Optional<String> lack(MethodInfo method) {
        return method.has(Feature.WEALTH) ? Optional.empty() : Optional.of("has no wealth");
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (long t : experiment.steps(cell, Steps::standard)) {
            tracker.runTo(t);
            MEANS.forEach(m -> values.add(tracker.logWealth(m)));
        }
        return values.build().toArray();
    }

    @Override
    public Map<String, Figure> figures(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.SUMMARY, groups, "t", "m", "mean_log_wealth");
        List<Long> steps =
                scene.experiment.at().stream().limit(2 * MOST_COLUMNS).toList();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            double threshold = -Math.log(group.design().delta());
            for (long t : steps) {
                List<Series> lines = scene.lines(curves, group, Long.toString(t), "m", "mean_log_wealth");
                boolean first = panels.size() % Math.min(steps.size(), MOST_COLUMNS) == 0;
                Axis height = Axis.linear(first ? "log wealth" : "")
                        .between(-2.5 * Math.max(3, threshold), 5 * Math.max(3, threshold));
                Panel panel = new Panel(
                                scene.title(group) + ", t = " + t,
                                Axis.linear("m").between(0, 1),
                                height,
                                lines)
                        .withHorizontal(threshold, "")
                        .withVertical(group.source().mean(), "");
                panels.add(first && groups.size() > 1 ? panel.lettered(groups.indexOf(group)) : panel);
            }
        }
        return Scene.pages(
                "wealth",
                Figure.grid(panels, Math.min(steps.size(), MOST_COLUMNS))
                        .withPanelSize(165, 170)
                        .withCaption(scene.settings() + ". Grey lines mark log(1/δ) and the true mean."));
    }
}
