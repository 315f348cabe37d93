package org.csbench.internal.harness.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Cost;

/** Estimates how long some runs will take on this machine, by timing a few of each method's. */
final class Pilot {
    /** The time that is spent on a method, and the longest that one of its trial runs should take. */
    private static final double SECONDS_A_METHOD = 0.4;

    private static final double LONG_ENOUGH = 0.05;
    private static final int FACTOR = 4;

    /** The methods of a large sweep share their code, so they share the time of this many. */
    private static final double MOST_METHODS = 30;

    private final Experiment experiment;
    private final Problem problem;
    private final Worker worker;

    Pilot(Experiment experiment, Problem problem, Worker worker) {
        this.experiment = experiment;
        this.problem = problem;
        this.worker = worker;
    }

    /** The mean seconds of these runs, which are all of one method. */
    double meanSeconds(List<Integer> runs) {
        long end = System.nanoTime()
                + (long) (1e9
                        * SECONDS_A_METHOD
                        * Math.min(1, MOST_METHODS / experiment.methods().size()));
        Random random = new Random(0);
        List<Double> trials = new ArrayList<>();
        while (trials.size() < 2 || (System.nanoTime() < end && trials.size() < runs.size())) {
            trials.add(seconds(runs.get(random.nextInt(runs.size()))));
        }
        // The first half ran before its code was compiled.
        return trials.stream()
                .skip(trials.size() / 2)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    /** A run that is too long to make is cut short, and carried on by its declared cost, or as t² if it grows so. */
    private double seconds(int run) {
        Combination cell = experiment.cellOfRun(run);
        Cost cost = problem.describe(cell.method().name()).cost();
        long end = Kinds.of(experiment).keys.contains("at")
                ? LongStream.of(experiment.steps(cell, Steps::decades)).max().orElse(1)
                : cell.horizon();
        long steps = Math.min(end, 256);
        double earlier = Double.NaN;
        double seconds = worker.time(run, steps);
        while (steps < end && (seconds < LONG_ENOUGH || Double.isNaN(earlier))) {
            steps = Math.min(end, FACTOR * steps);
            earlier = seconds;
            seconds = worker.time(run, steps);
        }
        // A second run finds its stream drawn, as all methods but one do.
        double again = worker.time(run, steps);
        double own = Math.min(
                seconds, again + (seconds - again) / experiment.methods().size());
        boolean quadratic = !cell.method().fingerprint().isEmpty() && seconds > 2 * FACTOR * earlier;
        return own * (quadratic ? Math.pow((double) end / (double) steps, 2) : cost.seconds(end) / cost.seconds(steps));
    }
}
