package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Erf;
import org.csbench.Side;
import org.csbench.internal.harness.kinds.Drawing;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.RankingReport;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.reader.cells.Names;

/** A run stores a {@link Snapshot} for each recorded step. */
public final class WidthsKind extends Kind implements Yardstick {
    public static final String RUNS = "intervals.csv";
    static final String BOUNDS = "bounds.csv";

    public WidthsKind() {
        super(
                "widths",
                List.of(RUNS, BOUNDS),
                WidthTables::new,
                EnumSet.range(View.ENDPOINTS, View.PLANS),
                List.of(Measure.WIDTH, Measure.TIME, Measure.GROWTH, Measure.MISSES),
                "max-seconds",
                "at",
                "baseline",
                "errors");
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        String baseline = fields.read("baseline", names::method, "");
        NavigableSet<Long> at = new TreeSet<>(steps(fields, "at", horizon));
        List<Design> designs = Design.read(fields);
        if (Design.endsAtPlan(fields)
                || designs.stream().map(Design::plan).distinct().count() > 1) {
            // Each plan is scored at its own step, which must therefore be recorded.
            if (at.isEmpty() && !Design.endsAtPlan(fields)) {
                LongStream.of(Steps.standard(horizon)).forEach(at::add);
            }
            designs.forEach(design -> at.addAll(List.of(design.plan(), design.population())));
        }
        return new Particulars(List.copyOf(at.subSet(1L, horizon + 1)), List.of(), baseline);
    }

    @Override
    public boolean isTimed() {
        return true;
    }

    @Override
    public double[] measure(Tracker tracker, Experiment experiment, Combination cell) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        long nanos = 0;
        for (long t : experiment.steps(cell, Steps::standard)) {
            nanos += tracker.runTo(t);
            Snapshot.numbers(tracker, nanos / 1e9).forEach(numbers);
        }
        return numbers.build().toArray();
    }

    @Override
    protected List<FigurePlan> usual(Scene scene) {
        View size = scene.experiment.baseline().isEmpty() ? View.WIDTH : View.RATIO;
        return List.of(
                new FigurePlan(name, List.of(View.ENDPOINTS, size, View.TIME), scene.everything(), look(scene, 0)));
    }

    @Override
    protected List<FigurePlan> plans(Scene scene) {
        List<FigurePlan> plans = new ArrayList<>(super.plans(scene));
        if (scene.manifest.files().contains(Ranking.FILE)) {
            boolean swept = !Sweep.among(scene.experiment.methodNames()).isEmpty();
            List<View> whole = swept ? List.of(View.SUITE, View.SWEEP) : List.of(View.SUITE);
            List<FigurePlan.Row> first = scene.everything().subList(0, 1);
            plans.add(new FigurePlan(RankingReport.FIGURE, whole, first, look(scene, FigurePlan.Look.COLUMN)));
        }
        return plans;
    }

    /** With bands, if the result has errors to draw. */
    private static FigurePlan.Look look(Scene scene, double inches) {
        boolean bands = !scene.manifest.incomparable().contains("ratio_se");
        return new FigurePlan.Look("", inches, FigurePlan.Letters.NONE, bands, Map.of());
    }

    @Override
    protected Drawing drawing(Scene scene, FigurePlan plan) {
        return new WidthFigures(scene, plan);
    }

    @Override
    public List<Stage> recorded(Experiment experiment, Combination cell) {
        return experiment.swept().contains("plan")
                ? stages(experiment, cell)
                : Stage.steps(experiment.steps(cell, Steps::standard));
    }

    @Override
    public Terms terms(Experiment experiment, Design design) {
        return new Terms("t", "t", design.side() == Side.BOTH ? "width" : "distance from the mean");
    }

    @Override
    public List<Stage> stages(Experiment experiment, Combination cell) {
        if (!experiment.swept().contains("plan")) {
            return Stage.steps(experiment.steps(cell, Steps::decades));
        }
        long last = experiment.lastStep(cell.design());
        LongStream recorded = LongStream.of(experiment.steps(cell, Steps::standard));
        return Stage.steps(recorded.filter(t -> t >= last).limit(1).toArray());
    }

    @Override
    public List<Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run) {
        long[] recorded = experiment.steps(cell, Steps::standard);
        List<Snapshot> snapshots = Snapshot.of(run);
        // The fixed-sample normal width is 2zσ/√t, and a bound's distance from the mean is zσ/√t.
        int sides = cell.design().side() == Side.BOTH ? 2 : 1;
        double z = Math.sqrt(2) * Erf.erfcInv(2 * cell.design().delta() / sides);
        long population = cell.design().population();
        List<Reading> readings = new ArrayList<>();
        for (Stage stage : stages) {
            long t = stage.key();
            Snapshot now = snapshots.get(Arrays.binarySearch(recorded, t));
            // Without replacement the variance of the sample mean shrinks by (N − t)/(N − 1).
            double left = population > 1 ? (double) (population - t) / (double) (population - 1) : 1;
            double normal = sides * z * cell.distribution().deviation() * Math.sqrt(left / (double) t);
            double size = now.missed() ? Double.NaN : Math.max(0, now.size());
            readings.add(new Reading(size, now.missed(), false, now.seconds() / t, size / normal));
        }
        return readings;
    }

    @Override
    public double[] untimed(Run run) {
        return Snapshot.of(run).stream()
                .flatMapToDouble(now -> DoubleStream.of(now.lower(), now.upper(), now.size()))
                .toArray();
    }
}
