package org.csbench.internal.math.engine.hindsight;

import org.csbench.internal.math.summaries.Sample;
import org.csbench.internal.math.summaries.Sketch;

/**
 * The best constant bets against some fixed means, at every step, with few passes over the sample.
 *
 * <p>The best λ is the root of g(λ) = Σu, where u = (y−m)/(1 + λ(y−m)). A {@link Bracket} keeps g and H = Σu² = −g′ up
 * to date at a bet on each side of the root, and reads the root off Hermite's cubic for λ in terms of g.
 */
public final class BestBets {
    /**
     * Over a width w the cubic errs by about w⁴U³/16, where U is the greatest |u|. That moves a log wealth near its
     * threshold by some 3√H times as much. So a bracket serves while w⁴U³√H is under this, which makes that 2e-6.
     */
    private static final double GREATEST_STRAIN = 1e-5;

    /** A new bracket has this share of the greatest width, since U and H grow. */
    private static final double ROOM = 0.8;

    private final Sample sample = new Sketch();
    private final BestBet best = new BestBet(sample);
    private final double caution;
    private double last;
    private double least = 1;
    private double greatest;

    /** No bet stakes more than this share of the largest safe one. */
    public BestBets(double caution) {
        this.caution = caution;
    }

    public void observe(double y) {
        best.observe(y);
        last = y;
        least = y < least ? y : least;
        greatest = y > greatest ? y : greatest;
    }

    public Bracket against(double m) {
        return new Bracket(m);
    }

    /** Follows the best bet against one mean. It is cheap if it is asked at every step. */
    public final class Bracket {
        public double bet;

        /** dλ/dm, which is −λ² − t/H by differentiating g = 0. It is NaN for a bet that is clipped, or 0. */
        public double slope;

        private final double m;
        private final double leastBet;
        private final double greatestBet;
        private final Sample.Slopes atLow = new Sample.Slopes();
        private final Sample.Slopes atHigh = new Sample.Slopes();
        private double low;
        private double high;

        /** Uw, and the observations that the sums hold. */
        private double reach;

        private long count = Long.MIN_VALUE;

        private Bracket(double m) {
            this.m = m;
            leastBet = caution / (m - 1);
            greatestBet = caution / m;
        }

        public void update() {
            if (!(count == best.count() - 1 && follow())) {
                solve();
            }
            count = best.count();
        }

        /** Takes the last observation, and tells whether the bracket still gives the bet. */
        private boolean follow() {
            // The sums are in units of the width, so that tiny data do not underflow.
            double width = high - low;
            double excess = last - m;
            double lowRatio = width * excess / (1 + low * excess);
            double highRatio = width * excess / (1 + high * excess);
            atLow.include(1, lowRatio);
            atHigh.include(1, highRatio);
            reach = Math.abs(lowRatio) > reach ? Math.abs(lowRatio) : reach;
            if (!(atHigh.gradient < 0 && atLow.gradient > 0)) {
                bet = atHigh.gradient < 0 ? low : high;
                slope = Double.NaN;
                return width > 0 && (bet == low ? low == leastBet : high == greatestBet);
            }

            double span = atLow.gradient - atHigh.gradient;
            double x = atLow.gradient / span;
            double lowSlope = span / atLow.curvature;
            double highSlope = span / atHigh.curvature;
            double square = 3 - 2 * lowSlope - highSlope;
            double cube = lowSlope + highSlope - 2;
            bet = low + width * x * (lowSlope + x * (square + x * cube));
            slope = -bet * bet - best.count() * width * width * (lowSlope + x * (2 * square + 3 * x * cube)) / span;
            double cubed = reach * reach * reach;
            return cubed * cubed * atLow.curvature < GREATEST_STRAIN * GREATEST_STRAIN;
        }

        /** Solves on the sample, and lays the bracket about the result. */
        private void solve() {
            bet = best.solve(m, caution, Double.POSITIVE_INFINITY);
            boolean inner = best.share() > 0 && best.share() < caution;
            slope = inner ? -bet * bet - best.count() / best.curvature() : Double.NaN;

            double most = Math.max(Math.abs(ratio(least)), Math.abs(ratio(greatest)));
            double half = ROOM / 2 * Math.sqrt(Math.sqrt(GREATEST_STRAIN * most / Math.sqrt(best.curvature()))) / most;
            low = half < Double.POSITIVE_INFINITY ? Math.max(leastBet, bet - half) : bet;
            high = half < Double.POSITIVE_INFINITY ? Math.min(greatestBet, bet + half) : bet;
            reach = most * (high - low);
            sample.slopes(1 - low * m, 1 + low * (1 - m), m, high - low, atLow);
            sample.slopes(1 - high * m, 1 + high * (1 - m), m, high - low, atHigh);
        }

        private double ratio(double y) {
            return (y - m) / (1 + bet * (y - m));
        }
    }
}
