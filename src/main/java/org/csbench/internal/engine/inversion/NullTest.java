package org.csbench.internal.engine.inversion;

import org.csbench.spi.Gambler;
import org.csbench.spi.State;

/** Follows a gambler's wealth at one mean, and its greatest value so far. */
public final class NullTest {
    private final Probe probe;
    private final double m;
    private double logWealth;
    private double greatest;

    public NullTest(Gambler gambler, double m) {
        probe = Wealth.of(gambler).probe(Place.FIXED);
        this.m = m;
    }

    /** Call after each observation. */
    public void update() {
        logWealth = probe.logWealth(m);
        greatest = Math.max(greatest, logWealth);
    }

    public double logEValue() {
        return logWealth;
    }

    public double logPValue() {
        return 0 - greatest;
    }

    public void exchange(State state) {
        logWealth = state.number("log-wealth", logWealth);
        greatest = state.number("greatest-log-wealth", greatest);
        probe.exchange(state.within("cache"));
    }
}
