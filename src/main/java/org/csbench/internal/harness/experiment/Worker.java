package org.csbench.internal.harness.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Makes runs, one after another, on one thread. Neighbouring runs share a stream, so give them in order. */
public final class Worker {
    private static final int WARM_UP_ROUNDS = 3;
    private static final long WARM_UP_NANOS = 40_000_000;
    static final double WARM_UP_SECONDS = 1e-9 * WARM_UP_ROUNDS * WARM_UP_NANOS;
    private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

    /** A steered stream depends on its horizon, which is shorter for a method that cannot reach the experiment's. */
    private record StreamKey(String distribution, Design design, long horizon, long seed) {}

    private final Experiment experiment;
    final Problem problem;
    private final Map<String, Scenario> scenarios;
    final Kind kind;
    private final double[] buffer;
    private @Nullable StreamKey loaded;
    private @Nullable Task task;

    /** Shares a quarter of the heap among the buffers of {@code workers} workers. */
    Worker(Experiment experiment, Problem problem, Map<String, Scenario> scenarios, int workers) {
        this.experiment = experiment;
        this.problem = problem;
        kind = Kinds.of(experiment);
        this.scenarios = scenarios;
        long room = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 4 / Double.BYTES / workers);
        long longest =
                experiment.designs().stream().mapToLong(Design::population).reduce(experiment.horizon(), Math::max);
        buffer = new double[(int) Math.min(longest, room)];
    }

    /** Makes a run. Whatever the method throws becomes the run's failure. */
    public Run run(int number) {
        Combination cell = experiment.cellOfRun(number);
        return attempt(number, cell, tracker -> {
            double[] values = kind.measure(tracker, experiment, cell);
            // A step of stopping or missing seldom shows that an entrant has changed, but its last answer does.
            return !kind.isTimed() && cell.runsUsersCode()
                    ? DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(tracker.size()))
                            .toArray()
                    : values;
        });
    }

    private Run attempt(int number, Combination cell, Function<Tracker, double[]> work) {
        try (Tracker tracker = start(cell, experiment.seedOf(number))) {
            return Run.finished(number, Machine.TIMER, work.apply(tracker));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError failure) {
            boolean explained = failure instanceof RuntimeException && failure.getMessage() != null;
            return Run.failed(
                    number, Machine.TIMER, explained ? String.valueOf(failure.getMessage()) : failure.toString());
        }
    }

    /** The seconds on the clock that a run takes if it ends at a step. */
    double time(int number, long steps) {
        Combination whole = experiment.cellOfRun(number);
        Combination cell = new Combination(
                whole.distribution(), whole.design(), whole.method().endingAt(steps));
        long start = System.nanoTime();
        attempt(number, cell, tracker -> {
            double[] values = kind.measure(tracker, experiment, cell);
            if (kind.recordsSteps()) {
                // Its last recorded step may be far short of this one.
                tracker.runTo(steps);
            }
            return values;
        });
        return 1e-9 * (double) (System.nanoTime() - start);
    }

    private Tracker start(Combination cell, long seed) {
        StreamKey key = new StreamKey(cell.distribution().name(), cell.design(), cell.horizon(), seed);
        if (task == null || !key.equals(loaded)) {
            task = kind.task(Objects.requireNonNull(scenarios.get(key.distribution())), seed, cell, buffer);
            loaded = key;
        }
        return task.start(cell.method().name(), cell.horizon());
    }

    /**
     * Runs the methods of these runs untimed, once in a JVM, until they are compiled. They take turns, since each one
     * that is loaded undoes some of what was compiled for the others.
     */
    public void warmUp(int[] runs) {
        if (!kind.isTimed()) {
            return;
        }
        int count = experiment.methods().size();
        List<Integer> cold = IntStream.of(runs)
                .map(run -> run % count)
                .distinct()
                .boxed()
                .filter(method -> WARM.add(experiment.methods().get(method).name()))
                .collect(Collectors.toCollection(ArrayList::new));
        // The methods of a large sweep share their code, so each needs less.
        long nanos = WARM_UP_NANOS * 40 / Math.max(40, cold.size());
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            cold.removeIf(method -> !warmUp(method, nanos));
        }
    }

    /** Says whether the method can be warmed. If it fails, its runs will meet that failure and report it. */
    private boolean warmUp(int method, long nanos) {
        MethodInfo info = problem.describe(experiment.methods().get(method).name());
        long[] steps = LongStream.of(
                        Steps.sparse(experiment.methods().get(method).horizon()))
                .filter(t -> info.cost().seconds(t) <= 0.01 && t <= 100_000)
                .toArray();
        long end = System.nanoTime() + nanos;
        boolean works = !info.has(Feature.WHOLE_STREAM);
        for (int group = 0; works && group < 10_000 && System.nanoTime() < end; group++) {
            int index = (group * experiment.methods().size() + method) % experiment.cellCount();
            Combination cell = experiment.cell(index);
            Run trial = attempt(experiment.run(index, 0), cell, tracker -> {
                LongStream.of(steps).filter(t -> t <= cell.horizon()).forEach(tracker::runTo);
                return new double[0];
            });
            works = !trial.hasFailed();
        }
        return works;
    }
}
