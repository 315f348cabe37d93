package org.csbench.internal.harness.experiment;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.problems.Problem;

/** The runs of a study that are still to be made, and what their declared costs add up to. */
public final class Workload {
    /** Drawing a value, shared by the methods on its stream, and starting, storing and tabulating a run. */
    private static final double DRAW_SECONDS = 100e-9;

    static final double RUN_SECONDS = 50e-6;

    /** Makes the pending runs, and hands each over. */
    public interface Executor {
        void execute(Workload workload, Consumer<Run> finished);
    }

    private final Study study;
    private final Registry registry;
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
        this.registry = registry;
        Experiment experiment = study.experiment();
        total = (int) IntStream.range(0, experiment.runCount()).filter(wanted).count();
        pending = IntStream.range(0, experiment.runCount())
                .filter(wanted.and(stored.negate()))
                .toArray();
        secondsByCell = new double[experiment.cellCount()];
        Problem problem = registry.problem(experiment);
        for (int index :
                IntStream.of(pending).map(experiment::cellOf).distinct().toArray()) {
            Combination cell = experiment.cell(index);
            double drawing = DRAW_SECONDS
                    * (double) cell.horizon()
                    / experiment.methods().size();
            secondsByCell[index] =
                    problem.describe(cell.method().name()).cost().seconds(cell.horizon()) + drawing + RUN_SECONDS;
        }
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

    /** The time on the clock, from trial runs here. */
    public double secondsOn(int threads) {
        return new Pilot(study.workers(registry, 1).get(), experiment()).seconds(pending, total, threads);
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
        List<Worker> workers =
                Stream.generate(study.workers(registry, count)).limit(count).toList();
        workers.get(0).warmUp(pending);
        AtomicInteger next = new AtomicInteger();
        CompletableFuture<?>[] drained = workers.stream()
                .map(worker -> CompletableFuture.runAsync(
                        () -> drain(worker, next, finished), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(drained).join();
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
