package org.csbench.internal.numerics;

import java.util.Arrays;

/** A running sum of terms log(factor) + times·log(1 + ratio·e), as a Taylor series in e on [−1,1]. */
public final class LogSeries {
    /** The greatest ratio allowed. Twelve terms then err by 8e-16. */
    public static final double GREATEST_RATIO = 1.0 / 12;

    static final int ORDER = 12;

    /** Below these ratios, four and eight terms err no more. */
    private static final double SMALL = 1e-3;

    private static final double MODERATE = 0.025;

    private final LogProduct product = new LogProduct();

    /** The sums of times·ratio^k, for k from 1. */
    private final double[] sums = new double[ORDER];

    /** The logarithm of the product, or NaN until it is next needed. */
    private double constant;

    static int termsFor(double ratio) {
        return ratio > MODERATE ? ORDER : ratio > SMALL ? 8 : 4;
    }

    public void clear() {
        Arrays.fill(sums, 0);
        product.clear();
        constant = 0;
    }

    /** Adds log(value + change·e). */
    public void multiply(double value, double change) {
        add(value, change / value, 1);
    }

    /** Adds log(numerator / (value + change·e)). */
    public void divide(double numerator, double value, double change) {
        double inverse = 1 / value;
        add(numerator * inverse, change * inverse, -1);
    }

    private void add(double factor, double ratio, double times) {
        product.multiply(factor);
        constant = Double.NaN;
        addSeries(ratio, times);
    }

    /** Adds times·log(1 + ratio·e). */
    private void addSeries(double ratio, double times) {
        double[] s = sums;
        double square = ratio * ratio;
        double first = times * ratio;
        double second = times * square;
        double third = first * square;
        double fourth = second * square;
        s[3] += fourth;
        s[2] += third;
        s[1] += second;
        s[0] += first;
        if (square > SMALL * SMALL) {
            double lift = square * square;
            s[7] += fourth * lift;
            s[6] += third * lift;
            s[5] += second * lift;
            s[4] += first * lift;
            if (square > MODERATE * MODERATE) {
                lift *= lift;
                s[11] += fourth * lift;
                s[10] += third * lift;
                s[9] += second * lift;
                s[8] += first * lift;
            }
        }
    }

    public double at(double e) {
        if (Double.isNaN(constant)) {
            constant = product.log();
        }
        double[] s = sums;
        double e2 = e * e;
        double e4 = e2 * e2;
        double high = s[8] * (1.0 / 9) - e * s[9] * 0.1 + e2 * (s[10] * (1.0 / 11) - e * s[11] * (1.0 / 12));
        double middle = s[4] * 0.2 - e * s[5] * (1.0 / 6) + e2 * (s[6] * (1.0 / 7) - e * s[7] * 0.125);
        double low = s[0] - e * s[1] * 0.5 + e2 * (s[2] * (1.0 / 3) - e * s[3] * 0.25);
        return constant + e * (low + e4 * (middle + e4 * high));
    }
}
