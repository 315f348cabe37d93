package org.csbench.internal.core.estimands;

import org.csbench.Interval;

/** Converts between the data's units and a method's [0,1], and bounds what the rounding of that can do to a mean. */
final class Rescaling {
    /** Stands in for an infinite span. Dividing by it is exact, and leaves room to square a bet on values over 1e-60. */
    private static final double UNBOUNDED_SPAN = 0x1p300;

    /** Less than one unseen item adds to the bound on the mean of any population. */
    private static final double LEAST_SHARE = 0x1p-64;

    private static final double EPSILON = Math.ulp(1.0);

    final double low;
    final double high;

    /** The greatest value accepted, which is finite. */
    final double top;

    /** Whether the range is [0,1] already. */
    private final boolean identity;

    private final double span;

    Rescaling(Interval range) {
        low = range.lower();
        high = range.upper();
        span = Double.isInfinite(high) ? UNBOUNDED_SPAN : high - low;
        top = Double.isInfinite(high) ? low + span : high;
        identity = low == 0 && high == 1;
    }

    double toUnit(double value) {
        return identity ? value : Math.min(1, (value - low) / span);
    }

    double fromUnit(double unit) {
        return unit == 1 ? top : low + span * unit;
    }

    double lowerEndpoint(double unit) {
        return identity ? unit : Math.max(low, fromUnit(unit) - span * blur(unit));
    }

    double upperEndpoint(double unit) {
        if (identity) {
            return unit;
        }
        // With no top, only a finished census has an upper bound.
        return Double.isInfinite(high) && unit > LEAST_SHARE
                ? high
                : Math.min(high, fromUnit(unit) + span * blur(unit));
    }

    /**
     * How far a mean in [0,1] can be from that of the numbers as they were written. Reading each value, and the mean,
     * errs by half an ulp of at most |low| + span·unit; subtracting and dividing add two half ulps of the result.
     */
    double blur(double unit) {
        return EPSILON * (2 * Math.abs(low) / span + 4 * unit);
    }

    /** Whether that is more than the few ulps of the mean itself that every method allows for. */
    boolean hasOffset() {
        return low != 0;
    }
}
