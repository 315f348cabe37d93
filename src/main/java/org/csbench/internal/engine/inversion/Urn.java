package org.csbench.internal.engine.inversion;

import org.csbench.internal.numerics.Tally;
import org.csbench.spi.Settings;

/** The conditional mean of the next draw if the overall mean is m: m itself, or (N·m − s)/(N − t) from N items. */
public final class Urn {
    /** Widens the bounds by more than any rounding of the sum, so that they never exclude the true mean. */
    private static final double ROUNDING = 1e-15;

    private final long population;

    /** The rounding of N·m − s. A conditional mean is kept this far from 0 and 1, which only lowers a payoff. */
    private final double slack;

    private Tally drawn;

    public Urn(Settings settings) {
        this(settings, new Tally());
    }

    /** Follows a tally that the caller adds to. */
    Urn(Settings settings, Tally drawn) {
        this.drawn = drawn;
        population = settings.population().orElse(0);
        slack = Math.min(1e-3, population * 4e-16);
    }

    public void draw(double y) {
        drawn.add(y);
    }

    public void refill() {
        drawn = new Tally();
    }

    public boolean isFinite() {
        return population > 0;
    }

    public double conditionalMean(double m) {
        if (population == 0) {
            return m;
        }
        double mean = (population * m - drawn.sum()) / (population - drawn.count());
        return Math.max(slack, Math.min(1 - slack, mean));
    }

    /** The derivative of the conditional mean in m. */
    public double leverage() {
        return population == 0 ? 1 : (double) population / (population - drawn.count());
    }

    /** The least overall mean that the draws leave possible. */
    public double least() {
        return population == 0 ? 0 : drawn.sum() / population * (1 - ROUNDING);
    }

    public double greatest() {
        long left = population - drawn.count();
        return population == 0 ? 1 : Math.min(1, (drawn.sum() + left) / population * (1 + ROUNDING));
    }
}
