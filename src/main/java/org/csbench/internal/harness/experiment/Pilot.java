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
    /** The time that is spent on a method. A trial run that takes half of it is long enough. */
    private static final double SECONDS_A_METHOD = 0.4;

    private static final int FACTOR = 4;

    /** The methods of a large sweep share their code, so they share the time of this many. */
    private static final double MOST_METHODS = 15;

    private final double budget;
    private final Experiment experiment;
    private final Problem problem;
    private final Worker worker;

    Pilot(Experiment experiment, Problem problem, Worker worker) {
        this.experiment = experiment;
        this.problem = problem;
        this.worker = worker;
        budget = SECONDS_A_METHOD
                * Math.min(1, MOST_METHODS / experiment.methods().size());
    }

    /** The mean seconds of these runs, which are all of one method. */
    double meanSeconds(List<Integer> runs) {
        long end = System.nanoTime() + (long) (1e9 * budget);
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

    /** A run that is too long to make is cut short, and carried on by its declared cost, or for an entrant by the power of t that it shows. */
    private double seconds(int run) {
        Combination cell = experiment.cellOfRun(run);
        Cost cost = problem.describe(cell.method().name()).cost();
        long end = Kinds.of(experiment).keys.contains("at")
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
        double own = Math.min(
                seconds, again + (seconds - again) / experiment.methods().size());
        if (steps == end || cell.method().fingerprint().isEmpty()) {
            return own * cost.seconds(end) / cost.seconds(steps);
        }
        double power = Math.max(1, Math.min(2, Math.log(again / earlier) / Math.log(FACTOR)));
        return own * Math.pow((double) end / (double) steps, power);
    }
}
