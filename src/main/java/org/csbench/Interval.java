package org.csbench;

/**
 * A closed interval, or the empty one, whose endpoints are both NaN. Immutable.
 *
 * @param lower the least mean that is not rejected
 * @param upper the greatest mean that is not rejected
 */
public record Interval(double lower, double upper) {
    /** {@return whether every mean has been rejected} */
    public boolean isEmpty() {
        return !(lower <= upper);
    }

    /** {@return upper less lower, or NaN if empty} */
    public double width() {
        return upper - lower;
    }

    /**
     * Tests a mean against the interval.
     *
     * @param mean a candidate mean
     * @return whether it lies inside, which is never so for the empty interval
     */
    public boolean contains(double mean) {
        return lower <= mean && mean <= upper;
    }
}
