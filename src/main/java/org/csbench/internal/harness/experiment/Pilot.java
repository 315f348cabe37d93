package org.csbench.internal.harness.experiment;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Steps;
import org.csbench.spi.Cost;

/** Estimates how long some runs will take on this machine, by timing a few of each method's. */
record Pilot(Worker worker, Experiment experiment) {
    /** The time that is spent on a method. A trial run that takes half of it is long enough. */
    private static final double SECONDS_A_METHOD = 0.4;

    private static final int FACTOR = 4;

    /** The methods of a large sweep share their code, so they share the time of this many. */
    private static final double MOST_METHODS = 15;

    /** Tabulating one step of a timed run. */
    private static final double ROW_SECONDS = 2e-6;

    /** The time on the clock to make some runs and tabulate so many in all. The longest bounds it, whatever the threads. */
    double seconds(int[] pending, int total, int threads) {
        int methods = experiment.methods().size();
        Map<Integer, List<Integer>> byMethod =
                IntStream.of(pending).boxed().collect(Collectors.groupingBy(run -> run % methods));
        double sum = 0;
        double longest = 0;
        for (List<Integer> runs : byMethod.values()) {
            double seconds = meanSeconds(runs, SECONDS_A_METHOD * Math.min(1, MOST_METHODS / methods));
            sum += seconds * runs.size();
            longest = Math.max(longest, seconds);
        }
        double serial = Workload.RUN_SECONDS * total;
        if (worker.kind.isTimed()) {
            serial += byMethod.size() * Worker.WARM_UP_SECONDS / Math.max(1, methods / 40.0);
            for (int cell = 0; cell < experiment.cellCount(); cell++) {
                int rows = experiment.steps(experiment.cell(cell), Steps::standard).length;
                serial += ROW_SECONDS * rows * total / experiment.cellCount();
            }
        }
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        return serial + Math.max(longest, sum / cores);
    }

    /** The mean seconds of these runs, which are all of one method. */
    private double meanSeconds(List<Integer> runs, double budget) {
        long end = System.nanoTime() + (long) (1e9 * budget);
        Random random = new Random(0);
        DoubleList trials = new DoubleArrayList();
        while (trials.size() < 2 || (System.nanoTime() < end && trials.size() < runs.size())) {
            trials.add(trial(runs.get(random.nextInt(runs.size())), budget));
        }
        // The first half ran before its code was compiled.
        return trials.doubleStream().skip(trials.size() / 2).average().orElseThrow();
    }

    /** A run that is too long to make is cut short, and carried on by its declared cost, or for an entrant by the power of t that it shows. */
    private double trial(int run, double budget) {
        Combination cell = experiment.cellOfRun(run);
        Cost cost = worker.problem.describe(cell.method().name()).cost();
        long end = worker.kind.recordsSteps()
                ? LongStream.of(experiment.steps(cell, Steps::decades)).max().orElse(1)
                : cell.horizon();
        long steps = Math.min(end, 256);
        double earlier = Double.NaN;
        double seconds = worker.time(run, steps);
        while (steps < end && (seconds < budget / 2 || Double.isNaN(earlier))) {
            steps = Math.min(end, FACTOR * steps);
            earlier = seconds;
            seconds = worker.time(run, steps);
        }
        // A second run finds its stream drawn, as all methods but one do.
        double again = worker.time(run, steps);
        double drawing = (seconds - again) / experiment.methods().size();
        double own = Math.min(seconds, again + drawing);
        if (steps == end || cell.method().fingerprint().isEmpty()) {
            return own * cost.seconds(end) / cost.seconds(steps);
        }
        double power = Math.max(1, Math.min(2, Math.log(again / earlier) / Math.log(FACTOR)));
        return own * Math.pow((double) end / (double) steps, power);
    }
}
