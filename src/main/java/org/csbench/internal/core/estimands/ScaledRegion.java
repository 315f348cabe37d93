package org.csbench.internal.core.estimands;

import java.util.Arrays;
import org.csbench.Interval;
import org.csbench.Region;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.math.engine.region.ShareWealth;
import org.jspecify.annotations.Nullable;

/** A convex set of means in the unit cube, shown in the units of the data. */
public final class ScaledRegion implements Region {
    private static final int MOST_MEASURED = 5;
    private static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);

    private final ConvexSet set;
    private final Rescaling scale;

    ScaledRegion(ConvexSet set, Rescaling scale) {
        this.set = set;
        this.scale = scale;
    }

    @Override
    public Interval coordinate(int index) {
        return extent(ConvexSet.axis(set.dimension(), index));
    }

    @Override
    public Interval difference(int first, int second) {
        double[] weights = ConvexSet.axis(set.dimension(), first);
        weights[second] -= 1;
        return extent(weights);
    }

    @Override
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

    @Override
    public boolean contains(double... mean) {
        requireLength(mean, set.dimension());
        double[] unit = mean.clone();
        return toUnit(unit, 0, unit.length, scale, set.shares()) == null && set.contains(unit);
    }

    @Override
    public boolean isEmpty() {
        return set.support(ConvexSet.axis(set.dimension(), 0)) == Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean hasSize() {
        return set.free() <= MOST_MEASURED;
    }

    @Override
    public double size() {
        return hasSize() ? (scale.high - scale.low) * Math.pow(set.volume(), 1.0 / set.free()) : Double.NaN;
    }

    @Override
    public double logWealth(double... mean) {
        if (!(set.curve() instanceof ShareWealth wealth)) {
            throw new UnsupportedOperationException("this method has no wealth");
        }
        requireLength(mean, set.dimension());
        double[] unit = mean.clone();
        String fault = toUnit(unit, 0, unit.length, scale, true);
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        return wealth.logWealth(unit);
    }

    /** Rewrites the row that starts at an index as a method sees it, or says why it is not possible. */
    static @Nullable String toUnit(double[] rows, int at, int width, Rescaling scale, boolean shares) {
        double sum = 0;
        for (int j = at; j < at + width; j++) {
            if (!(rows[j] >= scale.low && rows[j] <= (shares ? 1 + ConvexSet.SHARE_SLACK : scale.high))) {
                return rows[j] + " is outside the range " + scale.low + " to " + scale.high;
            }
            sum += rows[j];
            rows[j] = scale.toUnit(rows[j]);
        }
        if (shares && Math.abs(sum - 1) > ConvexSet.SHARE_SLACK) {
            return "the shares add up to " + (float) sum + ", not 1";
        }
        for (int j = at; j < at + width && shares && sum != 1; j++) {
            rows[j] /= sum;
        }
        return null;
    }

    public static void requireLength(double[] numbers, int dimension) {
        if (numbers.length != dimension) {
            throw new IllegalArgumentException(
                    numbers.length + " numbers were given for " + dimension + " coordinates");
        }
    }
}
