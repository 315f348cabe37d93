package org.csbench.internal.kinds.stopping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.kinds.Curves;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.numerics.Stop;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.results.Combination;
import org.csbench.internal.results.Experiment;
import tech.tablesaw.api.Row;

/** For each rule, a run stores the first step at which it holds, {@link #NOT_REACHED} or {@link #EMPTIED}. */
public final class StoppingKind extends Kind {
    static final String RUNS = "stops.csv";
    static final String STOPPED = "stopped.csv";
    static final long NOT_REACHED = 0;
    /** The interval emptied first, which is never a verdict. */
    static final long EMPTIED = -1;

    private static final int MOST_RULES = 10;

    public StoppingKind() {
        super("stopping", RUNS, StoppingTables::new, "stop-width", "stop-excludes");
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        List<Experiment.Goal> goals = keys.stream()
                .flatMap(key -> fields.optional(key).stream()
                        .flatMap(node -> Values.some(node, key, MOST_RULES).stream())
                        .map(item -> new Experiment.Goal(key.equals("stop-width"), Values.positive(item, key, 1))))
                .distinct()
                .toList();
        if (goals.isEmpty()) {
            throw fields.required("kind").fault("a stopping experiment needs 'stop-width' or 'stop-excludes'");
        }
        return new Particulars(List.of(), goals, "", List.of());
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        List<Experiment.Goal> goals = experiment.stopRules();
        double[] stops = new double[goals.size()];
        tracker.until(cell.horizon(), t -> {
            boolean over = true;
            for (int i = 0; i < stops.length; i++) {
                if (stops[i] == NOT_REACHED) {
                    stops[i] = (double)
                            (Double.isNaN(tracker.width()) ? EMPTIED : holds(goals.get(i), tracker) ? t : NOT_REACHED);
                    over &= stops[i] != NOT_REACHED;
                }
            }
            return over;
        });
        return stops;
    }

    private static boolean holds(Experiment.Goal goal, Tracker now) {
        return goal.onWidth()
                ? Stop.narrow(0, now.width(), goal.value(), false)
                : Stop.excludes(now.lower(), now.upper(), goal.value());
    }

    @Override
    public Map<String, Figure> figures(Scene scene) {
        List<Scene.Group> groups = scene.groups(scene.everything());
        Curves curves = scene.curves(StoppingKind.STOPPED, groups, "rule", "t", "share");
        List<Experiment.Goal> rules = scene.experiment.stopRules();
        List<Panel> panels = new ArrayList<>();
        for (Scene.Group group : groups) {
            for (Experiment.Goal rule : rules) {
                panels.add(new Panel(
                        scene.title(group) + ": " + rule.label(),
                        Axis.log("samples")
                                .between(firstStop(curves, group, rule), (double) scene.experiment.horizon()),
                        Axis.linear("share of runs stopped").between(-0.03, 1.03),
                        scene.lines(curves, group, rule.label(), "t", "share")));
            }
        }
        return Scene.pages(
                "stopping",
                Figure.grid(panels, rules.size() == 1 ? 3 : Math.min(rules.size(), 4))
                        .withPanelSize(290, 185)
                        .withCaption(
                                scene.settings() + ". A curve that ends below 1 has runs that did not get there."));
    }

    /** A little before any run stops, since all curves are flat until then. */
    private static double firstStop(Curves curves, Scene.Group group, Experiment.Goal rule) {
        double first = Double.POSITIVE_INFINITY;
        for (String method : group.methods()) {
            for (Row row : group.curve(curves, method, rule.label())) {
                first = row.getDouble("share") > 0 ? Math.min(first, row.getDouble("t")) : first;
            }
        }
        return Double.isInfinite(first) ? 1 : Math.max(1, first / 1.5);
    }
}
