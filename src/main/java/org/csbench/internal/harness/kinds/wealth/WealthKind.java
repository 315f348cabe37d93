package org.csbench.internal.harness.kinds.wealth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.Letters;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.reader.cells.Names;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A run stores the log wealth at each step of {@code at}, and within that at each candidate mean. */
public final class WealthKind extends Kind {
    static final String RUNS = "wealth.csv";
    static final List<Double> MEANS =
            IntStream.range(1, 200).mapToObj(i -> i / 200.0).toList();
    private static final int MOST_COLUMNS = 6;

    public WealthKind() {
        super("wealth", List.of(RUNS), WealthTables::new, Set.of(View.WEALTH), List.of(Measure.WEALTH), "at");
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        fields.required("at");
        return new Particulars(steps(fields, "at", horizon), List.of(), "");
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

    /** A stage for each candidate mean at each step. */
    @Override
    public List<Stage> recorded(Experiment experiment, Combination cell) {
        return Stage.steps(experiment.steps(cell, Steps::standard)).stream()
                .flatMap(step -> MEANS.stream()
                        .map(m -> new Stage(step.key(), step.cell(), step.heading() + ", m = " + Numbers.plain(m), m)))
                .toList();
    }

    @Override
    public List<Yardstick.Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run) {
        return DoubleStream.of(run.values())
                .mapToObj(log -> new Yardstick.Reading(log, false, false, 0, Double.NaN))
                .toList();
    }

    @Override
    protected List<FigurePlan> usual(Scene scene) {
        Letters letters = scene.experiment.groupCount() > 1 ? Letters.ROWS : Letters.NONE;
        FigurePlan.Look look = new FigurePlan.Look("", 0, letters, false, Map.of());
        return List.of(new FigurePlan(name, views, scene.everything(), look));
    }

    @Override
    protected Drawing drawing(Scene scene, FigurePlan plan) {
        return new Drawing(scene, plan) {
            private final Curves curves = scene.curves(Tables.SUMMARY, groups, "t", "m", "mean_log_wealth");

            @Override
            protected List<Panel> row(View view, Scene.Group group) {
                double threshold = -Math.log(group.design().delta());
                List<Panel> panels = new ArrayList<>();
                for (long t :
                        scene.experiment.at().stream().limit(2 * MOST_COLUMNS).toList()) {
                    List<Series> lines = scene.lines(curves, group, Long.toString(t), "m", "mean_log_wealth");
                    Axis height = Axis.linear(panels.size() % MOST_COLUMNS == 0 ? "log wealth" : "")
                            .between(-2.5 * Math.max(3, threshold), 5 * Math.max(3, threshold));
                    Panel panel = new Panel(
                            scene.title(group) + ", t = " + t, Axis.linear("m").between(0, 1), height, lines);
                    panels.add(panel.withHorizontal(threshold, "")
                            .withVertical(group.source().mean(), ""));
                }
                return panels;
            }

            @Override
            protected Figure arrange(List<Panel> panels, int perGroup) {
                return Figure.grid(panels, Math.min(perGroup, MOST_COLUMNS))
                        .withPanelSize(165, 170)
                        .withCaption(scene.settings() + ". Grey lines mark log(1/δ) and the true mean.");
            }
        };
    }
}
