package org.csbench;

import java.util.AbstractList;

/** Intervals as two arrays of endpoints. */
final class IntervalList extends AbstractList<Interval> {
    private final double[] lower;
    private final double[] upper;

    IntervalList(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    public Interval get(int index) {
        return new Interval(lower[index], upper[index]);
    }

    @Override
    public int size() {
        return lower.length;
    }
}
