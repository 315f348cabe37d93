package org.csbench.internal.engine.replay;

import java.util.function.Supplier;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.spi.Estimator;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The hull of the means that a {@link BetRule} has not rejected, on a grid that follows the interval.
 *
 * <p>Each endpoint is the first rejected grid point outside the survivors. When fewer than half the cells are left, a
 * new grid is laid over them and the history is replayed, so the two cells of rounding are under 1% of the width.
 */
public final class GridHull extends HistoryWealth implements Estimator {
    public static final String RESOLUTION = "1% of the width, outwards";

    private static final int CELLS = 512; // Two cells of the 256 left are under 1%.
    private static final int MOST_REGRIDS_A_STEP = 4; // Bounds a step when the interval collapses.

    /** Covers the error of a rule that interpolates its bets, so that it too is outwards. */
    private static final double MARGIN = 1e-4;

    private final Supplier<BetRule> rules;
    private final double rejectedAt;
    private final Candidates grid;

    /** The grid points that bound the interval; those between may still be rejected singly. */
    private int first;

    private int last = CELLS;
    private double lower;
    private double upper = 1;

    public GridHull(Supplier<BetRule> rules, Settings settings) {
        super(settings);
        this.rules = rules;
        rejectedAt = (1 + MARGIN) / settings.delta();
        grid = new Candidates(CELLS + 1, rules, settings);
        grid.reset(0, 1);
    }

    @Override
    public void observe(double y) {
        super.observe(y);
        if (Double.isNaN(lower)) {
            return;
        }
        grid.play(y, first, last + 1);
        lower = Math.max(lower, urn.least());
        upper = Math.min(upper, urn.greatest());
        boolean survivors = narrow();
        for (int round = 0; round < MOST_REGRIDS_A_STEP && lower <= upper; round++) {
            if (survivors ? last - first >= CELLS / 2 : round > 0) {
                break;
            }
            regrid();
            survivors = narrow();
        }
        if (!survivors || lower > upper) {
            lower = Double.NaN;
            upper = Double.NaN;
        }
    }

    private void regrid() {
        grid.reset(lower, upper);
        first = 0;
        last = CELLS;
        for (int i = 0; i < history.size(); i++) {
            grid.play(history.get(i), 0, CELLS + 1);
        }
    }

    /** Closes in on the survivors, if there are any. */
    private boolean narrow() {
        int from = first;
        while (from <= last && isOut(from)) {
            from++;
        }
        if (from > last) {
            return false;
        }
        int to = last;
        while (isOut(to)) {
            to--;
        }
        first = Math.max(first, from - 1);
        last = Math.min(last, to + 1);
        lower = Math.max(lower, grid.mean(first));
        upper = Math.min(upper, grid.mean(last));
        return true;
    }

    private boolean isOut(int j) {
        return grid.greatest(j) >= rejectedAt || grid.mean(j) < lower || grid.mean(j) > upper;
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public Probe probe(Place place) {
        return new Probe() {
            private final Candidates single = new Candidates(1, rules, settings);
            private double mean = Double.NaN;
            private double logWealth;
            private int seen;

            @Override
            public double logWealth(double m) {
                if (m != mean) {
                    mean = m;
                    single.reset(m, m);
                    logWealth = 0;
                    seen = 0;
                }
                for (; seen < history.size(); seen++) {
                    single.play(history.get(seen), 0, 1);
                    logWealth += Math.log(single.collect(0));
                }
                return isImpossible(m) ? Double.POSITIVE_INFINITY : logWealth;
            }
        };
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
        first = (int) state.whole("first", first);
        last = (int) state.whole("last", last);
        grid.exchange(state.within("grid"), history);
    }
}
