package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.State;

/** One end of a running intersection. It stands still until the mean where it stands is rejected. */
final class Endpoint {
    /** A skip leaves this much of the gap unused, for the rounding and quadrature error of the wealth. */
    private static final double SKIP_MARGIN = 1e-6;

    private final Probe probe;
    private final Crossing crossing;
    private final double threshold;
    private final boolean maySkip;
    private final Allowance allowance = new Allowance();
    private final Creep creep;
    private double position;
    double tested; // The mean last tested: the position, kept off the bounds.
    private double excessSum; // Σ(y − tested) since the last test.
    private double excess; // The log wealth at that test, less the threshold.

    Endpoint(Probe probe, double position, double threshold, boolean maySkip) {
        this.probe = probe;
        this.position = position;
        this.threshold = threshold;

        this.maySkip = maySkip;
        crossing = new Crossing(probe, threshold);
        creep = new Creep(position == 0 ? 1 : -1);
    }

    double position() {
        return position;
    }

    /** Whether this observation needs no evaluation of the wealth: the endpoint survives it, or creeps on. */
    boolean passes(double y, long t) {
        excessSum += y - tested;
        if (creep.covers(y, t)) {
            position = creep.advance(position, t);
            allowance.clear();
            return true;
        }
        return allowance.covers(excessSum);
    }

    /** Tests the endpoint, from no further out than {@code from} and {@code to}. */
    boolean isRejected(double from, double to) {
        tested = Math.max(from, Math.min(to, position));
        excessSum = 0;
        allowance.clear();
        if (probe.spares(tested)) {
            return false;
        }

        excess = probe.logWealth(tested) - threshold;
        if (Double.isNaN(excess)) {
            throw new IllegalStateException("the log wealth at m = " + tested + " is NaN");
        }
        if (excess >= 0) {
            return true;
        }
        double further = probe.rejectedFurtherIn(threshold);
        if (Double.isNaN(further)) {
            if (maySkip && excess < -SKIP_MARGIN) {
                probe.allow(-excess - SKIP_MARGIN, allowance);
            }
            return false;
        }
        tested = further;
        excess = probe.logWealth(tested) - threshold;
        return true;
    }

    /** Moves a rejected endpoint to the crossing between it and a mean that is not rejected. */
    void moveTowards(double accepted, double sampleMean, double width) {
        position = crossing.find(tested, excess, accepted, sampleMean, width, creep.tolerance());
        tested = position;
    }

    /** Lets the endpoint creep on from where the value y has just moved it. */
    void follow(double y, long t, double width) {
        creep.solved(position, y, t, width);
    }

    /** Drops what was proved or learnt under other bets. */
    void forget() {
        allowance.clear();
        creep.forget();
    }

    /** Moves the endpoint for a reason other than the wealth. */
    void moveTo(double bound) {
        position = bound;
        allowance.clear();
    }

    void exchange(State state) {
        position = state.number("position", position);
        State cache = state.within("cache");
        tested = cache.number("tested", tested);
        excessSum = cache.number("excess-sum", excessSum);
        allowance.exchange(cache);
        creep.exchange(cache.within("creep"));
        crossing.exchange(cache);
        probe.exchange(cache);
    }
}
