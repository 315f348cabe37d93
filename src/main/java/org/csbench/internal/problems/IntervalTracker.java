package org.csbench.internal.problems;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.csbench.Interval;
import org.csbench.internal.external.ReportedTime;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A method that gives an interval, on a buffered stream. */
public abstract class IntervalTracker implements Tracker {
    protected final BufferedStream stream;
    protected long count;
    protected double lower;
    protected double upper;

    private final Stopwatch stopwatch;
    private final LongToDoubleFunction likelihoodRatio;

    /** Every interval of a method that takes the whole stream at once, and the time that it reported for them. */
    private List<Interval> foreseen = List.of();

    private long foreseenNanos;

    /**
     * Starts at the top of the stream.
     *
     * @param whole runs the method on the stream as far as the horizon, if it takes it at once
     * @param likelihoodRatio after each step
     */
    protected IntervalTracker(
            MethodInfo info,
            BufferedStream stream,
            Supplier<List<Interval>> whole,
            LongToDoubleFunction likelihoodRatio) {
        this.stream = stream;
        this.likelihoodRatio = likelihoodRatio;
        stopwatch = info.has(Feature.EXTERNAL) ? Stopwatch.WALL : Stopwatch.FINEST;
        if (info.has(Feature.WHOLE_STREAM)) {
            long before = ReportedTime.nanos();
            foreseen = whole.get();
            foreseenNanos = ReportedTime.nanos() - before;
        }
        stream.rewind();
    }

    /**
     * Gives the method the rows in a stretch of the buffer, and reads its interval after each, or a method that solves only
     * when asked would seem to cost nothing.
     */
    protected abstract void feed(double[] values, int from, int to);

    @Override
    public final void step() {
        if (foreseen.isEmpty()) {
            take(stream.advance(1));
        } else {
            runTo(count + 1);
        }
    }

    @Override
    public final long runTo(long t) {
        long nanos = 0;
        if (!foreseen.isEmpty()) {
            nanos = Math.round((double) foreseenNanos * (double) (t - count) / foreseen.size());
            count = t;
            lower = foreseen.get((int) t - 1).lower();
            upper = foreseen.get((int) t - 1).upper();
        }
        while (count < t) {
            int length = stream.advance(t - count);
            long start = stopwatch.nanos();
            take(length);
            nanos += stopwatch.since(start);
        }
        return nanos;
    }

    private void take(int length) {
        feed(stream.values, stream.start, stream.start + length);
        count += length / stream.width;
    }

    @Override
    public double width() {
        return upper() - lower();
    }

    @Override
    public final double lower() {
        return lower <= upper ? lower : Double.NaN;
    }

    @Override
    public final double upper() {
        return lower <= upper ? upper : Double.NaN;
    }

    @Override
    public final double likelihoodRatio() {
        return likelihoodRatio.applyAsDouble(count);
    }
}
