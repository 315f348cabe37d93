package org.csbench.internal.problems;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.external.ReportedTime;
import org.csbench.spi.Feature;

/** One method on one task, of any problem. Every reading is of the step that it has reached, and of the first target. */
public final class Tracker implements AutoCloseable {
    private final Task task;
    private final BufferedStream stream;
    private final Truth truth;
    private final List<RowSequence> sequences = new ArrayList<>();
    private final RowSequence first;
    private final Stopwatch stopwatch;

    /** The time that a method which takes the whole stream at once reported for each step, or else NaN. */
    private double foreseenNanos = Double.NaN;

    /** Read at every timed step, or a method that solves only when asked would seem to cost nothing. */
    private double lower;

    Tracker(Task task, Setup setup, long horizon) {
        this.task = task;
        stream = task.stream();
        truth = task.truths().get(0);
        stopwatch = setup.has(Feature.EXTERNAL) ? Stopwatch.WALL : Stopwatch.FINEST;
        try {
            task.truths()
                    .forEach(each ->
                            sequences.add(setup.with(each.ask(setup.options())).start()));
            if (setup.has(Feature.WHOLE_STREAM)) {
                DoubleBuffer rows = DoubleBuffer.allocate(Math.toIntExact(horizon * stream.width));
                stream.read(horizon, rows::put);
                long before = ReportedTime.nanos();
                sequences.forEach(sequence -> sequence.foresee(rows.array()));
                foreseenNanos = (double) (ReportedTime.nanos() - before) / (double) horizon;
            }
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
        first = sequences.get(0);
        stream.rewind();
    }

    /** Goes on to step t, and gives the nanoseconds that the method alone took. */
    public long runTo(long t) {
        long steps = t - first.count();
        long nanos = 0;
        while (first.count() < t) {
            int length = stream.advance(t - first.count());
            long start = stopwatch.nanos();
            for (int at = stream.start; at < stream.start + length; at += stream.width) {
                observe(at);
                lower = truth.ends(first).lower();
            }
            nanos += stopwatch.since(start);
        }
        return Double.isNaN(foreseenNanos) ? nanos : Math.round(foreseenNanos * (double) steps);
    }

    /** Steps from the start, untimed, until a test holds, and gives that step, or 0 if the horizon comes first. */
    public long until(long horizon, LongPredicate holds) {
        for (long t = 1; t <= horizon; t++) {
            stream.advance(1);
            observe(stream.start);
            if (holds.test(t)) {
                return t;
            }
        }
        return 0;
    }

    private void observe(int at) {
        for (int i = 0; i < sequences.size(); i++) {
            sequences.get(i).observe(stream.values, at);
        }
    }

    /** Whether any answer is empty or excludes its target. */
    public boolean missed() {
        for (int i = 0; i < sequences.size(); i++) {
            if (task.truths().get(i).isMissedBy(sequences.get(i))) {
                return true;
            }
        }
        return false;
    }

    public double size() {
        return truth.size(first, task.design());
    }

    public double width() {
        return truth.width(first);
    }

    public double lower() {
        lower = truth.ends(first).lower();
        return lower;
    }

    public double upper() {
        return truth.ends(first).upper();
    }

    /** Only a method that declares a wealth is asked for it. */
    public double logWealth(double candidate) {
        if (first instanceof ConfidenceSequence mean) {
            return mean.logWealth(candidate);
        }
        throw new UnsupportedOperationException("this problem's methods have no wealth");
    }

    /** How many times likelier the stream so far is than if it had not been steered. */
    public double likelihoodRatio() {
        return task.likelihoodRatio().applyAsDouble(first.count());
    }

    @Override
    public void close() {
        sequences.forEach(RowSequence::close);
    }
}
