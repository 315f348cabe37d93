package org.csbench.internal.kinds;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.internal.plugin.ReportedTime;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** One method on one stream, for a kind of experiment to measure. */
public final class Trial implements AutoCloseable {
    /** How far ahead the stream is drawn when a run may end early. */
    private static final int BLOCK = 256;

    /** Says after each step whether the run is over. */
    public interface Watch {
        boolean ends(long t, double lower, double upper);
    }

    private final ConfidenceSequence sequence;
    private final BufferedStream buffered;
    private final LongToDoubleFunction trueMean;
    private final double slack;
    private final Stopwatch stopwatch;
    /** Every interval of a method that takes the whole stream at once, and the time that it reported for them. */
    private List<Interval> foreseen = List.of();

    private long foreseenNanos;
    private long count;
    private double lower;
    private double upper;

    /**
     * Sets up a run.
     *
     * @param trueMean the target after each number of steps
     * @param slack how far outside the interval rounding may put the target
     */
    public Trial(
            SequenceBuilder builder,
            MethodInfo method,
            long horizon,
            BufferedStream buffered,
            LongToDoubleFunction trueMean,
            double slack) {
        this.buffered = buffered;
        this.trueMean = trueMean;
        this.slack = slack;
        stopwatch = method.has(Feature.EXTERNAL) ? Stopwatch.WALL : Stopwatch.FINEST;
        if (method.has(Feature.WHOLE_STREAM)) {
            long before = ReportedTime.nanos();
            foreseen = builder.intervals(buffered.first(Math.toIntExact(horizon)));
            foreseenNanos = ReportedTime.nanos() - before;
        }
        sequence = builder.build();
        buffered.rewind();
    }

    @Override
    public void close() {
        sequence.close();
    }

    public boolean misses(long t, double low, double high) {
        double mean = trueMean.applyAsDouble(t);
        return !(low - slack <= mean && mean <= high + slack);
    }

    public ConfidenceSequence sequence() {
        return sequence;
    }

    /** The interval at the step that {@link #runTo} reached. */
    public Interval interval() {
        return new Interval(lower, upper);
    }

    /** Gives the nanoseconds that the method took. */
    public long runTo(long t) {
        if (!foreseen.isEmpty()) {
            long share = Math.round((double) foreseenNanos * (double) (t - count) / foreseen.size());
            count = t;
            lower = foreseen.get((int) t - 1).lower();
            upper = foreseen.get((int) t - 1).upper();
            return share;
        }
        long nanos = 0;
        while (sequence.count() < t) {
            int length = buffered.advance(t - sequence.count());
            long start = stopwatch.nanos();
            feed(buffered.values, buffered.start, buffered.start + length);
            nanos += stopwatch.since(start);
        }
        return nanos;
    }

    /** The interval is read at every step, or a method that solves only when asked would seem to cost nothing. */
    private void feed(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sequence.observe(values[i]);
            lower = sequence.lower();
            upper = sequence.upper();
        }
    }

    /** Runs until the watch ends it, and gives that step, or 0 at the horizon. */
    public long watch(long horizon, Watch watch) {
        if (!foreseen.isEmpty()) {
            return IntStream.rangeClosed(1, (int) horizon)
                    .filter(t -> watch.ends(
                            t, foreseen.get(t - 1).lower(), foreseen.get(t - 1).upper()))
                    .findFirst()
                    .orElse(0);
        }
        while (sequence.count() < horizon) {
            int length = buffered.advance(Math.min(BLOCK, horizon - sequence.count()));
            for (int i = buffered.start; i < buffered.start + length; i++) {
                sequence.observe(buffered.values[i]);
                if (watch.ends(sequence.count(), sequence.lower(), sequence.upper())) {
                    return sequence.count();
                }
            }
        }
        return 0;
    }
}
