package org.csbench;

/**
 * The means that a {@link RegionSequence} had not rejected at one step: a convex set, in the data's own units. It can be empty,
 * with probability at most δ or if the mean drifts. Immutable and thread-safe.
 */
public interface Region {
    /**
     * Bounds one coordinate.
     *
     * @param index its position in a row, from 0
     * @return its {@link #extent}
     */
    Interval coordinate(int index);

    /**
     * Bounds the difference of two coordinates.
     *
     * @param first a position in a row, from 0
     * @param second the position of the coordinate to subtract
     * @return the {@link #extent} of the difference
     */
    Interval difference(int first, int second);

    /**
     * Bounds a weighted sum of the coordinates. The guarantee covers all weights at once, so they may be chosen after the data.
     *
     * @param weights one for each coordinate
     * @return the least and greatest sums in the region, rounded outwards, or the empty interval
     * @throws IllegalArgumentException unless there is a finite weight for each coordinate
     */
    Interval extent(double... weights);

    /**
     * Tests a mean against the region.
     *
     * @param mean a candidate
     * @return whether it is possible and not rejected
     * @throws IllegalArgumentException if it has the wrong length
     */
    boolean contains(double... mean);

    /** {@return whether every mean has been rejected} */
    boolean isEmpty();

    /** {@return whether the size is computed, as it is in up to five free coordinates} The last share is not free. */
    boolean hasSize();

    /**
     * {@return the side of a cube with the same volume in the free coordinates} It is right to 1%, and the same from run to run.
     * It is NaN if the region is empty, or {@link #hasSize} is false.
     */
    double size();

    /**
     * Gives the evidence against a mean.
     *
     * @param mean candidate shares
     * @return the natural logarithm of the wealth, at this step, of a gambler who bets against them
     * @throws IllegalArgumentException if the candidate is not possible
     * @throws UnsupportedOperationException if the method has no wealth
     */
    double logWealth(double... mean);
}
