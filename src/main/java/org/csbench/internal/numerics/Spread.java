package org.csbench.internal.numerics;

import org.csbench.spi.State;

/** The running mean and the sum of squares about it, by Welford's recurrence. */
public final class Spread {
    private long count;
    private double mean;
    private double squares;

    public void add(double y) {
        double gap = y - mean;
        // The reciprocal does not wait for the last step, as a division would.
        mean += gap * (1.0 / ++count);
        squares += gap * (y - mean);
    }

    public long count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    public double squares() {
        return squares;
    }

    public void exchange(State state) {
        count = state.whole("count", count);
        mean = state.number("mean", mean);
        squares = state.number("squares", squares);
    }
}
