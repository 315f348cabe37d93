package org.csbench.internal.math.engine.quantile;

import org.csbench.spi.State;

/**
 * A method for quantiles: the counts of values below the quantile that it accepts at each step. They never depend on the
 * data.
 */
public interface Ranks {
    /** Moves on to step t. It is called for every step in turn. */
    void advance(long t);

    /** A: the lower endpoint is the A-th least value, or −∞ if A is 0 or less. */
    long least();

    /** B: the upper endpoint is the (B+1)-th least value, or +∞ if B is t or more. */
    long greatest();

    default void exchange(State state) {}
}
