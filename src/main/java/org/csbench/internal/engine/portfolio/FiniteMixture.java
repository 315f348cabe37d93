package org.csbench.internal.engine.portfolio;

import java.util.List;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.engine.inversion.BetSpread;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Wealth;
import org.csbench.internal.numerics.Sketch;
import org.csbench.spi.State;

/** The mean wealth of groups of constant bettors, from a sketch. */
public final class FiniteMixture implements Wealth {
    /** Log growth is concave in the share, so once it has fallen this far the larger shares add nothing. */
    private static final double NEGLIGIBLE = 30;

    private final Bettors[] groups;
    private final Sketch sketch = new Sketch();

    public FiniteMixture(List<Bettors> groups) {
        this.groups = groups.toArray(Bettors[]::new);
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
                for (Bettors group : groups) {
                    include(group, m, mixture);
                }
                return mixture.logWealth() - Math.log(groups.length);
            }

            @Override
            public void allow(double gap, Allowance allowance) {
                mixture.allow(gap, allowance);
            }
        };
    }

    private void include(Bettors group, double m, BetSpread mixture) {
        double greatest = 0;
        for (int j = 0; j < group.shares.length; j++) {
            double share = group.shares[j];
            double at0 = group.market.payoff(share, 1 - share, m, 0);
            double at1 = group.market.payoff(share, 1 - share, m, 1);
            double growth = sketch.logGrowth(at0, at1);
            double bet = at1 - at0;
            mixture.include(growth + group.logWeights[j], bet, bet * bet, 0, bet);
            if (growth < greatest - NEGLIGIBLE) {
                return;
            }
            greatest = Math.max(greatest, growth);
        }
    }

    @Override
    public void exchange(State state) {
        sketch.exchange(state);
    }
}
