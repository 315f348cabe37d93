package org.csbench.internal.math.methods;

import org.csbench.spi.Estimator;
import org.csbench.spi.State;

/** The running intersection of another estimator's intervals. */
final class Intersection implements Estimator {
    private final Estimator each;
    private double lower;
    private double upper = 1;

    Intersection(Estimator each) {
        this.each = each;
    }

    @Override
    public void observe(double y) {
        each.observe(y);
        lower = Math.max(lower, each.lower());
        upper = Math.min(upper, each.upper());
    }

    @Override
    public double lower() {
        return lower <= upper ? lower : Double.NaN;
    }

    @Override
    public double upper() {
        return lower <= upper ? upper : Double.NaN;
    }

    @Override
    public void exchange(State state) {
        each.exchange(state);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
    }
}
