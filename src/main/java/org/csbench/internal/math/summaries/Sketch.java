package org.csbench.internal.math.summaries;

import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.spi.State;

/**
 * A summary of a stream, in bounded memory, that gives the growth of any constant bet to 4e-14 for each observation.
 *
 * <p>Exact 0s and 1s are counted and other values go into {@link Bins}. Mineiro (arXiv 2210.11133) sketches a different
 * supermartingale in a like way.
 */
public final class Sketch implements Sample {
    /** The bound on the error of a log growth, for each observation. */
    public static final double ERROR = 4e-14;

    /** Skewed data spread over hundreds of octaves below this, which most bets cannot tell apart. */
    private static final double DUST = 0x1p-36;

    /** Taking the dust at its mean errs by at most half the square of this for each value. */
    private static final double DUST_VARIATION = 2e-7;

    private final Bins bins = new Bins();
    private final Bins dustBins = new Bins();
    private long zeros;
    private long ones;
    private long dust;
    private double dustSum;

    @Override
    public void add(double y) {
        double complement = 1 - y;
        if (y >= DUST && complement > 0) {
            // The lesser of the two by their bits, since a branch on the data would be mispredicted.
            long bits = Double.doubleToRawLongBits(y);
            long surplus = Double.doubleToRawLongBits(complement) - bits;
            bins.add(bits + (surplus & (surplus >> 63)), (int) (surplus >>> 63));
        } else if (complement == 0) {
            ones++;
        } else if (y < Double.MIN_NORMAL) {
            zeros++;
        } else {
            dustBins.add(Double.doubleToRawLongBits(y), 0);
            dust++;
            dustSum += y;
        }
    }

    public long count() {
        return zeros + ones + dust + bins.count();
    }

    @Override
    public double logGrowth(double at0, double at1) {
        double total = bins.logGrowth(at0, at1) + repeated(zeros, at0) + repeated(ones, at1);
        if (dust == 0) {
            return total;
        }
        return total
                + (blursDust(at0, at1)
                        ? repeated(dust, at0 + (at1 - at0) * dustSum / dust)
                        : dustBins.logGrowth(at0, at1));
    }

    @Override
    public void slopes(double at0, double at1, double m, double unit, Slopes out) {
        out.gradient = 0;
        out.curvature = 0;
        out.include(zeros, -unit * m / at0);
        out.include(ones, unit * (1 - m) / at1);
        bins.addSlopes(at0, at1, m, unit, out);
        if (dust > 0 && blursDust(at0, at1) && m > DUST / DUST_VARIATION) {
            double mean = dustSum / dust;
            out.include(dust, unit * (mean - m) / (at0 + (at1 - at0) * mean));
        } else {
            dustBins.addSlopes(at0, at1, m, unit, out);
        }
    }

    private static boolean blursDust(double at0, double at1) {
        return Math.abs(at1 - at0) * DUST < DUST_VARIATION * at0;
    }

    private static double repeated(long count, double payoff) {
        return count == 0 ? 0 : count * Logarithm.of(payoff);
    }

    @Override
    public void exchange(State state) {
        zeros = state.whole("zeros", zeros);
        ones = state.whole("ones", ones);
        dust = state.whole("dust", dust);
        dustSum = state.number("dust-sum", dustSum);
        bins.exchange(state, "bins");
        dustBins.exchange(state, "dust-bins");
    }
}
