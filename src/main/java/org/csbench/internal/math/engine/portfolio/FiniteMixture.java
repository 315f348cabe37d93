package org.csbench.internal.math.engine.portfolio;

import java.util.List;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.summaries.Sketch;
import org.csbench.spi.State;

/** The mean wealth of groups of constant bettors, from a sketch. */
public final class FiniteMixture implements Wealth {
    /** Log growth is concave in the share, so once it has fallen this far the larger shares add nothing. */
    private static final double NEGLIGIBLE = 26;

    /** With this many bettors a curve is cheaper than the sketch, for all but the first few, which lie far apart. */
    private static final int CROWDED = 40;

    private static final int SPARSE = 8;

    private final Bettors[] groups;
    private final GrowthCurve[] curves;
    private final Sketch sketch = new Sketch();

    public FiniteMixture(List<Bettors> groups) {
        this.groups = groups.toArray(Bettors[]::new);
        curves = groups.stream()
                .map(group -> new GrowthCurve(group.market, sketch))
                .toArray(GrowthCurve[]::new);
    }

    @Override
    public void observe(double y) {
        sketch.add(y);
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public Probe probe(Place place) {
        return new Probe() {
            private final BetSpread mixture = new BetSpread();

            @Override
            public double logWealth(double m) {
                mixture.clear();
                for (int g = 0; g < groups.length; g++) {
                    include(groups[g], curves[g], m, mixture);
                }
                return mixture.logWealth() - Math.log(groups.length);
            }

            @Override
            public void allow(double gap, Allowance allowance) {
                mixture.allow(gap, allowance);
            }
        };
    }

    /** The bettors have equal weights. Their wealths are summed relative to the greatest so far. */
    private void include(Bettors group, GrowthCurve curve, double m, BetSpread mixture) {
        Market market = group.market;
        double perFirst = 1 / market.first(m);
        double perSecond = 1 / market.second(m);
        boolean curved = group.shares.length >= CROWDED && perFirst < GrowthCurve.GREATEST_ODDS;
        int exact = curved ? SPARSE : group.shares.length;
        long count = curved ? sketch.count() : 0;
        double greatest = -Double.MAX_VALUE;
        double total = 0;
        double bets = 0;
        double squares = 0;
        double bet = 0;
        for (int j = 0; j < group.shares.length; j++) {
            double share = group.shares[j];
            double at0 = market.payoff(share, 1 - share, m, 0);
            double at1 = market.payoff(share, 1 - share, m, 1);
            double growth = j < exact
                    ? sketch.logGrowth(at0, at1)
                    : curve.logGrowth(share * perFirst, (1 - share) * perSecond, count);
            bet = at1 - at0;
            double term = Exponential.of(-Math.abs(growth - greatest));
            if (growth > greatest) {
                greatest = growth;
                total *= term;
                bets *= term;
                squares *= term;
                term = 1;
            }
            total += term;
            bets += term * bet;
            squares += term * bet * bet;
            if (growth < Math.max(0, greatest) - NEGLIGIBLE) {
                break;
            }
        }
        mixture.include(greatest + Math.log(total) + group.logWeights[0], bets / total, squares / total, 0, bet);
    }

    @Override
    public void exchange(State state) {
        sketch.exchange(state);
    }
}
