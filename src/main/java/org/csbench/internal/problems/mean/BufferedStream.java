package org.csbench.internal.problems.mean;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * A stream that is drawn ahead of the method, so that drawing is never timed. What fits the buffer is kept for the next
 * method on the same stream, since drawing a Beta variate costs more than a step of most methods.
 */
public final class BufferedStream {
    public final double[] values;

    /** Where in {@link #values} the stretch that {@link #advance} gave begins. */
    public int start;

    private final Supplier<DoubleSupplier> streams;
    private DoubleSupplier source;
    private int end;
    private int drawn;
    private boolean overwritten;

    /** The supplier gives the same stream at each call. */
    public BufferedStream(Supplier<DoubleSupplier> streams, double[] buffer) {
        this.streams = streams;
        values = buffer;
        source = streams.get();
    }

    public void rewind() {
        end = 0;
        if (overwritten) {
            source = streams.get();
            drawn = 0;
            overwritten = false;
        }
    }

    /** Readies the next values, and gives their number: at least one, and at most as many as wanted. */
    public int advance(long wanted) {
        if (end == values.length) {
            end = 0;
            drawn = 0;
            overwritten = true;
        }
        start = end;
        end += (int) Math.min(wanted, values.length - end);
        for (; drawn < end; drawn++) {
            values[drawn] = source.getAsDouble();
        }
        return end - start;
    }

    /** A copy of the first values. */
    double[] first(int count) {
        double[] copy = new double[count];
        rewind();
        for (int filled = 0; filled < count; ) {
            int length = advance(count - filled);
            System.arraycopy(values, start, copy, filled, length);
            filled += length;
        }
        return copy;
    }

    /** The mean of the first values. It leaves the stream rewound. */
    double mean(long count) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        rewind();
        while (all.getCount() < count) {
            int length = advance(count - all.getCount());
            Arrays.stream(values, start, start + length).forEach(all);
        }
        rewind();
        return Math.max(all.getMin(), Math.min(all.getMax(), all.getAverage()));
    }
}
