package org.csbench.internal.harness.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;

/** The runs of a study that are still to be made, and what their declared costs add up to. */
public final class Workload {
    /** Drawing a value, shared by the methods on its stream, and starting, storing and tabulating a run. */
    private static final double DRAW_SECONDS = 100e-9;

    private static final double RUN_SECONDS = 50e-6;
    private static final double ROW_SECONDS = 2e-6;

    private final Study study;
    private final Problem problem;
    private final int total;
    private final int[] pending;
    private final double[] secondsByCell;

    /**
     * Finds what is left.
     *
     * @param wanted the runs that this command is to have, by number
     * @param stored those that need not be made again
     */
    public Workload(Study study, Registry registry, IntPredicate wanted, IntPredicate stored) {
        this.study = study;
        Experiment experiment = study.experiment();
        problem = registry.problem(experiment);
        total = (int) IntStream.range(0, experiment.runCount()).filter(wanted).count();
        pending = IntStream.range(0, experiment.runCount())
                .filter(wanted.and(stored.negate()))
                .toArray();
        secondsByCell = new double[experiment.cellCount()];
        IntStream.of(pending)
                .map(experiment::cellOf)
                .distinct()
                .forEach(index -> secondsByCell[index] = declared(experiment.cell(index)));
    }

    private double declared(Combination cell) {
        return problem.describe(cell.method().name()).cost().seconds(cell.horizon())
                + DRAW_SECONDS
                        * (double) cell.horizon()
                        / experiment().methods().size()
                + tabulating(cell);
    }

    private double tabulating(Combination cell) {
        return RUN_SECONDS
                + (Kinds.of(experiment()).isTimed()
                        ? ROW_SECONDS * experiment().steps(cell, Steps::standard).length
                        : 0);
    }

    public Experiment experiment() {
        return study.experiment();
    }

    /** The number of runs, stored or not. */
    public int total() {
        return total;
    }

    public int pending() {
        return pending.length;
    }

    public double seconds(int run) {
        return secondsByCell[experiment().cellOf(run)];
    }

    /** The CPU time of all that is pending. Coverage and stopping runs may end sooner. */
    public double seconds() {
        return IntStream.of(pending).mapToDouble(this::seconds).sum();
    }

    /** The time on the clock, from trial runs here. The longest run bounds it, however many threads there are. */
    public double secondsOn(int threads) {
        Experiment experiment = experiment();
        int methods = experiment.methods().size();
        Pilot pilot = new Pilot(experiment, problem, new Worker(experiment, problem, study.scenarios(problem), 1));
        double sum = 0;
        double longest = 0;
        double serial = 0;
        for (List<Integer> runs : IntStream.of(pending)
                .boxed()
                .collect(Collectors.groupingBy(run -> run % methods))
                .values()) {
            double seconds = pilot.meanSeconds(runs);
            sum += seconds * runs.size();
            longest = Math.max(longest, seconds);
            serial += Kinds.of(experiment).isTimed() ? Worker.WARM_UP_SECONDS / Math.max(1, methods / 40.0) : 0;
        }
        for (int cell = 0; cell < experiment.cellCount(); cell++) {
            serial += tabulating(experiment.cell(cell)) * total / experiment.cellCount();
        }
        return serial
                + Math.max(longest, sum / Math.min(threads, Runtime.getRuntime().availableProcessors()));
    }

    public void runOn(Cluster cluster, String master, Plugins plugins, Consumer<Run> finished) {
        if (pending.length > 0) {
            cluster.run(master, new Job(study, plugins), pending.clone(), this::seconds, finished);
        }
    }

    /** Makes the runs here. If one cannot be stored, no more are begun. */
    public void runOn(int threads, Consumer<Run> finished) {
        if (pending.length == 0) {
            return;
        }
        int count = Math.min(threads, pending.length);
        Map<String, Scenario> scenarios = study.scenarios(problem);
        List<Worker> workers = Stream.generate(() -> new Worker(study.experiment(), problem, scenarios, count))
                .limit(count)
                .toList();
        workers.get(0).warmUp(pending);
        AtomicInteger next = new AtomicInteger();
        Executor ownThread = task -> new Thread(task).start();
        try {
            CompletableFuture.allOf(workers.stream()
                            .map(worker -> CompletableFuture.runAsync(() -> drain(worker, next, finished), ownThread))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void drain(Worker worker, AtomicInteger next, Consumer<Run> finished) {
        try {
            for (int index = next.getAndIncrement(); index < pending.length; index = next.getAndIncrement()) {
                finished.accept(worker.run(pending[index]));
            }
        } finally {
            next.set(pending.length);
        }
    }
}
