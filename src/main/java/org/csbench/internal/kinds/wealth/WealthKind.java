package org.csbench.internal.kinds.wealth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.OpenTables;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.kinds.Tabulator;
import org.csbench.internal.kinds.Trial;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.results.Experiment;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A run stores the log wealth at each step of {@code at}, and within that at each candidate mean. */
public final class WealthKind extends Kind {
    static final String RUNS = "wealth.csv";
    static final List<Double> MEANS =
            IntStream.range(1, 200).mapToObj(i -> i / 200.0).toList();
    private static final int MOST_COLUMNS = 6;

    public WealthKind() {
        super("wealth", RUNS, "at");
    }

    @Override
    public Tabulator tabulator(Experiment experiment, OpenTables tables) {
        return new WealthTables(experiment, tables);
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        return new Particulars(Kind.steps(fields.required("at"), horizon), List.of(), "", List.of());
    }

    @Override
    public Optional<String> lack(MethodInfo method) {
        return method.has(Feature.WEALTH) ? Optional.empty() : Optional.of("has no wealth");
    }

    @Override
    public double[] measure(Trial trial, Experiment experiment, Experiment.Contender method) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (long t : experiment.at()) {
            trial.runTo(t);
            MEANS.forEach(m -> values.add(trial.sequence().logWealth(m)));
        }
        return values.build().toArray();
    }

    @Override
    public Set<String> roundedColumns() {
        return Set.of("mean_log_wealth");
    }

    @Override
    public Map<String, Figure> figures(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(Tables.SUMMARY, groups, "t", "m", "mean_log_wealth");
        List<Long> steps =
                scene.experiment.at().stream().limit(2 * MOST_COLUMNS).toList();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            double threshold = -Math.log(group.delta());
            for (long t : steps) {
                List<Series> lines = scene.lines(curves, group, Long.toString(t), "m", "mean_log_wealth");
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
                if (first && groups.size() > 1) {
                    panels.add(panels.remove(panels.size() - 1).lettered(groups.indexOf(group)));
                }
            }
        }
        return Scene.pages(
                "wealth",
                Figure.grid(panels, Math.min(steps.size(), MOST_COLUMNS))
                        .withPanelSize(165, 170)
                        .withCaption(scene.settings() + ". Grey lines mark log(1/δ) and the true mean."));
    }
}
