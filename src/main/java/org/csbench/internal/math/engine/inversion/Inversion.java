package org.csbench.internal.math.engine.inversion;

import org.csbench.Side;
import org.csbench.internal.math.numerics.GoldenSection;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Gambler;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The running intersection of the means at which a gambler's wealth has stayed below 1/δ.
 *
 * <p>An endpoint moves on about 5√t of the first t steps. The other steps only test the two standing endpoints, and
 * most skip even that by an {@link Allowance}. Where it moves at every step, a {@link Creep} stands in for most solves.
 */
public final class Inversion implements Estimator {
    /**
     * The wealth is not tested nearer than this to a bound, where it may be infinite. At 0 it is scaled down with the sum
     * of the data, so that a generous range costs no accuracy.
     */
    public static final double EDGE = 1e-12;

    /** Leaves the payoffs 1/m room below overflow. */
    static final double LEAST_EDGE = 1e-290;

    /** These shrink a bracket by 3e-13, which is under {@link #EDGE}. */
    private static final int GOLDEN_STEPS = 60;

    /** In a state, for "empty": a migration doubts the endpoints, so they are tested as soon as it is read. */
    public static final int UNTESTED = -1;

    private final Wealth wealth;
    private final double threshold;
    private final Side side;
    private final Urn urn;
    private final boolean smooth;
    private final Tally tally;
    private final Endpoint lower;
    private final Endpoint upper;
    private final Probe centre;
    private boolean empty;
    private boolean zerosOnly = true;

    /** The caller adds each observation to the tally first, and saves it. */
    public Inversion(Gambler gambler, Settings settings, Tally tally) {
        this(gambler, settings, tally, true);
    }

    /** A creeping endpoint's error is held to 2e-8 of [0,1], which means nothing for values that were scaled far down. */
    public Inversion(Gambler gambler, Settings settings, Tally tally, boolean mayCreep) {
        this.tally = tally;
        wealth = Wealth.of(gambler);
        threshold = -Math.log(settings.delta());
        side = settings.side();
        smooth = mayCreep && wealth.isSmooth();
        urn = new Urn(settings, tally);
        lower = new Endpoint(wealth.probe(Place.LOWER), 0, threshold, !urn.isFinite());
        upper = new Endpoint(wealth.probe(Place.UPPER), 1, threshold, !urn.isFinite());
        centre = wealth.probe(Place.CENTRE);
    }

    @Override
    public void observe(double y) {
        wealth.observe(y);
        if (smooth && wealth.betsChanged()) {
            lower.forget();
            upper.forget();
        }
        if (zerosOnly && y > 0) {
            // The edge now has a scale, and may lie far below the mean that was tested.
            zerosOnly = false;
            lower.forget();
        }
        boolean testLower = side != Side.UPPER && !lower.passes(y, tally.count());
        boolean testUpper = side != Side.LOWER && !upper.passes(y, tally.count());
        if ((testLower || testUpper) && !empty) {
            update(y, testLower, testUpper);
        }
    }

    /** In one piece, which is too long for the JIT to inline. So {@link #observe} stays short enough to be inlined. */
    private void update(double y, boolean testLower, boolean testUpper) {
        double sum = tally.sum();
        double from = urn.least() + (sum > 0 && sum < 1 ? Math.max(LEAST_EDGE, EDGE * sum) : EDGE);
        double to = urn.greatest() - EDGE;
        if (urn.isFinite()) {
            lower.moveTo(Math.max(lower.position(), urn.least()));
            upper.moveTo(Math.min(upper.position(), urn.greatest()));
        }
        boolean open = from < to && lower.position() <= upper.position();
        boolean lowerRejected = open && testLower && lower.isRejected(from, to);
        boolean upperRejected = open && testUpper && upper.isRejected(from, to);
        if (lowerRejected || upperRejected) {
            double mean = Math.max(from, Math.min(to, tally.mean()));
            double left = lowerRejected ? lower.tested : Math.max(from, lower.position());
            double right = upperRejected ? upper.tested : Math.min(to, upper.position());
            double accepted = accepted(lowerRejected, upperRejected, left, right, mean);
            double width = upper.position() - lower.position();
            empty = Double.isNaN(accepted);
            if (lowerRejected && !empty) {
                advance(lower, y, accepted, mean, width);
            }
            if (upperRejected && !empty) {
                advance(upper, y, accepted, mean, width);
            }
        }
        empty |= lower.position() > upper.position();
        if (!empty) {
            wealth.intervalIs(lower.position(), upper.position());
        }
    }

    /** A mean from left to right that is not rejected, or NaN. */
    private double accepted(boolean lowerRejected, boolean upperRejected, double left, double right, double mean) {
        if (wealth.sparesSampleMean()) {
            return (lowerRejected && left >= mean) || (upperRejected && right <= mean) ? Double.NaN : mean;
        }
        if (lowerRejected && upperRejected) {
            return acceptedBetween(left, right, mean);
        }
        // The other endpoint stands, though a one-sided run has not tested it.
        return lowerRejected ? right : left;
    }

    private void advance(Endpoint endpoint, double y, double accepted, double mean, double width) {
        endpoint.moveTowards(accepted, mean, width);
        if (smooth) {
            // One side has no width to speak of.
            endpoint.follow(y, tally.count(), side == Side.BOTH ? width : 2 * Math.abs(mean - endpoint.position()));
        }
    }

    /** A mean between two rejected ones that is not rejected, by golden section; NaN if there is none. */
    private double acceptedBetween(double left, double right, double mean) {
        double start = mean > left && mean < right ? mean : (left + right) / 2;
        // The start almost always serves, and then nothing is allocated.
        if (centre.logWealth(start) < threshold) {
            return start;
        }
        GoldenSection search = new GoldenSection(m -> -centre.logWealth(m), left, start, right);
        for (int step = 0; step < GOLDEN_STEPS && -search.value >= threshold; step++) {
            search.narrow();
        }
        return -search.value < threshold ? search.best : Double.NaN;
    }

    @Override
    public double lower() {
        return empty ? Double.NaN : lower.position();
    }

    @Override
    public double upper() {
        return empty ? Double.NaN : upper.position();
    }

    @Override
    public void exchange(State state) {
        wealth.exchange(state.within("wealth"));
        long verdict = state.whole("empty", empty ? 1 : 0);
        empty = verdict == 1;
        zerosOnly = tally.sum() == 0;
        lower.exchange(state.within("lower"));
        upper.exchange(state.within("upper"));
        centre.exchange(state.within("centre.cache"));
        if (verdict == UNTESTED) {
            update(tally.mean(), side != Side.UPPER, side != Side.LOWER);
            lower.forget();
            upper.forget();
        }
    }
}
