package org.csbench.internal.math.engine.portfolio;

import java.util.Arrays;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.State;

/**
 * A portfolio's wealth near one mean, as a trapezoid sum over constant bettors.
 *
 * <p>A node holds fixed amounts of the two assets, so its growth on the data does not depend on m. Moving m changes
 * only the price of those amounts. The nodes are laid out again from the sketch when they no longer fit the integrand.
 */
final class BetGrid {
    private static final int CAPACITY = 1024; // Ten times the usual need, so only a fault reaches it.
    private static final double NEGLIGIBLE_EDGE = 1e-10; // What is cut off stays under the 1e-8 margin.
    private static final double PEAK_DRIFT = Math.exp(-2); // The middle node may be two σ off the peak.
    private static final double FOLD_BELOW = 1e-50; // Leaves room for eight payoffs between checks.
    private static final double MEAN_DRIFT = 0.25; // In logit m; the prices stay well conditioned.
    private static final double STREAM_GROWTH = 1.5; // The peak narrows as 1/√t, so by a fifth.

    private final Market market;
    private final BetaPrior prior;
    private final double logNormaliser;
    private final SketchedStream stream;
    private final NodeLayout layout;

    // Node j pays at0·(1−y) + at1·y. Its weighted wealth at the anchor is exp(logWeight + logGrowth) · pending.
    private double[] at0 = new double[64];
    private double[] at1 = new double[64];
    private double[] logWeight = new double[64]; // The rule's weight times the prior's density.
    private double[] logGrowth = new double[64];
    private double[] pending = new double[64]; // The payoffs not yet folded into logGrowth.
    private double[] terms = new double[64]; // Scratch: the wealths at m, over exp(logScale).
    private int size;
    private int origin; // The node that was laid on the peak.
    private double anchor = Double.NaN; // The m at which each node cost 1.
    private double peak; // In z; it starts the next layout's search.
    private double sharpestResolved;
    private long laidOutAt; // The step of the layout.
    private long seen; // The step that the nodes have reached.

    private double sum; // With the next three, what sumTerms found.
    private double logScale;
    private double meanBet;
    private double meanSquareBet;

    BetGrid(Portfolio portfolio, SketchedStream stream) {
        market = portfolio.market();
        prior = portfolio.prior();
        logNormaliser = prior.logNormaliser();
        this.stream = stream;
        layout = new NodeLayout(portfolio, stream);
    }

    /** Adds this portfolio's wealth at m to a mixture. */
    void evaluate(double m, BetSpread mixture) {
        boolean near = Math.abs(m - anchor) < MEAN_DRIFT * anchor * (1 - anchor);
        if (!(near && stream.count() <= STREAM_GROWTH * laidOutAt && catchUp() && sumFits(m))) {
            layOut(m);
            sumTerms(m);
        }
        double logPriorShift = m == anchor
                ? 0
                : prior.a() * Math.log(market.first(m) / market.first(anchor))
                        + prior.b() * Math.log(market.second(m) / market.second(anchor));
        mixture.include(
                logScale + Math.log(sum) + logPriorShift - logNormaliser,
                meanBet,
                meanSquareBet,
                bet(0, m),
                bet(size - 1, m));
    }

    private double bet(int j, double m) {
        return (at1[j] - at0[j]) / (at0[j] * (1 - m) + at1[j] * m);
    }

    private void layOut(double m) {
        layout.plan(m, peak);
        anchor = m;
        peak = layout.peak;
        sharpestResolved = layout.sharpestResolved();
        laidOutAt = stream.count();
        seen = laidOutAt;
        size = 0;
        double floor = append(0) - NodeLayout.DEPTH;
        extend(-1, floor);
        origin = size - 1;
        for (int j = 0; j < size / 2; j++) {
            swap(at0, j, origin - j);
            swap(at1, j, origin - j);
            swap(logWeight, j, origin - j);
            swap(logGrowth, j, origin - j);
        }
        extend(1, floor);
        Arrays.fill(pending, 0, size, 1);
    }

    private void extend(int direction, double floor) {
        for (int k = direction; append(k) > floor; k += direction) {
            if (size == CAPACITY) {
                throw new IllegalStateException("the wealth at m = " + anchor + " needs too many quadrature nodes");
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    private double append(int k) {
        if (size == at0.length) {
            resize(2 * size);
        }
        double z = layout.position(k);
        double share = NodeLayout.share(z);
        double rest = NodeLayout.share(-z);
        int j = size++;
        at0[j] = market.payoff(share, rest, anchor, 0);
        at1[j] = market.payoff(share, rest, anchor, 1);
        logWeight[j] = layout.logWeight(k, z);
        logGrowth[j] = stream.sketch.logGrowth(at0[j], at1[j]);
        return logWeight[j] + logGrowth[j];
    }

    private void resize(int length) {
        at0 = Arrays.copyOf(at0, length);
        at1 = Arrays.copyOf(at1, length);
        logWeight = Arrays.copyOf(logWeight, length);
        logGrowth = Arrays.copyOf(logGrowth, length);
        pending = Arrays.copyOf(pending, length);
        terms = new double[length];
    }

    /** Brings every node up to the present step; false if a payoff is too large to multiply in. */
    private boolean catchUp() {
        long count = stream.count();
        if (count - seen > SketchedStream.RECENT) {
            for (int j = 0; j < size; j++) {
                logGrowth[j] = stream.sketch.logGrowth(at0[j], at1[j]);
                pending[j] = 1;
            }
            seen = count;
        }
        while (seen < count) {
            long stop = Math.min(count, seen + 8);
            for (; seen < stop; seen++) {
                double y = stream.value(seen);
                for (int j = 0; j < size; j++) {
                    pending[j] *= at0[j] * (1 - y) + at1[j] * y;
                }
            }
            for (int j = 0; j < size; j++) {
                if (!(pending[j] > FOLD_BELOW && pending[j] < 1 / FOLD_BELOW) && !fold(j)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean fold(int j) {
        logGrowth[j] += Math.log(pending[j]);
        pending[j] = 1;
        return logGrowth[j] < Double.POSITIVE_INFINITY;
    }

    /** Sums the terms, and tells whether the peak is still in the middle, resolved, and negligible at both edges. */
    private boolean sumFits(double m) {
        double greatest = sumTerms(m);
        double middle = terms[origin];
        return middle > PEAK_DRIFT * greatest
                && Math.max(terms[0], terms[size - 1]) < NEGLIGIBLE_EDGE * sum
                && Math.log(middle / terms[origin - 1] * (middle / terms[origin + 1])) < sharpestResolved;
    }

    /** Returns the greatest term. */
    private double sumTerms(double m) {
        // The prior's density in z depends on m through the same price as the wealth does.
        double exponent = stream.count() + prior.a() + prior.b();
        double moved = m - anchor;
        for (int j = 0; j < size; j++) {
            terms[j] = logWeight[j] + logGrowth[j] - exponent * Logs.log1p((at1[j] - at0[j]) * moved);
        }
        logScale = terms[origin] + Math.log(pending[origin]);
        double total = 0;
        double betTotal = 0;
        double squareTotal = 0;
        double greatest = 0;
        for (int j = 0; j < size; j++) {
            double term = pending[j] * Math.exp(terms[j] - logScale);
            terms[j] = term;
            total += term;
            double bet = bet(j, m);
            betTotal += term * bet;
            squareTotal += term * bet * bet;
            greatest = term > greatest ? term : greatest;
        }
        sum = total;
        meanBet = betTotal / total;
        meanSquareBet = squareTotal / total;
        return greatest;
    }

    void exchange(State state) {
        size = (int) state.whole("nodes", size);
        at0 = state.numbers("payoff-at-0", at0, size);
        resize(at0.length);
        state.numbers("payoff-at-1", at1, size);
        state.numbers("log-weight", logWeight, size);
        state.numbers("log-growth", logGrowth, size);
        state.numbers("pending", pending, size);
        origin = (int) state.whole("origin", origin);
        anchor = state.number("anchor", anchor);
        peak = state.number("peak", peak);
        sharpestResolved = state.number("sharpest-resolved", sharpestResolved);
        laidOutAt = state.whole("laid-out-at", laidOutAt);
        seen = state.whole("seen", seen);
    }
}
