package org.csbench.internal.problems.mean;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.internal.plugin.ReportedTime;
import org.csbench.internal.problems.Stopwatch;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.results.Design;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** A confidence sequence on a buffered stream. */
final class MeanTracker implements Tracker {
    /** A population's mean is a rounded sum, and so is the point that the interval ends as. */
    private static final double POPULATION_SLACK = 1e-12;

    /** A stream, and its target and likelihood ratio after each step. */
    record Truth(BufferedStream stream, LongToDoubleFunction target, LongToDoubleFunction likelihoodRatio) {}

    private final ConfidenceSequence sequence;
    private final Design design;
    private final BufferedStream stream;
    private final Truth truth;
    private final Stopwatch stopwatch;

    /** Every interval of a method that takes the whole stream at once, and the time that it reported for them. */
    private List<Interval> foreseen = List.of();

    private long foreseenNanos;
    private long count;
    private double lower;
    private double upper;

    MeanTracker(SequenceBuilder method, MethodInfo info, Design design, long horizon, Truth truth) {
        this.design = design;
        this.truth = truth;
        stream = truth.stream();
        stopwatch = info.has(Feature.EXTERNAL) ? Stopwatch.WALL : Stopwatch.FINEST;
        SequenceBuilder builder = design.apply(method);
        if (info.has(Feature.WHOLE_STREAM)) {
            long before = ReportedTime.nanos();
            foreseen = builder.intervals(stream.first(Math.toIntExact(horizon)));
            foreseenNanos = ReportedTime.nanos() - before;
        }
        sequence = builder.build();
        stream.rewind();
    }

    @Override
    public void step() {
        if (foreseen.isEmpty()) {
            feed(stream.advance(1));
        } else {
            runTo(count + 1);
        }
    }

    @Override
    public long runTo(long t) {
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
            feed(length);
            nanos += stopwatch.since(start);
        }
        return nanos;
    }

    /** The interval is read at every step, or a method that solves only when asked would seem to cost nothing. */
    private void feed(int length) {
        double[] values = stream.values;
        for (int i = stream.start, end = i + length; i < end; i++) {
            sequence.observe(values[i]);
            lower = sequence.lower();
            upper = sequence.upper();
        }
        count += length;
    }

    @Override
    public boolean missed() {
        double mean = truth.target().applyAsDouble(count);
        double slack = design.population() > 0 ? POPULATION_SLACK : 0;
        return !(lower - slack <= mean && mean <= upper + slack);
    }

    @Override
    public double size() {
        return design.size(lower(), upper(), truth.target().applyAsDouble(count));
    }

    @Override
    public double width() {
        return upper() - lower();
    }

    @Override
    public double lower() {
        return lower <= upper ? lower : Double.NaN;
    }

    @Override
    public double upper() {
        return lower <= upper ? upper : Double.NaN;
    }

    @Override
    public double logWealth(double candidate) {
        return sequence.logWealth(candidate);
    }

    @Override
    public double likelihoodRatio() {
        return truth.likelihoodRatio().applyAsDouble(count);
    }

    @Override
    public void close() {
        sequence.close();
    }
}
