package org.csbench.internal.methods;

import org.csbench.internal.numerics.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.State;

/** An interval μ̂ ± radius, clipped to [0,1] and not intersected over time. */
abstract class CentredBounds implements Estimator {
    /** A normal approximation gives no interval before this step. */
    static final int FIRST_STEP = 30;

    final Tally tally = new Tally();

    /** The sum of squares that the radius is made from. */
    double squares;

    private long radiusStep;
    private double radius = Double.POSITIVE_INFINITY;

    /** Sums the squares about the sample mean. */
    @Override
    public void observe(double y) {
        double before = tally.count() == 0 ? y : tally.mean();
        tally.add(y);
        squares += Math.max(0, (y - before) * (y - tally.mean()));
    }

    /** Called at most once a step, only if the interval is read, and never before the first observation. */
    abstract double radius();

    @Override
    public final double lower() {
        return tally.count() == 0 ? 0 : Math.max(0, tally.mean() - currentRadius());
    }

    @Override
    public final double upper() {
        return tally.count() == 0 ? 1 : Math.min(1, tally.mean() + currentRadius());
    }

    private double currentRadius() {
        if (radiusStep != tally.count()) {
            radiusStep = tally.count();
            radius = radius();
        }
        return radius;
    }

    @Override
    public final void exchange(State state) {
        tally.exchange(state);
        squares = state.number("squares", squares);
    }
}
