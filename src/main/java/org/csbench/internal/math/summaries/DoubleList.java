package org.csbench.internal.math.summaries;

import java.util.Arrays;
import org.csbench.spi.State;

/** A growing array of doubles. */
public final class DoubleList {
    private double[] values = new double[64];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.multiplyExact(size, 2));
        }
        values[size++] = value;
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** The live backing array, for a hot loop; only the first {@link #size} values count. */
    public double[] array() {
        return values;
    }

    public void exchange(State state, String key) {
        size = (int) state.whole(key + "-count", size);
        values = state.numbers(key, values, size);
    }
}
