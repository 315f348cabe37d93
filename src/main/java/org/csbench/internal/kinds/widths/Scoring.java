package org.csbench.internal.kinds.widths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.Side;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.results.Steps;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Scores each method of a widths experiment against its baseline. An empty interval has width 0 here, so that all are averaged over the same seeds. */
public final class Scoring {
    /** Past this many numbers, seeds are pooled into blocks, which leaves the standard error unbiased. */
    private static final int MOST_KEPT = 1_000_000;

    private static final int FEWEST_BLOCKS = 30;

    private final Experiment experiment;
    private final RunLog log;
    private final int delta;
    private final int baseline;
    private final long[] steps;
    private final int blocks;

    /** By method, step and block of seeds. */
    private final double[][][] deviations;

    private final BitSet unfinished = new BitSet();

    /** A row for each distribution, method and step. */
    private final Table cells = Table.create(
            IntColumn.create("distribution"),
            IntColumn.create("method"),
            IntColumn.create("step"),
            DoubleColumn.create("width"),
            DoubleColumn.create("seconds"),
            DoubleColumn.create("price"),
            DoubleColumn.create("missed"));

    private Scoring(Experiment experiment, RunLog log, int delta) {
        this.experiment = experiment;
        this.log = log;
        this.delta = delta;
        baseline = experiment.methodNames().indexOf(baseline(experiment));
        steps = experiment.steps(experiment.methods().get(baseline), Steps::decades);
        int methods = experiment.methods().size();
        blocks = Math.min(
                experiment.seeds().size(), Math.max(FEWEST_BLOCKS, MOST_KEPT / methods / Math.max(1, steps.length)));
        deviations = new double[methods][steps.length][blocks];
    }

    public static String baseline(Experiment experiment) {
        return experiment.baseline().isEmpty() ? experiment.methods().get(0).name() : experiment.baseline();
    }

    /** The points of each method that finished all its runs, at the δ with this index. Nothing is imputed. */
    public static Map<String, SortedMap<Long, Point>> of(Experiment experiment, RunLog log, int delta) {
        Scoring scoring = new Scoring(experiment, log, delta);
        IntStream.range(0, experiment.distributions().size()).forEach(scoring::add);
        return scoring.unfinished.get(scoring.baseline) || scoring.cells.isEmpty() ? Map.of() : scoring.points();
    }

    private void add(int distribution) {
        double[][] reference = sums(distribution, baseline);
        for (int method = 0; method < deviations.length; method++) {
            double[][] own = method == baseline ? reference : sums(distribution, method);
            for (int step = 0; step < own.length; step++) {
                double total = StatUtils.sum(own[step]);
                double referenceTotal = StatUtils.sum(reference[step]);
                for (int block = 0; block < blocks && total > 0 && referenceTotal > 0; block++) {
                    deviations[method][step][block] +=
                            own[step][block] / total - reference[step][block] / referenceTotal;
                }
            }
        }
    }

    /** Adds a cell's rows, and gives its sum of widths for each step and block. */
    private double[][] sums(int distribution, int method) {
        Experiment.Contender contender = experiment.methods().get(method);
        long[] recorded = experiment.steps(contender, Steps::standard);
        int reached = (int) LongStream.of(steps)
                .filter(t -> Arrays.binarySearch(recorded, t) >= 0)
                .count();
        double[][] widths = new double[reached][blocks];
        double[] seconds = new double[reached];
        double[] missed = new double[reached];
        int cell = (distribution * experiment.deltas().size() + delta) * deviations.length + method;
        int seeds = experiment.seeds().size();
        for (int seed = 0; seed < seeds; seed++) {
            Optional<Run> run = log.get(experiment.run(cell, seed)).filter(made -> !made.hasFailed());
            if (run.isEmpty()) {
                unfinished.set(method);
                return new double[reached][blocks];
            }
            List<Snapshot> snapshots = Snapshot.of(run.get());
            for (int step = 0; step < reached; step++) {
                Snapshot now = snapshots.get(Arrays.binarySearch(recorded, steps[step]));
                widths[step][seed % blocks] += Double.isNaN(now.width()) ? 0 : now.width();
                seconds[step] += now.seconds();
                missed[step] += now.missed() ? 1 : 0;
            }
        }
        for (int step = 0; step < reached; step++) {
            double width = StatUtils.sum(widths[step]) / seeds;
            Row row = cells.appendRow();
            row.setInt("distribution", distribution);
            row.setInt("method", method);
            row.setInt("step", step);
            row.setDouble("width", width);
            row.setDouble("seconds", seconds[step] / seeds / (double) steps[step]);
            row.setDouble("price", price(width, experiment.distributions().get(distribution), steps[step]));
            row.setDouble("missed", missed[step] / seeds);
        }
        return widths;
    }

    /** The width over 2zσ/√t. For one side it is the bound's distance from the mean, over zσ/√t. */
    private double price(double width, Experiment.Origin origin, long t) {
        Side side = experiment.design().side();
        double level = experiment.deltas().get(delta);
        double z = Math.sqrt(2) * Erf.erfcInv(side == Side.BOTH ? level : 2 * level);
        double reach =
                switch (side) {
                    case BOTH -> width / 2;
                    case LOWER -> width - (1 - origin.mean());
                    case UPPER -> width - origin.mean();
                };
        double price = reach / (z * origin.deviation() / Math.sqrt((double) t));
        return price > 0 && Double.isFinite(price) ? price : Double.NaN;
    }

    private Map<String, SortedMap<Long, Point>> points() {
        Table reference = cells.where(cells.intColumn("method").isEqualTo(baseline))
                .selectColumns("distribution", "step", "width");
        reference.column("width").setName("reference");
        Map<String, SortedMap<Long, Point>> points = new LinkedHashMap<>();
        for (Table suite : cells.joinOn("distribution", "step")
                .with(reference)
                .join()
                .sortAscendingOn("method", "step", "distribution")
                .splitOn("method", "step")
                .asTableList()) {
            int method = suite.intColumn("method").getInt(0);
            int step = suite.intColumn("step").getInt(0);
            if (!unfinished.get(method) && suite.doubleColumn("reference").min() > StepSummary.ROUNDING) {
                DoubleColumn ratios = suite.doubleColumn("width").divide(suite.doubleColumn("reference"));
                double[] prices = suite.doubleColumn("price").removeMissing().asDoubleArray();
                double scale = blocks < 2 ? 0 : Math.sqrt(blocks / (blocks - 1.0)) / suite.rowCount();
                points.computeIfAbsent(experiment.methods().get(method).name(), name -> new TreeMap<>())
                        .put(
                                steps[step],
                                new Point(
                                        new Estimate(
                                                StatUtils.geometricMean(ratios.asDoubleArray()),
                                                MathArrays.scale(scale, deviations[method][step])),
                                        ratios.asList(),
                                        suite.doubleColumn("seconds").mean(),
                                        prices.length == 0 ? 0 : StatUtils.geometricMean(prices),
                                        suite.doubleColumn("missed").mean()));
            }
        }
        return points;
    }
}
