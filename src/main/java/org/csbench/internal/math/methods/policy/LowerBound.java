package org.csbench.internal.math.methods.policy;

import org.csbench.spi.State;

/** One side of a method: a bound on the mean of x = w·r that rises from 0, and is at most 1. */
interface LowerBound {
    void observe(double reward, double weight);

    double bound();

    void exchange(State state);
}
