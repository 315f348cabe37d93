package org.csbench.internal.engine.portfolio;

import java.util.List;
import org.csbench.internal.engine.replay.SeriesWealth;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.internal.numerics.LogSeriesBank;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.Settings;

/** The mean wealth of groups of constant bettors, when sampling without replacement. */
public final class CensusMixture extends SeriesWealth {
    private final List<Bettors> groups;

    public CensusMixture(List<Bettors> groups, Settings settings) {
        super(settings);
        this.groups = groups;
    }

    @Override
    protected Expansion expansion() {
        Group[] parts = groups.stream().map(Group::new).toArray(Group[]::new);
        return new Expansion() {
            @Override
            public void clear() {
                for (Group part : parts) {
                    part.payouts.clear();
                    part.prices.clear();
                }
            }

            @Override
            public void absorb(int step, double y, double mean, double change) {
                for (Group part : parts) {
                    part.absorb(y, mean, change);
                }
            }

            @Override
            public double at(double e) {
                double total = Double.NEGATIVE_INFINITY;
                for (Group part : parts) {
                    total = Logs.sum(total, part.at(e));
                }
                return total - Math.log(parts.length);
            }
        };
    }

    /** Over the common denominator of the two assets' prices, each payoff is linear in the conditional mean. */
    private static final class Group {
        private static final double NEGLIGIBLE = 40; // e^−40 is below the rounding of a sum.

        private final Bettors bettors;
        private final LogSeriesBank payouts;
        private final LogSeries prices = new LogSeries();

        Group(Bettors bettors) {
            this.bettors = bettors;
            payouts = new LogSeriesBank(bettors.shares.length);
        }

        void absorb(double y, double mean, double change) {
            Market market = bettors.market;
            double firstChange = change * (market.first(1) - market.first(0));
            double secondChange = change * (market.second(1) - market.second(0));
            prices.add(market.first(mean), firstChange);
            prices.add(market.second(mean), secondChange);
            double staked = market.first(y) * market.second(mean);
            double kept = market.second(y) * market.first(mean);
            double stakedChange = market.first(y) * secondChange;
            double keptChange = market.second(y) * firstChange;
            double[] shares = bettors.shares;
            for (int j = 0; j < shares.length; j++) {
                payouts.value[j] = shares[j] * staked + (1 - shares[j]) * kept;
                payouts.change[j] = shares[j] * stakedChange + (1 - shares[j]) * keptChange;
            }
            payouts.add();
        }

        double at(double e) {
            double[] logs = payouts.at(e);
            double greatest = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < logs.length; j++) {
                logs[j] += bettors.logWeights[j];
                greatest = Math.max(greatest, logs[j]);
            }
            double sum = 0;
            for (double log : logs) {
                sum += log > greatest - NEGLIGIBLE ? Math.exp(log - greatest) : 0;
            }
            return greatest + Math.log(sum) - prices.at(e);
        }
    }
}
