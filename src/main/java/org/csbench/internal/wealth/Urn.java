package org.csbench.internal.wealth;

import org.csbench.internal.engine.inversion.Census;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.Settings;

/** The conditional mean of the next draw if the overall mean is m: m itself, or (N·m − s)/(N − t) from N items. */
final class Urn {
    private final long population;

    /** The rounding of N·m − s. A conditional mean is kept this far from 0 and 1, which only lowers a payoff. */
    private final double slack;

    private Tally drawn = new Tally();

    Urn(Settings settings) {
        population = settings.population().orElse(0);
        slack = Math.min(1e-3, population * 4e-16);
    }

    void draw(double y) {
        drawn.add(y);
    }

    void refill() {
        drawn = new Tally();
    }

    boolean isFinite() {
        return population > 0;
    }

    double conditionalMean(double m) {
        if (population == 0) {
            return m;
        }
        double mean = (population * m - drawn.sum()) / (population - drawn.count());
        return Math.max(slack, Math.min(1 - slack, mean));
    }

    /** The derivative of the conditional mean in m. */
    double leverage() {
        return population == 0 ? 1 : (double) population / (population - drawn.count());
    }

    /** The least overall mean that the draws leave possible. */
    double least() {
        return population == 0 ? 0 : Census.least(drawn, population);
    }

    double greatest() {
        return population == 0 ? 1 : Census.greatest(drawn, population);
    }
}
