package org.csbench.internal.engine.hindsight;

import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.numerics.Moments;
import org.csbench.internal.numerics.Sample;
import org.csbench.spi.State;

/** The best constant bet in hindsight: the λ that maximises G(λ) = Σ log(1 + λ(y−m)) within limits. */
public final class BestBet {
    /** Once Newton's decrement squared is below this, the next iterate is right to its square. */
    private static final double CONVERGED = 1e-8;

    private static final double ROUGHLY = 1e-5;

    private static final double ROUNDING = 1e-24; // A decrement squared that rounding alone can give.
    private static final int MOST_STEPS = 200;

    private final Sample sample;
    private final Moments moments = new Moments(4);
    private final double[] sums = new double[5];
    private final Sample.Slopes slopes = new Sample.Slopes();
    private double m;
    private double sign; // The direction of the bet: that of the sample mean from m.

    /** The stake is measured as a share of the largest safe bet, which is 1/reach. */
    private double reach;

    private double share;
    private double rootSquares;

    public BestBet(Sample sample) {
        this.sample = sample;
    }

    public void observe(double y) {
        sample.add(y);
        moments.add(y);
    }

    public long count() {
        return moments.count();
    }

    /** Finds the best λ against m, with |λ| at most {@code greatestSize} and that share of the largest safe bet. */
    public double solve(double m, double greatestShare, double greatestSize) {
        this.m = m;
        double unit = moments.about(m, sums);
        rootSquares = unit * Math.sqrt(Math.max(0, sums[2]));
        sign = Math.signum(sums[1]);
        reach = sign > 0 ? m : 1 - m;
        share = 0;
        if (sign != 0) {
            // Two guesses: the bet that is best for a few moments, and the one that is best for binary data.
            double series = Math.abs(seriesBet()) * (reach / unit);
            double binary = Math.abs(sums[1]) / sums[0] * (unit / (1 - reach + Double.MIN_NORMAL));
            share = climb(Math.max(series, binary), Math.min(greatestShare, greatestSize * reach), CONVERGED);
        }
        return bet();
    }

    /**
     * As {@link #solve}, from a guess that is not 0, and to five digits or more rather than eight. It measures the
     * sample once if the guess is good. NaN if the guess is on the wrong side of 0.
     */
    public double refine(double m, double greatestShare, double guess) {
        this.m = m;
        sign = Math.signum(moments.mean() - m);
        if (!(sign * guess > 0)) {
            return Double.NaN;
        }
        reach = sign > 0 ? m : 1 - m;
        share = climb(sign * guess * reach, greatestShare, ROUGHLY);
        return bet();
    }

    /** Solves S₁ − λS₂ + λ²S₃ − λ³S₄ = 0 while the higher terms are small, which saves a pass over the sample. */
    private double seriesBet() {
        double bet = sums[1] / sums[2];
        for (int round = 0; round < 3 && bet * bet * sums[4] < 0.1 * sums[2]; round++) {
            bet = sums[1] / (sums[2] - bet * (sums[3] - bet * sums[4]));
        }
        return bet;
    }

    private double climb(double guess, double limit, double converged) {
        double below = 0;
        double above = limit;
        boolean limitTried = false;
        double at = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!(at < above) && !limitTried && above == limit) {
                limitTried = true;
                measure(limit);
                if (slopes.gradient >= 0) {
                    return limit;
                }
            }
            if (!(at > below && at < above)) {
                at = (below + above) / 2;
            }
            measure(at);
            double gradient = slopes.gradient;
            double newton = gradient / slopes.curvature;
            // R70's prior needs a tiny bet to relative precision too, until the gradient is mere rounding.
            boolean settled = !(gradient * newton > (newton * newton < converged * at * at ? converged : ROUNDING));
            if (settled || above - below < 4 * Math.ulp(above)) {
                return Double.isNaN(newton) ? at : Math.max(below, Math.min(above, at + newton));
            }
            if (gradient > 0) {
                below = at;
            } else {
                above = at;
            }
            // Once the all-in bet is known to be too large, divide out the pole there, to which plain steps crawl.
            at += limitTried && limit == 1 ? newton / (1 + newton / (1 - at)) : newton;
        }
        return below;
    }

    private void measure(double stake) {
        sample.slopes(payoff(stake, 0), payoff(stake, 1), m, sign / reach, slopes);
    }

    private double payoff(double stake, int y) {
        return (y == 1) == (sign > 0) ? 1 - stake + stake / reach : 1 - stake;
    }

    /** The λ last found. */
    public double bet() {
        return sign * share / reach;
    }

    /** The λ last found, as a share of the largest safe bet in its direction. */
    public double share() {
        return share;
    }

    /** G at the λ last found. */
    public double growth() {
        return share == 0 ? 0 : Math.max(0, sample.logGrowth(payoff(share, 0), payoff(share, 1)));
    }

    /** √Σ(y−m)² at the m last solved. */
    public double rootSquares() {
        return rootSquares;
    }

    /** H = −G''(λ*), to about 1e-4: it was measured that near to λ* in its own norm, and −G is self-concordant. */
    public double curvature() {
        return share == 0 ? 0 : slopes.curvature * reach * reach;
    }

    /**
     * Allows the D for which the best growth, plus {@code extraSlope·|D|} in the direction of the bet, rises by less
     * than the gap. By self-concordance it rises by at most λ*·D + D²/H while |D| ≤ √H/2, where H = −G''(λ*).
     */
    public void allow(double gap, double extraSlope, Allowance allowance) {
        double curvature = 0.999 * curvature();
        if (gap > 0 && curvature > 0) {
            allowance.setQuadratic(bet() + sign * extraSlope, 1 / curvature, gap);
            allowance.limit(Math.min(Math.sqrt(curvature) / 2, Math.abs(bet()) * curvature / 2));
        }
    }

    public void exchange(State state) {
        sample.exchange(state.within("sample"));
        moments.exchange(state.within("moments"));
    }
}
