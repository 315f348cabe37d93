package org.csbench.internal.math.summaries;

import org.csbench.spi.State;

/**
 * Power sums of a stream up to a fixed order, from which the sums about any point follow.
 *
 * <p>They are kept about a recent mean, since raw sums lose all their digits on concentrated data, and in units of the
 * greatest value, so that tiny data do not underflow.
 */
public final class Moments {
    private final double[] sums;
    private long count;
    private double centre;
    private double unit = Double.MIN_NORMAL;
    private double perUnit = 1 / Double.MIN_NORMAL;

    public Moments(int order) {
        sums = new double[order + 1];
    }

    public void add(double y) {
        if (y > unit) {
            double larger = Math.scalb(2.0, Math.getExponent(y));
            rescale(sums, unit / larger);
            unit = larger;
            perUnit = 1 / larger;
        }
        if (count == 0) {
            centre = y;
        }
        double offset = (y - centre) * perUnit;
        double power = 1;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += power;
            power *= offset;
        }
        count++;
        if ((count & (count - 1)) == 0) {
            double mean = mean();
            shift(sums, (centre - mean) * perUnit);
            centre = mean;
        }
    }

    public long count() {
        return count;
    }

    public int order() {
        return sums.length - 1;
    }

    public double mean() {
        return centre + unit * sums[1] / count;
    }

    /** Sets {@code out[k]} to Σ((y − m)/u)^k, and returns the unit u. */
    public double about(double m, double[] out) {
        double larger = Math.max(unit, m);
        System.arraycopy(sums, 0, out, 0, sums.length);
        if (larger > unit) {
            rescale(out, unit / larger);
        }
        shift(out, (centre - m) / larger);
        return larger;
    }

    private static void rescale(double[] sums, double factor) {
        double power = 1;
        for (int k = 0; k < sums.length; k++) {
            sums[k] *= power;
            power *= factor;
        }
    }

    /** Turns the sums of x^k into those of (x + by)^k, by Pascal's triangle. */
    private static void shift(double[] sums, double by) {
        for (int row = 1; row < sums.length; row++) {
            for (int k = sums.length - 1; k >= row; k--) {
                sums[k] += by * sums[k - 1];
            }
        }
    }

    public void exchange(State state) {
        count = state.whole("count", count);
        centre = state.number("centre", centre);
        unit = state.number("unit", unit);
        perUnit = 1 / unit;
        state.numbers("power-sums", sums, sums.length);
    }
}
