package org.csbench.internal.math.engine.inversion;

import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Settings;

/** What the items drawn so far prove about the mean of a finite population. With replacement they prove nothing. */
public final class Urn {
    /** Widens the bounds by more than any rounding of the sum, so that they never exclude the true mean. */
    private static final double ROUNDING = 1e-15;

    private final long population;
    private final Tally drawn;

    /** Follows a tally that the caller adds to. */
    public Urn(Settings settings, Tally drawn) {
        population = settings.population().orElse(0);
        this.drawn = drawn;
    }

    public boolean isFinite() {
        return population > 0;
    }

    /** The mean if every item left is 0. */
    public double least() {
        return population == 0 ? 0 : drawn.sum() / population * (1 - ROUNDING);
    }

    /** The mean if every item left is 1. */
    public double greatest() {
        long left = population - drawn.count();
        return population == 0 ? 1 : Math.min(1, (drawn.sum() + left) / population * (1 + ROUNDING));
    }
}
