package org.csbench.internal.math.methods;

import org.csbench.Side;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.State;

/** An interval μ̂ ± radius, clipped to [0,1] and not intersected over time. */
abstract class CentredBounds implements Estimator {
    /** A normal approximation gives no interval before this step. */
    static final int FIRST_STEP = 30;

    final Tally tally = new Tally();

    /** The sum of squares that the radius is made from. */
    double squares;

    private final Side side;
    private long radiusStep;
    private double radius = Double.POSITIVE_INFINITY;

    CentredBounds(Side side) {
        this.side = side;
    }

    /** Sums the squares about the sample mean. */
    @Override
    public void observe(double y) {
        double before = tally.count() == 0 ? y : tally.mean();
        tally.add(y);
        squares += Math.max(0, (y - before) * (y - tally.mean()));
    }

    /** Sums the squares about the forecast (½ + s)/(t + 1) instead, as a martingale must. */
    final void observeAgainstForecast(double y) {
        double residual = y - (0.5 + tally.sum()) / (tally.count() + 1);
        squares += residual * residual;
        tally.add(y);
    }

    /** Called at most once a step, only if the interval is read, and never before the first observation. */
    abstract double radius();

    @Override
    public final double lower() {
        return tally.count() == 0 || side == Side.UPPER ? 0 : Math.max(0, tally.mean() - currentRadius());
    }

    @Override
    public final double upper() {
        return tally.count() == 0 || side == Side.LOWER ? 1 : Math.min(1, tally.mean() + currentRadius());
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
