package org.csbench.internal.math.methods;

import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.State;

/** A wealth in closed form, which needs no cache beyond the sum of the observations. */
abstract class SumWealth implements Wealth {
    final Tally tally = new Tally();

    @Override
    public abstract double logWealth(double m);

    /** {@link Probe#allow} at a given mean. */
    abstract void allow(double m, double gap, Allowance allowance);

    @Override
    public void observe(double y) {
        tally.add(y);
    }

    @Override
    public Probe probe(Place place) {
        return new Probe() {
            private double last;

            @Override
            public double logWealth(double m) {
                last = m;
                return SumWealth.this.logWealth(m);
            }

            @Override
            public void allow(double gap, Allowance allowance) {
                SumWealth.this.allow(last, gap, allowance);
            }
        };
    }

    @Override
    public void exchange(State state) {
        tally.exchange(state);
    }
}
