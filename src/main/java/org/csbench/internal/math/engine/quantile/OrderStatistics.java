package org.csbench.internal.math.engine.quantile;

import org.csbench.Side;
import org.csbench.spi.State;

/**
 * The running intersection of [Y_(A), Y_(B+1)]. An endpoint only moves inwards, so values outside the standing interval
 * matter only as counts, and memory grows about as √t.
 */
public final class OrderStatistics implements SampleQuantile {
    /** So many distinct values are kept beyond each end, to give the estimate if it strays. */
    private static final int MARGIN = 128;

    /**
     * Where no endpoint limits what is kept, it is the ranks within this many √t of tp, which is sixteen standard
     * deviations at least. A bound that drift would carry further stops there, and so errs outwards.
     */
    private static final double REACH = 8;

    private final Ranks ranks;
    private final double p;
    private final Side side;
    private final SortedWindow window = new SortedWindow();
    private long count;
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;
    private long atMostLower;
    private long atLeastUpper;

    public OrderStatistics(Ranks ranks, double p, Side side) {
        this.ranks = ranks;
        this.p = p;
        this.side = side;
    }

    /** One that only follows the sample quantile. */
    public static OrderStatistics forEstimate(double p) {
        Ranks wide = new Radii(p) {
            @Override
            public void advance(long t) {
                double reach = REACH * Math.sqrt((double) t);
                set(t, reach, reach);
            }
        };
        return new OrderStatistics(wide, p, Side.BOTH);
    }

    @Override
    public void observe(double value) {
        // Adding 0 makes −0 equal to 0 in a binary search.
        double y = value + 0.0;
        count++;
        atMostLower += y <= lower ? 1 : 0;
        atLeastUpper += y >= upper ? 1 : 0;
        window.add(y);
        if (lower <= upper) {
            ranks.advance(count);
            if (atMostLower < ranks.least()) {
                raiseLower();
            }
            if (atLeastUpper < count - ranks.greatest()) {
                dropUpper();
            }
        }
        if (window.isFull()) {
            forget();
        }
    }

    private void raiseLower() {
        for (int next = window.placeOf(lower) + 1; next < window.size() && atMostLower < ranks.least(); next++) {
            lower = window.value(next);
            atMostLower += window.count(next);
        }
    }

    private void dropUpper() {
        for (int next = window.placeOf(upper) - 1; next >= 0 && atLeastUpper < count - ranks.greatest(); next--) {
            upper = window.value(next);
            atLeastUpper += window.count(next);
        }
    }

    private void forget() {
        double reach = REACH * Math.sqrt((double) count);
        int first = window.placeOfRank((double) count * p - reach);
        int last = window.placeOfRank((double) count * p + reach);
        if (lower <= upper) {
            first = side == Side.UPPER ? Math.min(first, window.placeOf(upper)) : window.placeOf(lower);
            last = side == Side.LOWER ? Math.max(last, first) : window.placeOf(upper);
        }
        window.keep(first - MARGIN, last + MARGIN);
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public double estimate() {
        int place = window.placeOfRank(SampleQuantile.rank(count, p));
        return place >= 0 && place < window.size() ? window.value(place) : Double.NaN;
    }

    @Override
    public double lower() {
        return lower <= upper ? lower : Double.NaN;
    }

    @Override
    public double upper() {
        return lower <= upper ? upper : Double.NaN;
    }

    @Override
    public void exchange(State state) {
        count = state.whole("count", count);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
        atMostLower = state.whole("at-most-lower", atMostLower);
        atLeastUpper = state.whole("at-least-upper", atLeastUpper);
        window.exchange(state.within("window"));
        ranks.exchange(state.within("ranks"));
    }
}
