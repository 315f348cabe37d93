package org.csbench.internal.engine.inversion;

/** A wealth that can take many steps in one call, for less than they cost one by one. */
public interface SteadyWealth extends Wealth {
    /** How many more steps are sure to keep the present bets. */
    int steadySteps();

    /** Observes the first so many values, which are no more than {@link #steadySteps}. */
    void observe(double[] values, int count);
}
