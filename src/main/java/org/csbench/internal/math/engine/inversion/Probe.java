package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.State;

/** Evaluates a gambler's present wealth. Its caches may move later results by rounding, so they are saved too. */
public interface Probe {
    double logWealth(double m);

    /**
     * Proves, if it can, that the log wealth at the m last evaluated rises by less than {@code gap} for as long as the
     * sum of y − m over later observations stays within the allowance. The allowance arrives empty.
     */
    default void allow(double gap, Allowance allowance) {}

    /** Whether m, the mean last evaluated, is proved to survive the step since, for less than an evaluation costs. */
    default boolean spares(double m) {
        return false;
    }

    /**
     * For a wealth that falls again towards 0 and 1: a rejected mean between the m last evaluated, which was not
     * rejected, and the sample mean. NaN if there is none.
     */
    default double rejectedFurtherIn(double threshold) {
        return Double.NaN;
    }

    default void exchange(State state) {}
}
