package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.Gambler;
import org.csbench.spi.State;

/** A gambler of which only the public interface is known. */
record PlainWealth(Gambler gambler) implements Wealth {
    @Override
    public void observe(double y) {
        gambler.observe(y);
    }

    @Override
    public Probe probe(Place place) {
        return gambler::logWealth;
    }

    @Override
    public boolean sparesSampleMean() {
        return false;
    }

    @Override
    public void exchange(State state) {
        gambler.exchange(state);
    }
}
