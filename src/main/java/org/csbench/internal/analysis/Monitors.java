package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.IntervalSequence;
import org.csbench.SequenceBuilder;
import org.csbench.spi.Feature;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** Starts or resumes the monitors of one analysis, and closes them together, since a plug-in's may hold a process. */
public final class Monitors implements AutoCloseable {
    /** The narrowest on the drift track. */
    static final String DRIFT_PROOF = "drift-ladder";

    /** A state that began with this one keeps it, since another cannot be started in the middle of a stream. */
    private static final String EARLIER_DRIFT_PROOF = "conjmix-eb";

    private final Memory memory;
    private final String prefix;
    private final List<Runnable> closers;
    private final List<ReplayedMonitor> replayed = new ArrayList<>();

    public Monitors(Memory memory) {
        this(memory, "", new ArrayList<>());
    }

    private Monitors(Memory memory, String prefix, List<Runnable> closers) {
        this.memory = memory;
        this.prefix = prefix;
        this.closers = closers;
    }

    /** Those of one of several metrics, whose keys in a saved state are its own. They are closed with these. */
    public Monitors ofMetric(int index) {
        return new Monitors(memory, "metric " + index + " ", closers);
    }

    public void follow(String key, Consumer<State> exchange) {
        memory.follow(prefix + key, exchange);
    }

    public Memory memory() {
        return memory;
    }

    /** The part tells apart the streams of one method in a saved state, and is empty if there is only one. */
    public Monitor start(ChosenMethod method, String part, StreamDesign design) {
        String key = (prefix + method.name() + " " + part).strip();
        SequenceBuilder builder = design.apply(method.builder());
        if (design.totals()) {
            TotalsMonitor totals = new TotalsMonitor(method.name(), design);
            memory.follow(key, totals::exchange);
            return totals;
        }
        if (method.info().has(Feature.WHOLE_STREAM)) {
            ReplayedMonitor monitor = new ReplayedMonitor(builder, underDrift(method, key, design));
            replayed.add(monitor);
            return monitor;
        }
        return new SequenceMonitor(sequence(key, builder), underDrift(method, key, design), design.nullMean() != null);
    }

    /** A sequence for a mean as it was saved under the key, or a new one. */
    public ConfidenceSequence sequence(String key, SequenceBuilder builder) {
        ConfidenceSequence sequence = memory.sequence(key, builder::build, builder::resume, ConfidenceSequence::save);
        closers.add(sequence::close);
        return sequence;
    }

    /** The same for another problem. */
    public <T extends IntervalSequence> T sequence(String key, Supplier<T> build, Function<String, T> resume) {
        T sequence = memory.sequence(key, build, resume, IntervalSequence::save);
        closers.add(sequence::close);
        return sequence;
    }

    private @Nullable ConfidenceSequence underDrift(ChosenMethod method, String key, StreamDesign design) {
        Interval range = design.range();
        boolean earlier = memory.isResumed() && !memory.lacks(key + " drift-proof");
        String own = key + " drift-proof" + (earlier ? "" : " ladder");
        return method.info().has(Feature.DRIFT) || Double.isInfinite(range.width()) || memory.lacks(own)
                ? null
                : sequence(
                        own,
                        ConfidenceSequence.builder(earlier ? EARLIER_DRIFT_PROOF : DRIFT_PROOF)
                                .delta(design.delta())
                                .range(range.lower(), range.upper()));
    }

    /** Whether a method must be shown all the values, by {@link #foresee}, before the first row. */
    public boolean needsWholeStream() {
        return !replayed.isEmpty();
    }

    public void foresee(double[] values) {
        replayed.forEach(monitor -> monitor.foresee(values));
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
