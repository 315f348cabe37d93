package org.csbench.internal.math.engine.hindsight;

import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.numerics.Hill;
import org.csbench.internal.math.summaries.Moments;
import org.csbench.internal.math.summaries.Sample;
import org.csbench.spi.State;

/** The best constant bet in hindsight: the λ that maximises G(λ) = Σ log(1 + λ(y−m)) within limits. */
public final class BestBet implements Hill {
    /** Once Newton's decrement squared is below this, the next iterate is right to its square. */
    private static final double CONVERGED = 1e-8;

    private static final double ROUNDING = 1e-24; // A decrement squared that rounding alone can give.

    private final Sample sample;
    private final Moments moments = new Moments(4);
    private final double[] sums = new double[5];
    private final Sample.Slopes slopes = new Sample.Slopes();
    private double m;
    private double sign; // The direction of the bet: that of the sample mean from m.

    /** The stake is measured as a share of the largest safe bet, which is 1/reach. */
    private double reach;

    private double share;
    /** √Σ(y−m)² at the m last solved. */
    public double rootSquares;

    /** Newton's step from the share last measured. */
    private double newton;

    private boolean allInTried;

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
            // Two guesses: the bet that is best for two moments, and the one that is best for binary data.
            double quadratic = Math.abs(sums[1]) / sums[2] * (reach / unit);
            double binary = Math.abs(sums[1]) / sums[0] * (unit / (1 - reach + Double.MIN_NORMAL));
            double limit = Math.min(greatestShare, greatestSize * reach);
            allInTried = false;
            share = climb(Math.max(quadratic, binary), 0, limit);
            if (share < limit && !Double.isNaN(newton)) {
                share = Math.max(0, Math.min(Math.nextDown(limit), share + newton));
            }
        }
        return bet();
    }

    @Override
    public double measure(double stake) {
        sample.slopes(payoff(stake, 0), payoff(stake, 1), m, sign / reach, slopes);
        newton = slopes.gradient / slopes.curvature;
        allInTried |= stake == 1;
        return slopes.gradient;
    }

    /** R70's prior needs a tiny bet to relative precision too, until the gradient is mere rounding. */
    @Override
    public boolean isNearTop(double stake) {
        return !(slopes.gradient * newton > (newton * newton < CONVERGED * stake * stake ? CONVERGED : ROUNDING));
    }

    /** Once the all-in bet is known to be too large, this divides out the pole there, to which plain steps crawl. */
    @Override
    public double newtonFrom(double stake) {
        return stake + (allInTried ? newton / (1 + newton / (1 - stake)) : newton);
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
