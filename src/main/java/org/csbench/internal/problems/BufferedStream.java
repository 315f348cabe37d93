package org.csbench.internal.problems;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * A stream that is drawn ahead of the method, so that drawing is never timed. What fits the buffer is kept for the next
 * method on the same stream, since drawing a Beta variate costs more than a step of most methods.
 */
public final class BufferedStream {
    public final double[] values;
    public final int width;

    /** Where in {@link #values} the stretch that {@link #advance} gave begins. */
    public int start;

    private final Supplier<DoubleSupplier> streams;
    private final int capacity;
    private DoubleSupplier source;
    private int end;
    private int drawn;
    private boolean overwritten;

    /** The supplier gives the same stream at each call: the numbers of its rows in turn. */
    public BufferedStream(Supplier<DoubleSupplier> streams, int width, double[] buffer) {
        this.streams = streams;
        this.width = width;
        values = buffer.length < width ? new double[width] : buffer;
        capacity = values.length - values.length % width;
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

    /** Readies the next rows, and gives how many numbers they hold: at least one row, and at most as many as wanted. */
    public int advance(long wanted) {
        if (end == capacity) {
            end = 0;
            drawn = 0;
            overwritten = true;
        }
        start = end;
        end += (int) Math.min(wanted * width, capacity - end);
        for (; drawn < end; drawn++) {
            values[drawn] = source.getAsDouble();
        }
        return end - start;
    }

    /** Passes on the numbers of the first rows. */
    public void read(long rows, DoubleConsumer reader) {
        rewind();
        for (long left = rows; left > 0; ) {
            int length = advance(left);
            Arrays.stream(values, start, start + length).forEach(reader);
            left -= length / width;
        }
    }
}
