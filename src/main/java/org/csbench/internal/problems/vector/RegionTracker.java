package org.csbench.internal.problems.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.internal.external.ReportedTime;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Stopwatch;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/** A sequence of regions on a buffered stream. Its time is that of the steps and of each region, but not of measuring one. */
final class RegionTracker implements Tracker {
    /** The rows, their true mean, and their likelihood ratio after each step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Truth(BufferedStream stream, double[] mean, LongToDoubleFunction likelihoodRatio) {}

    private final RegionSequence sequence;
    private final Truth truth;
    private final BufferedStream stream;
    private final Stopwatch stopwatch;
    private final double[] row;

    /** Every region of a method that takes the whole stream at once, and the time that it reported for them. */
    private final List<Region> foreseen = new ArrayList<>();

    private long foreseenNanos;
    private long count;
    private @Nullable Region region;
    private @Nullable Double size;

    RegionTracker(RegionSequence.Builder method, MethodInfo info, long horizon, Truth truth) {
        this.truth = truth;
        stream = truth.stream();
        row = new double[stream.width];
        stopwatch = info.has(Feature.EXTERNAL) ? Stopwatch.WALL : Stopwatch.FINEST;
        if (info.has(Feature.WHOLE_STREAM)) {
            stream.rewind();
            double[][] rows = new double[Math.toIntExact(horizon)][];
            Arrays.setAll(rows, t -> {
                int length = stream.advance(1);
                return Arrays.copyOfRange(stream.values, stream.start, stream.start + length);
            });
            long before = ReportedTime.nanos();
            method.forEachRegion(rows, foreseen::add);
            foreseenNanos = ReportedTime.nanos() - before;
        }
        sequence = method.build();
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
            reach(foreseen.get((int) t - 1));
        }
        while (count < t) {
            int length = stream.advance(t - count);
            long start = stopwatch.nanos();
            feed(length);
            nanos += stopwatch.since(start);
        }
        return nanos;
    }

    private void feed(int length) {
        for (int from = stream.start; from < stream.start + length; from += row.length) {
            System.arraycopy(stream.values, from, row, 0, row.length);
            sequence.observe(row);
            reach(sequence.region());
            count++;
        }
    }

    private void reach(Region next) {
        region = next;
        size = null;
    }

    private Region region() {
        return region == null ? sequence.region() : region;
    }

    @Override
    public boolean missed() {
        return !region().contains(truth.mean());
    }

    @Override
    public double size() {
        if (!region().hasSize()) {
            throw new IllegalArgumentException(
                    "a region's size is not computed beyond five free coordinates; kind: coverage needs none");
        }
        size = size == null ? region().size() : size;
        return size;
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
