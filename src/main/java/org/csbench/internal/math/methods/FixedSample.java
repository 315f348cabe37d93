package org.csbench.internal.math.methods;

import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** A classical interval for one planned size N. It is [0,1] before step N, and stays as it is after it. */
abstract class FixedSample implements Estimator {
    final long plan;

    /** The chance that one side may miss. */
    final double level;

    private final Side side;
    private long count;
    private double lower;
    private double upper = 1;

    FixedSample(Settings settings) {
        plan = settings.plan().orElseThrow();
        side = settings.side();
        level = settings.delta() / Direction.of(side).size();
    }

    static MethodInfo describe(String label, String summary, double nanos) {
        return MethodInfo.of(label, summary, Cost.constant(nanos))
                .with(Feature.NESTED, Feature.ONE_SIDED, Feature.NEEDS_PLAN);
    }

    abstract void take(double y);

    /** The lower bound from the N values as a direction sees them. It may be negative. */
    abstract double bound(Direction direction);

    @Override
    public final void observe(double y) {
        if (count == plan) {
            return;
        }
        take(y);
        if (++count == plan) {
            lower = side == Side.UPPER ? 0 : Math.max(0, bound(Direction.UP));
            upper = side == Side.LOWER ? 1 : Math.min(1, 1 - bound(Direction.DOWN));
        }
    }

    @Override
    public final double lower() {
        return lower;
    }

    @Override
    public final double upper() {
        return upper;
    }

    @Override
    public void exchange(State state) {
        count = state.whole("taken", count);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
    }
}
