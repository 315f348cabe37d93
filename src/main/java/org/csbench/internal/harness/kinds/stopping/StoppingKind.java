package org.csbench.internal.harness.kinds.stopping;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.csbench.Side;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Report;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.ranking.Scoring;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.reader.cells.Names;

/** For each rule, a run stores the first step at which it holds, {@link #NOT_REACHED} or {@link #EMPTIED}. Then, for each, it stores 1 if the target was missed at that step. */
public final class StoppingKind extends Kind implements Yardstick {
    static final String RUNS = "stops.csv";
    static final String STOPPED = "stopped.csv";
    static final String POWER = "power.csv";
    static final long NOT_REACHED = 0;
    /** The interval emptied first, which is never a verdict. */
    static final long EMPTIED = -1;

    private static final int MOST_RULES = 10;

    public StoppingKind() {
        super(
                "stopping",
                List.of(RUNS, STOPPED, POWER),
                StoppingTables::new,
                EnumSet.of(View.STOPPED, View.POWER),
                List.of(Measure.STEPS, Measure.MISSES),
                "stop-width",
                "stop-excludes",
                "stop-gap",
                "deadline",
                "baseline",
                "errors");
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        Set<Experiment.Goal> goals = new LinkedHashSet<>();
        for (Experiment.Aim aim : Experiment.Aim.values()) {
            String key = Node.word(aim);
            double limit = aim == Experiment.Aim.STOP_GAP ? Double.POSITIVE_INFINITY : 1;
            for (Node item : fields.some(key, MOST_RULES)) {
                double value = Values.positive(item, key, limit);
                List<String> nulls = names.origins().stream()
                        .filter(origin -> aim == Experiment.Aim.STOP_EXCLUDES
                                && isTrue(value, origin.mean(), fields.choice("side", Side.BOTH)))
                        .map(Experiment.Origin::name)
                        .toList();
                goals.add(new Experiment.Goal(aim, value, nulls));
            }
        }
        String needs = "a stopping experiment needs 'stop-width' or 'stop-excludes', or else 'stop-gap'";
        fields.required("kind").refuseIf(goals.isEmpty(), needs);
        for (Experiment.Origin origin : names.origins()) {
            if (origin.deviation() == 0) {
                String name = Words.quote(origin.name());
                fields.forbid("stop-gap", "is in standard deviations, and " + name + " has none that is known");
            }
        }
        List<Long> deadlines = steps(fields, "deadline", horizon);
        return new Particulars(deadlines, List.copyOf(goals), fields.read("baseline", names::method, ""));
    }

    /** Whether only a miss can exclude a value. A lower bound tests that the mean is at most it, and an upper at least. */
    private static boolean isTrue(double value, double mean, Side side) {
        double excess = side == Side.LOWER ? mean - value : side == Side.UPPER ? value - mean : Math.abs(mean - value);
        return excess <= Scoring.ROUNDING;
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        List<Experiment.Goal> goals = experiment.stopRules();
        int rules = goals.size();
        double[] stored = new double[2 * rules];
        tracker.until(cell.horizon(), t -> {
            boolean over = true;
            for (int i = 0; i < rules; i++) {
                if (stored[i] == NOT_REACHED) {
                    long step = holds(goals.get(i), cell, tracker) ? t : NOT_REACHED;
                    stored[i] = (double) (Double.isNaN(tracker.width()) ? EMPTIED : step);
                    stored[rules + i] = tracker.missed() ? 1 : 0;
                    over &= stored[i] != NOT_REACHED;
                }
            }
            return over;
        });
        return stored;
    }

    private static boolean holds(Experiment.Goal goal, Combination cell, Tracker now) {
        double mean = goal.aim() == Experiment.Aim.STOP_GAP ? wrongMean(cell, goal.value()) : goal.value();
        return goal.excludes() ? now.lower() > mean || now.upper() < mean : now.width() < goal.value();
    }

    /** On the side that a bound can exclude, or else towards the middle of the range, where there is most room. */
    private static double wrongMean(Combination cell, double gap) {
        Experiment.Origin truth = cell.distribution();
        Side side = cell.design().side();
        boolean above = side == Side.BOTH ? truth.mean() <= 0.5 : side == Side.UPPER;
        return truth.mean() + (above ? gap : -gap) * truth.deviation();
    }

    @Override
    public Terms terms(Experiment experiment, Design design) {
        boolean gaps = experiment.stopRules().stream().allMatch(goal -> goal.aim() == Experiment.Aim.STOP_GAP);
        return new Terms("rule", gaps ? "gap in standard deviations" : "the rule's value", "number of steps");
    }

    @Override
    public List<Stage> stages(Experiment experiment, Combination cell) {
        List<Experiment.Goal> goals = experiment.stopRules();
        return goals.stream()
                .map(goal -> new Stage(goals.indexOf(goal), goal.label(), goal.label(), goal.value()))
                .toList();
    }

    /** A run that never stops counts as the horizon, since leaving it out would reward the slowest. Under the null no run has a size. */
    @Override
    public List<Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run) {
        return IntStream.range(0, stages.size())
                .mapToObj(rule -> {
                    boolean missed = run.values()[stages.size() + rule] > 0;
                    boolean untimed = experiment.stopRules().get(rule).isNullOn(cell.distribution());
                    boolean capped = !untimed && run.values()[rule] == NOT_REACHED;
                    double steps = capped ? (double) cell.horizon() : run.values()[rule];
                    return new Reading(missed || untimed ? Double.NaN : steps, missed, capped, 0, Double.NaN);
                })
                .toList();
    }

    @Override
    protected Drawing drawing(Scene scene, FigurePlan plan) {
        return new StoppingFigures(scene, plan);
    }

    @Override
    public List<Stage> recorded(Experiment experiment, Combination cell) {
        return stages(experiment, cell);
    }

    /** Power is reported where the experiment shows that it is a test, by a deadline or a distribution under the null. */
    @Override
    public Consumer<Report> conclude(Experiment experiment, RunLog log, OpenTables tables) {
        List<Experiment.Goal> tests = experiment.stopRules().stream()
                .filter(rule -> rule.excludes()
                        && !(experiment.at().isEmpty() && rule.nulls().isEmpty()))
                .toList();
        return super.conclude(experiment, log, tables)
                .andThen(report -> tests.forEach(rule -> new Power(report.scene, rule).addTo(report)));
    }
}
