package org.csbench.internal.engine.portfolio;

import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Wealth;
import org.csbench.internal.numerics.BetaPrior;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.internal.numerics.Logs;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.State;

/**
 * The exact wealth of a portfolio by the paper's O(t) recursion: W = Σ_k p(k) B(k+a, t−k+b) / (B(a,b) m^k (1−m)^(t−k)).
 *
 * <p>The tails of p underflow, yet dominate at distant m. So the ratios p(k)/p(k−1) are kept instead. They obey a
 * recursion of positive terms, and stay within a factor t of the odds of the observations.
 */
public final class Recursion implements Wealth {
    private static final double TINY = 1e-100; // A term this far from 1 starts a new scale.

    private final Market market;
    private final BetaPrior prior;
    private final double logNormaliser;
    private final DoubleList ratios = new DoubleList();

    /** Counts the steps, and sums to the logarithm of the first p(k) that is not zero. */
    private final Tally logLeading = new Tally();

    /** The k of that coefficient: the steps on which only the first asset paid. */
    private long leading;

    public Recursion(Portfolio portfolio) {
        market = portfolio.market();
        prior = portfolio.prior();
        logNormaliser = prior.logNormaliser();
    }

    @Override
    public void observe(double y) {
        double first = market.first(y);
        double second = market.second(y);
        logLeading.add(Math.log(second == 0 ? first : second));
        if (second == 0) {
            leading++;
        } else if (first > 0) {
            double odds = first / second;
            ratios.add(0);
            double[] ratio = ratios.array();
            double carried = 1;
            for (int k = 0; k < ratios.size(); k++) {
                double raised = ratio[k] + odds;
                double next = ratio[k] / raised;
                ratio[k] = raised * carried;
                carried = next;
            }
        }
    }

    @Override
    public double logWealth(double m) {
        double firstPrice = market.first(m);
        double secondPrice = market.second(m);
        double wins = (double) leading;
        double losses = (double) (logLeading.count() - leading);
        double logScale = logLeading.sum()
                + Logs.beta(wins + prior.a(), losses + prior.b())
                - logNormaliser
                - wins * Math.log(firstPrice)
                - losses * Math.log(secondPrice);
        double odds = secondPrice / firstPrice;
        double[] ratio = ratios.array();
        double logEarlier = Double.NEGATIVE_INFINITY;
        double term = 1;
        double sum = 1;
        for (int k = 0; k < ratios.size(); k++) {
            losses--;
            double weight = (wins + prior.a()) / (losses + prior.b());
            wins++;
            double next = term * (ratio[k] * odds * weight);
            if (next > TINY && next < 1 / TINY) {
                term = next;
                sum += next;
            } else {
                logEarlier = Logs.sum(logEarlier, logScale + Math.log(sum));
                logScale += Math.log(term * weight * secondPrice) + Math.log(ratio[k]) - Math.log(firstPrice);
                term = 1;
                sum = 1;
            }
        }
        return Logs.sum(logEarlier, logScale + Math.log(sum));
    }

    @Override
    public Probe probe(Place place) {
        return this::logWealth;
    }

    @Override
    public void exchange(State state) {
        logLeading.exchange(state.within("log-leading"));
        leading = state.whole("leading", leading);
        ratios.exchange(state, "ratios");
    }
}
