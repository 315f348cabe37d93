package org.csbench.internal.math.summaries;

import org.csbench.spi.State;

/** The sum of squares of a stream. It is kept about a recent mean, so it holds its digits with no division a step. */
public final class Spread {
    private long count;
    private double centre;

    /** The sums of y − centre and of its square. */
    private double offsets;

    private double squares;

    public void add(double y) {
        double offset = y - centre;
        offsets += offset;
        squares += offset * offset;
        count++;
        if ((count & (count - 1)) == 0) {
            double mean = mean();
            double shift = mean - centre;
            squares += shift * (count * shift - 2 * offsets);
            offsets -= count * shift;
            centre = mean;
        }
    }

    public long count() {
        return count;
    }

    public double mean() {
        return centre + offsets / count;
    }

    /** The count times the sum of squares about the mean. */
    public double scaledSquares() {
        return count * squares - offsets * offsets;
    }

    /** The sum of squares about any point. */
    public double squaresAbout(double m) {
        return squares + (centre - m) * (2 * offsets + count * (centre - m));
    }

    public void exchange(State state) {
        count = state.whole("count", count);
        centre = state.number("centre", centre);
        offsets = state.number("offsets", offsets);
        squares = state.number("squares", squares);
    }
}
