package org.csbench.internal.math.summaries;

import org.csbench.spi.State;

/** A count and a compensated sum, which keeps the mean of a billion values right to the last digit or two. */
public final class Tally {
    private long count;
    private double sum;
    private double lost;

    public void add(double y) {
        add(y, 1);
    }

    /** Takes the sum of so many values. */
    public void add(double y, long values) {
        count += values;
        double next = sum + y;
        double absorbed = next - sum;
        lost += (sum - (next - absorbed)) + (y - absorbed);
        sum = next;
    }

    public long count() {
        return count;
    }

    public double sum() {
        return sum + lost;
    }

    /** The sum of 1 − y, without the cancellation of subtracting a rounded sum. */
    public double complement() {
        return Math.max(0, (count - sum) - lost);
    }

    public double mean() {
        return sum() / count;
    }

    public void exchange(State state) {
        count = state.whole("count", count);
        sum = state.number("sum", sum);
        lost = state.number("sum-rounding", lost);
    }
}
