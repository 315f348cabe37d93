package org.csbench.internal.math.engine.inversion;

import java.util.function.DoubleUnaryOperator;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Gambler;
import org.csbench.spi.State;

/** Follows a gambler's wealth at one mean, and its greatest value so far. */
public final class NullTest {
    private final Probe probe;
    private final Probe above;
    private final DoubleUnaryOperator atLeast;
    private final DoubleUnaryOperator atGreatest;
    private final BlurredMean mean;
    private final Tally tally;
    private double logWealth;
    private double greatest;

    public NullTest(Gambler gambler, BlurredMean mean, Tally tally) {
        probe = Wealth.of(gambler).probe(Place.FIXED);
        above = mean.isSharp() ? probe : Wealth.of(gambler).probe(Place.FIXED);
        atLeast = probe::logWealth;
        atGreatest = above::logWealth;
        this.mean = mean;
        this.tally = tally;
    }

    /** Call after each observation. */
    public void update() {
        logWealth = mean.logWealth(atLeast, atGreatest, tally);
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
        if (!mean.isSharp()) {
            above.exchange(state.within("cache-above"));
        }
    }
}
