package org.csbench.internal.math.engine.portfolio;

import java.util.Arrays;
import org.csbench.internal.math.numerics.BetaPrior;
import org.hipparchus.special.Beta;

/** Finitely many constant bettors in one market: their shares, and weights that sum to 1. */
public final class Bettors {
    private static final int FEWEST = 64; // Resolves a small population.
    private static final int MOST = 512; // Bounds the cost of a step.

    final Market market;
    final double[] shares;
    final double[] logWeights;

    private Bettors(Market market, double[] shares, double[] logWeights) {
        this.market = market;
        this.shares = shares;
        this.logWeights = logWeights;
    }

    /** Equal weights on the shares 1/(count+1) to count/(count+1). */
    public static Bettors evenlySpaced(Market market, int count) {
        double[] shares = new double[count];
        double[] logWeights = new double[count];
        Arrays.setAll(shares, j -> (j + 1.0) / (count + 1));
        Arrays.fill(logWeights, -Math.log(count));
        return new Bettors(market, shares, logWeights);
    }

    /**
     * A portfolio's prior on 2√N Chebyshev nodes, each weighted by the mass of its cell. That resolves the wealth of N
     * binary observations, and for Beta(½,½) is the Gauss rule. Any grid gives a valid wealth.
     */
    static Bettors gridOf(Portfolio portfolio, long population) {
        int count = (int) Math.max(FEWEST, Math.min(MOST, 2 * Math.sqrt((double) population)));
        BetaPrior prior = portfolio.prior();
        double[] shares = new double[count];
        double[] logWeights = new double[count];
        for (int j = 0; j < count; j++) {
            shares[j] = node(j + 0.5, count);
            // Each cell is measured in its nearer tail, where the difference keeps its digits.
            boolean low = shares[j] * (prior.a() + prior.b()) < prior.a();
            double mass = low ? cellMass(prior, j, count) : cellMass(prior.mirrored(), count - 1 - j, count);
            logWeights[j] = Math.log(Math.max(0, mass));
        }
        return new Bettors(portfolio.market(), shares, logWeights);
    }

    private static double cellMass(BetaPrior prior, int cell, int count) {
        return Beta.regularizedBeta(node(cell + 1, count), prior.a(), prior.b())
                - Beta.regularizedBeta(node(cell, count), prior.a(), prior.b());
    }

    private static double node(double index, int count) {
        double sine = Math.sin(Math.PI / 2 * index / count);
        return sine * sine;
    }
}
