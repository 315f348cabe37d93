package org.csbench.internal.experiment;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.internal.distributions.Distribution;
import org.csbench.internal.kinds.BufferedStream;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.Trial;
import org.csbench.internal.results.Cell;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.Steps;
import org.csbench.internal.text.Digests;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Makes runs, one after another, on one thread. Neighbouring runs share a stream, so give them in order. */
public final class Worker {
    private static final int WARM_UP_ROUNDS = 3;
    private static final long WARM_UP_NANOS = 40_000_000;
    private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

    /** A population's mean is a rounded sum, and so is the point that the interval ends as. */
    private static final double POPULATION_SLACK = 1e-12;

    private record Loaded(String distribution, long seed, BufferedStream buffered, LongToDoubleFunction trueMean) {}

    private final Experiment experiment;
    private final Methods methods;
    private final Map<String, Distribution> distributions;
    private final Kind kind;
    private final double[] buffer;
    private @Nullable Loaded loaded;

    /** Shares a quarter of the heap among the buffers of {@code workers} workers. */
    Worker(Experiment experiment, Methods methods, Map<String, Distribution> distributions, int workers) {
        this.experiment = experiment;
        this.methods = methods;
        kind = Kinds.of(experiment);
        this.distributions = distributions;
        long room = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 4 / Double.BYTES / workers);
        buffer = new double
                [(int) Math.min(
                        Math.max(experiment.horizon(), experiment.design().population()), room)];
    }

    /** Makes a run. Whatever the method throws becomes the run's failure. */
    public Run run(int number) {
        Cell cell = experiment.cell(experiment.cellOf(number));
        try {
            return Run.finished(
                    number,
                    Machine.TIMER,
                    trial(cell, experiment.seedOf(number), trial -> kind.measure(trial, experiment, cell.method())));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError failure) {
            boolean explained = failure instanceof RuntimeException && failure.getMessage() != null;
            return Run.failed(
                    number, Machine.TIMER, explained ? String.valueOf(failure.getMessage()) : failure.toString());
        }
    }

    private double[] trial(Cell cell, long seed, Function<Trial, double[]> measure) {
        Loaded stream = load(cell.distribution().name(), seed);
        // The method's own seed is a hash, so that its random numbers are unrelated to the stream's.
        long ownSeed = HexFormat.fromHexDigitsToLong(
                Digests.of(List.of(cell.distribution().name(), seed)), 0, 16);
        SequenceBuilder builder = experiment
                .design()
                .apply(methods.builder(cell.method().name()).delta(cell.delta()).seed(ownSeed));
        double slack = experiment.design().population() > 0 ? POPULATION_SLACK : 0;
        try (Trial trial = new Trial(
                builder,
                methods.describe(cell.method().name()),
                cell.method().horizon(),
                stream.buffered(),
                stream.trueMean(),
                slack)) {
            return measure.apply(trial);
        }
    }

    private Loaded load(String name, long seed) {
        if (loaded == null || loaded.seed() != seed || !loaded.distribution().equals(name)) {
            Distribution distribution = Objects.requireNonNull(distributions.get(name));
            BufferedStream buffered = new BufferedStream(distribution, seed, buffer);
            double populationMean = experiment.design().population() > 0
                    ? buffered.mean(experiment.design().population())
                    : Double.NaN;
            loaded = new Loaded(
                    name,
                    seed,
                    buffered,
                    experiment.design().population() > 0 ? t -> populationMean : distribution::meanUpTo);
        }
        return loaded;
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

    private boolean warmUp(int method, long nanos) {
        Experiment.Contender contender = experiment.methods().get(method);
        long end = System.nanoTime() + nanos;
        try {
            MethodInfo info = methods.describe(contender.name());
            if (info.has(Feature.WHOLE_STREAM)) {
                return false;
            }
            Cost cost = info.cost();
            long[] steps = LongStream.of(Steps.sparse(contender.horizon()))
                    .filter(t -> cost.seconds(t) <= 0.01 && t <= 100_000)
                    .toArray();
            int group = 0;
            do {
                Cell cell = experiment.cell((group++ * experiment.methods().size() + method) % experiment.cellCount());
                trial(cell, experiment.seeds().get(0), trial -> LongStream.of(steps)
                        .mapToDouble(trial::runTo)
                        .toArray());
            } while (System.nanoTime() < end && group < 10_000);
            return true;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError failure) {
            // The run itself will meet this failure and report it.
            return false;
        }
    }
}
