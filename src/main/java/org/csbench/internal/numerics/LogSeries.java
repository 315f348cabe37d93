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
        addPowers(sums, 0, termsFor(Math.abs(ratio)), ratio, times);
    }

    /** Adds times·ratio^p, for p from 1, to the sums from an index. There are 4, 8 or 12 terms. */
    public static void addPowers(double[] sums, int from, int terms, double ratio, double times) {
        double square = ratio * ratio;
        double first = times * ratio;
        double second = times * square;
        double third = first * square;
        double fourth = second * square;
        addFour(sums, from, first, second, third, fourth);
        if (terms > 4) {
            double lift = square * square;
            addFour(sums, from + 4, first * lift, second * lift, third * lift, fourth * lift);
            if (terms > 8) {
                lift *= lift;
                addFour(sums, from + 8, first * lift, second * lift, third * lift, fourth * lift);
            }
        }
    }

    private static void addFour(double[] sums, int from, double first, double second, double third, double fourth) {
        sums[from + 3] += fourth;
        sums[from + 2] += third;
        sums[from + 1] += second;
        sums[from] += first;
    }

    /** Its derivative in x, Σ times·λ with λ = ratio/(1 + ratio·x), from eight terms. */
    public static double slopeAt(double[] s, int from, double x) {
        double x2 = x * x;
        double high = s[from + 4] - x * s[from + 5] + x2 * (s[from + 6] - x * s[from + 7]);
        return s[from] - x * s[from + 1] + x2 * (s[from + 2] - x * s[from + 3] + x2 * high);
    }

    /** Σ times·λ², from four terms. */
    public static double bendAt(double[] s, int from, double x) {
        return s[from + 1] - 2 * x * s[from + 2] + x * x * (3 * s[from + 3] - 4 * x * s[from + 4]);
    }

    /** Σ times·log(1 + ratio·x), from those sums. */
    public static double at(double[] s, int from, int terms, double x) {
        double x2 = x * x;
        double rest = 0;
        if (terms > 8) {
            rest = s[from + 8] * (1.0 / 9)
                    - x * (s[from + 9] * 0.1)
                    + x2 * (s[from + 10] * (1.0 / 11) - x * (s[from + 11] * (1.0 / 12)));
        }
        if (terms > 4) {
            double middle = s[from + 4] * 0.2
                    - x * (s[from + 5] * (1.0 / 6))
                    + x2 * (s[from + 6] * (1.0 / 7) - x * (s[from + 7] * 0.125));
            rest = terms > 8 ? middle + x2 * x2 * rest : middle;
        }
        double low = s[from] - x * (s[from + 1] * 0.5) + x2 * (s[from + 2] * (1.0 / 3) - x * (s[from + 3] * 0.25));
        return x * (low + x2 * x2 * rest);
    }

    public double at(double e) {
        if (Double.isNaN(constant)) {
            constant = product.log();
        }
        return constant + at(sums, 0, ORDER, e);
    }
}
