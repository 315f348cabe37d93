package org.csbench.internal.math.engine.portfolio;

import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.math.summaries.Tally;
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
    private double[] carries = new double[0];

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
            raise(first / second);
        }
    }

    /** Each ratio r becomes r + odds, times r/(r + odds) of the one before. The two loops are vectorised. */
    private void raise(double odds) {
        ratios.add(0);
        double[] ratio = ratios.array();
        int size = ratios.size();
        if (carries.length < size) {
            carries = new double[2 * size];
        }
        double[] carried = carries;
        for (int k = 0; k < size; k++) {
            carried[k] = ratio[k] / (ratio[k] + odds);
        }
        System.arraycopy(carried, 0, carried, 1, size - 1);
        carried[0] = 1;
        for (int k = 0; k < size; k++) {
            ratio[k] = (ratio[k] + odds) * carried[k];
        }
    }

    /** Adds this portfolio's wealth at m to a mixture, in stretches of terms that share a scale. */
    void evaluate(double m, BetSpread into) {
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

        double term = 1;
        double sum = 1;
        double winSum = wins;
        double squareSum = wins * wins;
        for (int k = 0; k < ratios.size(); k++) {
            losses--;
            double weight = (wins + prior.a()) / (losses + prior.b());
            wins++;
            double next = term * (ratio[k] * odds * weight);
            if (next > TINY && next < 1 / TINY) {
                term = next;
                sum += next;
                winSum += next * wins;
                squareSum += next * wins * wins;
            } else {
                include(into, m, logScale + Math.log(sum), winSum / sum, squareSum / sum);
                logScale += Math.log(term * weight * secondPrice) + Math.log(ratio[k]) - Math.log(firstPrice);
                term = 1;
                sum = 1;
                winSum = wins;
                squareSum = wins * wins;
            }
        }
        include(into, m, logScale + Math.log(sum), winSum / sum, squareSum / sum);
    }

    /** Term k weights the share s by Beta(k+a, t−k+b), and the bet is linear in s. So the moments of k give the bet's. */
    private void include(BetSpread into, double m, double logPart, double meanWins, double meanSquareWins) {
        double a = prior.a();
        double total = logLeading.count() + a + prior.b();
        double share = (meanWins + a) / total;
        double squareShare = (meanSquareWins + (2 * a + 1) * meanWins + a * (a + 1)) / (total * (total + 1));
        double base = (market.second(1) - market.second(0)) / market.second(m);
        double slope = market.betPerShare(m);
        double meanSquare = base * base + slope * (2 * base * share + slope * squareShare);
        into.include(logPart, base + slope * share, meanSquare, base, base + slope);
    }

    @Override
    public Probe probe(Place place) {
        return new Probe() {
            private final BetSpread found = new BetSpread();

            @Override
            public double logWealth(double m) {
                found.clear();
                evaluate(m, found);
                return found.logWealth();
            }

            @Override
            public void allow(double gap, Allowance allowance) {
                found.allow(gap, allowance);
            }
        };
    }

    @Override
    public void exchange(State state) {
        logLeading.exchange(state.within("log-leading"));
        leading = state.whole("leading", leading);
        ratios.exchange(state, "ratios");
    }
}
