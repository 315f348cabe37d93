package org.csbench.internal.engine.inversion;

import org.csbench.Side;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Gambler;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The running intersection of the means at which a gambler's wealth has stayed below 1/δ.
 *
 * <p>An endpoint moves on about 5√t of the first t steps. The other steps only test the two standing endpoints, and
 * most skip even that by an {@link Allowance}.
 */
public final class Inversion implements Estimator {
    /** The wealth is not tested nearer than this to a bound, where it may be infinite. */
    public static final double EDGE = 1e-12;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final int GOLDEN_STEPS = 60;

    private final Wealth wealth;
    private final double threshold;
    private final Side side;
    private final long population;
    private final Tally tally;
    private final Endpoint lower;
    private final Endpoint upper;
    private final Probe centre;
    private boolean empty;

    /** The caller adds each observation to the tally first, and saves it. */
    public Inversion(Gambler gambler, Settings settings, Tally tally) {
        this.tally = tally;
        wealth = Wealth.of(gambler);
        threshold = -Math.log(settings.delta());
        side = settings.side();
        population = settings.population().orElse(0);
        lower = new Endpoint(wealth.probe(Place.LOWER), 0, threshold, population == 0);
        upper = new Endpoint(wealth.probe(Place.UPPER), 1, threshold, population == 0);
        centre = wealth.probe(Place.CENTRE);
    }

    @Override
    public void observe(double y) {
        wealth.observe(y);
        boolean testLower = side != Side.UPPER && !lower.survives(y);
        boolean testUpper = side != Side.LOWER && !upper.survives(y);
        if ((testLower || testUpper) && !empty) {
            update(testLower, testUpper);
        }
    }

    private void update(boolean testLower, boolean testUpper) {
        double from = EDGE;
        double to = 1 - EDGE;
        if (population > 0) {
            double least = Census.least(tally, population);
            double greatest = Census.greatest(tally, population);
            lower.moveTo(Math.max(lower.position(), least));
            upper.moveTo(Math.min(upper.position(), greatest));
            from += least;
            to = greatest - EDGE;
        }
        if (from < to && lower.position() <= upper.position()) {
            move(testLower && lower.isRejected(from, to), testUpper && upper.isRejected(from, to), from, to);
        }
        empty |= lower.position() > upper.position();
        if (!empty) {
            wealth.intervalIs(lower.position(), upper.position());
        }
    }

    private void move(boolean lowerRejected, boolean upperRejected, double from, double to) {
        if (!lowerRejected && !upperRejected) {
            return;
        }
        double mean = Math.max(from, Math.min(to, tally.mean()));
        double left = lowerRejected ? lower.tested() : Math.max(from, lower.position());
        double right = upperRejected ? upper.tested() : Math.min(to, upper.position());
        double accepted;
        if (wealth.sparesSampleMean()) {
            accepted = (lowerRejected && left >= mean) || (upperRejected && right <= mean) ? Double.NaN : mean;
        } else if (lowerRejected && upperRejected) {
            accepted = acceptedBetween(left, right, mean);
        } else {
            // The other endpoint stands, though a one-sided run has not tested it.
            accepted = lowerRejected ? right : left;
        }
        if (Double.isNaN(accepted)) {
            empty = true;
            return;
        }
        double width = upper.position() - lower.position();
        if (lowerRejected) {
            lower.moveTowards(accepted, mean, width);
        }
        if (upperRejected) {
            upper.moveTowards(accepted, mean, width);
        }
    }

    /** A mean between two rejected ones that is not rejected, by golden section; NaN if there is none. */
    private double acceptedBetween(double left, double right, double mean) {
        double a = left;
        double b = right;
        double best = mean > a && mean < b ? mean : (a + b) / 2;
        double least = centre.logWealth(best);
        for (int step = 0; step < GOLDEN_STEPS && least >= threshold; step++) {
            boolean rightwards = b - best > best - a;
            double next = best + GOLDEN * ((rightwards ? b : a) - best);
            double value = centre.logWealth(next);
            double beaten = next;
            if (value < least) {
                beaten = best;
                best = next;
                least = value;
            }
            if (beaten < best) {
                a = beaten;
            } else {
                b = beaten;
            }
        }
        return least < threshold ? best : Double.NaN;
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
        empty = state.whole("empty", empty ? 1 : 0) == 1;
        lower.exchange(state.within("lower"));
        upper.exchange(state.within("upper"));
        centre.exchange(state.within("centre.cache"));
    }
}
