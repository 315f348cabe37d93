package org.csbench.internal.math.engine.portfolio;

import org.csbench.internal.math.numerics.Chebyshev;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.summaries.Sketch;

/**
 * The log growths of many bettors in one market, for the price of a few passes over the sketch at each step.
 *
 * <p>Up to a factor, a payoff is b·first(y) + (1−b)·second(y), where only b depends on the share and on m. Its logarithm
 * is analytic in z = logit b, within π of the real line. So the growth is a short Chebyshev series on each fixed panel
 * of z, and the panels serve every m until the next observation.
 */
final class GrowthCurve {
    /** Leaves the odds of any share room below overflow. */
    static final double GREATEST_ODDS = 1e300;

    private static final int NODES = 16;

    /** The series' error for each observation, on panels 2 wide. It is taken off, so that a wealth is never too high. */
    private static final double ERROR = 1e-13;

    /** The shares of one m span fewer panels than this. */
    private static final int KEPT = 16;

    private static final Chebyshev CHEBYSHEV = new Chebyshev(NODES);

    private final Market market;
    private final Sketch sketch;
    private final double[] values = new double[NODES];
    private final double[][] series = new double[KEPT][NODES];

    /** The panel and the count of observations that each series was fitted for. */
    private final int[] panels = new int[KEPT];

    private final long[] counts = new long[KEPT];

    GrowthCurve(Market market, Sketch sketch) {
        this.market = market;
        this.sketch = sketch;
    }

    /** The log growth of a bettor who holds so much of each asset. The count is that of the sketch. */
    double logGrowth(double first, double second, long count) {
        double z = Logarithm.of(first / second);
        int panel = (int) Math.floor(z / 2);
        int slot = panel & (KEPT - 1);
        double[] c = series[slot];
        if (panels[slot] != panel || counts[slot] != count) {
            panels[slot] = panel;
            counts[slot] = count;
            fit(2 * panel + 1, c);
        }
        return Chebyshev.at(c, z - (2 * panel + 1)) + (double) count * (Logarithm.of(first + second) - ERROR);
    }

    private void fit(double middle, double[] coefficients) {
        for (int i = 0; i < NODES; i++) {
            double odds = Math.exp(middle + CHEBYSHEV.node(i));
            double second = 1 / (1 + odds);
            double first = odds * second;
            values[i] = sketch.logGrowth(market.worth(first, second, 0), market.worth(first, second, 1));
        }
        CHEBYSHEV.fit(values, coefficients);
    }
}
