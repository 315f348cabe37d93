package org.csbench.internal.math.engine.inversion;

/** A run whose wealth is the same in any order of the values, so that it can take many yes-or-no trials at once. */
public interface Totals extends PresentWealth {
    void observe(long successes, long trials);
}
