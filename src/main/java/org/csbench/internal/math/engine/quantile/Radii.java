package org.csbench.internal.math.engine.quantile;

/** Ranks from a bound on the sample's distribution function: A = ⌊t(p − l)⌋ + 1 and B = ⌈t(p + u)⌉ − 1. */
public abstract class Radii implements Ranks {
    private final double p;
    private long least;
    private long greatest;

    protected Radii(double p) {
        this.p = p;
    }

    /** Takes the radii as counts: t·l and t·u. */
    protected final void set(long t, double below, double above) {
        double expected = (double) t * p;
        least = (long) Math.floor(expected - below) + 1;
        greatest = (long) Math.ceil(expected + above) - 1;
    }

    @Override
    public final long least() {
        return least;
    }

    @Override
    public final long greatest() {
        return greatest;
    }
}
