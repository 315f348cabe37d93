package org.csbench.internal.math.engine.portfolio;

import java.util.List;
import org.csbench.internal.math.engine.replay.Band;
import org.csbench.internal.math.engine.replay.Crowd;
import org.csbench.internal.math.engine.replay.ReplayedMixture;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.spi.Settings;

/** The mean wealth of groups of constant bettors, when sampling without replacement. */
public final class CensusMixture extends ReplayedMixture {
    private final List<Group> groups;

    public CensusMixture(List<Bettors> groups, Settings settings) {
        super(settings);
        this.groups = groups.stream()
                .map(each -> new Group(each, Band.ofShares(each.shares)))
                .toList();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    protected List<? extends Crowd> crowds() {
        return groups;
    }

    private record Group(Bettors bettors, List<Band> bands) implements Crowd {
        @Override
        public double[] logWeights() {
            return bettors.logWeights;
        }

        /** Over the common denominator of the prices, each payoff is linear. An asset that paid nothing needs no price. */
        @Override
        public boolean expand(int step, double y, double mean, double change, Growths into) {
            double[] played = into.band().played;
            Market market = bettors.market;
            double first = market.first(y);
            double second = market.second(y);
            double firstPrice = first == 0 ? 1 : market.first(mean);
            double secondPrice = second == 0 ? 1 : market.second(mean);
            double firstChange = first == 0 ? 0 : change * (market.first(1) - market.first(0));
            double secondChange = second == 0 ? 0 : change * (market.second(1) - market.second(0));
            if (Math.abs(firstChange) > LogSeries.GREATEST_RATIO * firstPrice
                    || Math.abs(secondChange) > LogSeries.GREATEST_RATIO * secondPrice) {
                return false;
            }
            into.common().divide(1, firstPrice, firstChange);
            into.common().divide(1, secondPrice, secondChange);
            double staked = first * secondPrice;
            double kept = second * firstPrice;
            double stakedChange = first * secondChange;
            double keptChange = second * firstChange;

            for (int j = 0; j < played.length; j++) {
                double share = played[j];
                double value = share * staked + (1 - share) * kept;
                into.series().factors[j] = value;
                into.series().ratios[j] = (share * stakedChange + (1 - share) * keptChange) / value;
            }
            into.series().add(1);
            return true;
        }

        @Override
        public void pay(int step, double y, double mean, int from, int to, double[] wealths) {
            double staked = bettors.market.payoff(1, 0, mean, y);
            double kept = bettors.market.payoff(0, 1, mean, y);
            double[] shares = bettors.shares;
            for (int j = from; j < to; j++) {
                wealths[j] *= shares[j] * staked + (1 - shares[j]) * kept;
            }
        }
    }
}
