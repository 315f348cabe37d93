package org.csbench.internal.math.methods.policy;

import org.csbench.internal.math.engine.inversion.Inversion;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Gambler;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** The greatest mean that a gambler has rejected, whose wealth falls with the mean. It is 1 once all are. */
final class Rejected {
    private final Tally tally = new Tally();
    private final Inversion inversion;

    Rejected(Gambler gambler, Settings level) {
        inversion = new Inversion(gambler, level, tally, false);
    }

    /** Passes a value on to the gambler. It may be above 1. */
    void observe(double x) {
        tally.add(x);
        inversion.observe(x);
    }

    double bound() {
        double lower = inversion.lower();
        return Double.isNaN(lower) ? 1 : lower;
    }

    void exchange(State state) {
        tally.exchange(state);
        inversion.exchange(state);
    }
}
