package org.csbench;

import java.util.Arrays;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.math.engine.region.ShareWealth;

/**
 * The means that a {@link RegionSequence} had not rejected at one step: a convex set, in the data's own units. It can be empty,
 * with probability at most δ or if the mean drifts. Immutable and thread-safe.
 */
public final class Region {
    private static final int MOST_MEASURED = 5;
    private static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);

    private final ConvexSet set;
    private final Rescaling scale;

    Region(ConvexSet set, Rescaling scale) {
        this.set = set;
        this.scale = scale;
    }

    /**
     * Bounds one coordinate.
     *
     * @param index its position in a row, from 0
     * @return its {@link #extent}
     */
    public Interval coordinate(int index) {
        return extent(ConvexSet.axis(set.dimension(), index));
    }

    /**
     * Bounds the difference of two coordinates.
     *
     * @param first a position in a row, from 0
     * @param second the position of the coordinate to subtract
     * @return the {@link #extent} of the difference
     */
    public Interval difference(int first, int second) {
        double[] weights = ConvexSet.axis(set.dimension(), first);
        weights[second] -= 1;
        return extent(weights);
    }

    /**
     * Bounds a weighted sum of the coordinates. The guarantee covers all weights at once, so they may be chosen after the data.
     *
     * @param weights one for each coordinate
     * @return the least and greatest sums in the region, rounded outwards, or the empty interval
     * @throws IllegalArgumentException unless there is a finite weight for each coordinate
     */
    public Interval extent(double... weights) {
        requireLength(weights, set.dimension());
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the weights must be finite, but are " + Arrays.toString(weights));
        }
        double lower = 0 - greatest(ConvexSet.scaled(-1, weights));
        double upper = greatest(weights);
        return lower <= upper ? new Interval(lower, upper) : EMPTY;
    }

    private double greatest(double[] weights) {
        double unit = set.support(weights);
        double possible = 0;
        double sum = 0;
        double magnitude = 0;
        for (double weight : weights) {
            possible += weight * (weight > 0 ? scale.high : scale.low);
            sum += weight;
            magnitude += Math.abs(weight);
        }
        if (set.shares()) {
            return Math.min(unit, Arrays.stream(weights).max().orElseThrow()) + 0.0;
        }
        double blur = magnitude * scale.blur(1);
        return Math.min(possible, sum * scale.low + (scale.high - scale.low) * (unit + blur));
    }

    /**
     * Tests a mean against the region.
     *
     * @param mean a candidate
     * @return whether it is possible and not rejected
     * @throws IllegalArgumentException if it has the wrong length
     */
    public boolean contains(double... mean) {
        requireLength(mean, set.dimension());
        double[] unit = new double[mean.length];
        return RegionSequence.toUnit(mean, scale, set.shares(), unit) == null && set.contains(unit);
    }

    /** {@return whether every mean has been rejected} */
    public boolean isEmpty() {
        return set.support(ConvexSet.axis(set.dimension(), 0)) == Double.NEGATIVE_INFINITY;
    }

    /** {@return whether the size is computed, as it is in up to five free coordinates} The last share is not free. */
    public boolean hasSize() {
        return set.free() <= MOST_MEASURED;
    }

    /**
     * {@return the side of a cube with the same volume in the free coordinates} It is right to 1%, and the same from run to run.
     * It is NaN if the region is empty, or {@link #hasSize} is false.
     */
    public double size() {
        return hasSize() ? (scale.high - scale.low) * Math.pow(set.volume(), 1.0 / set.free()) : Double.NaN;
    }

    /**
     * Gives the evidence against a mean.
     *
     * @param mean candidate shares
     * @return the natural logarithm of the wealth, at this step, of a gambler who bets against them
     * @throws IllegalArgumentException if the candidate is not possible
     * @throws UnsupportedOperationException if the method has no wealth
     */
    public double logWealth(double... mean) {
        if (!(set.curve() instanceof ShareWealth wealth)) {
            throw new UnsupportedOperationException("this method has no wealth");
        }
        return wealth.logWealth(RegionSequence.admit(mean, scale, set.shares(), new double[set.dimension()]));
    }

    static void requireLength(double[] numbers, int dimension) {
        if (numbers.length != dimension) {
            throw new IllegalArgumentException(
                    numbers.length + " numbers were given for " + dimension + " coordinates");
        }
    }
}
