package org.csbench.internal.math.numerics;

import java.util.Arrays;
import org.csbench.spi.State;

/**
 * The series log(1 + r·x) = r·x − r²x²/2 + r³x³/3 − …, summed over many r through the sums of their powers.
 *
 * <p>The static methods work on such sums wherever they are kept. An instance is a running sum of terms
 * log(factor) ± log(1 + ratio·e), for e in [−1,1].
 */
public final class LogSeries {
    /** The greatest ratio allowed. Twelve terms then err by 8e-16. */
    public static final double GREATEST_RATIO = 1.0 / 12;

    public static final int ORDER = 12;

    /** A plain sum of one repeated term gathers its rounding, so after so many terms it is set aside. */
    static final int TERMS_A_SETTLING = 1 << 14;

    private final LogProduct product = new LogProduct();

    /** The sums of times·ratio^k, for k from 1: since the last settling, and before it. */
    private final double[] sums = new double[ORDER];

    private final double[] settled = new double[ORDER];
    private int count;

    /** The logarithm of the product, or NaN until it is next needed. */
    private double constant;

    public void clear() {
        Arrays.fill(sums, 0);
        Arrays.fill(settled, 0);
        count = 0;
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
        addPowers(sums, 0, ORDER, ratio, times);
        if (++count % TERMS_A_SETTLING == 0) {
            settle(sums, settled);
        }
    }

    static void settle(double[] recent, double[] settled) {
        Arrays.setAll(settled, i -> settled[i] + recent[i]);
        Arrays.fill(recent, 0);
    }

    /** Adds times·ratio^p, for p from 1, to the sums from an index. There are 8 or 12 terms. */
    public static void addPowers(double[] sums, int from, int terms, double ratio, double times) {
        double square = ratio * ratio;
        double first = times * ratio;
        double second = times * square;
        double third = first * square;
        double fourth = second * square;
        addFour(sums, from, first, second, third, fourth);
        double lift = square * square;
        addFour(sums, from + 4, first * lift, second * lift, third * lift, fourth * lift);
        if (terms > 8) {
            lift *= lift;
            addFour(sums, from + 8, first * lift, second * lift, third * lift, fourth * lift);
        }
    }

    private static void addFour(double[] sums, int from, double first, double second, double third, double fourth) {
        sums[from + 3] += fourth;
        sums[from + 2] += third;
        sums[from + 1] += second;
        sums[from] += first;
    }

    /** What the sum of the p-th powers is multiplied by in that series. */
    static double weight(int p, double x) {
        double power = -1;
        for (int i = 0; i < p; i++) {
            power *= -x;
        }
        return power / p;
    }

    /** The derivative of {@link #at} in x, Σ times·λ with λ = ratio/(1 + ratio·x). */
    public static double slopeAt(double[] s, int from, double x) {
        double x2 = x * x;
        double sum = 0;
        for (int i = from + ORDER - 4; i >= from; i -= 4) {
            sum = s[i] - x * s[i + 1] + x2 * (s[i + 2] - x * s[i + 3] + x2 * sum);
        }
        return sum;
    }

    /** Σ times·λ², from the powers up to the seventh. */
    public static double bendAt(double[] s, int from, double x) {
        double x2 = x * x;
        double high = 5 * s[from + 5] - 6 * x * s[from + 6];
        return s[from + 1] - 2 * x * s[from + 2] + x2 * (3 * s[from + 3] - 4 * x * s[from + 4] + x2 * high);
    }

    /** Σ times·log(1 + ratio·x), from those sums. */
    public static double at(double[] s, int from, int terms, double x) {
        double x2 = x * x;
        double x4 = x2 * x2;
        double sum = fourTerms(s, from + 4, 5, x);
        if (terms > 8) {
            sum += x4 * fourTerms(s, from + 8, 9, x);
        }
        return x * (fourTerms(s, from, 1, x) + x4 * sum);
    }

    /** The terms from the odd power p, over x^p. Each p is a constant, so no division is left to run. */
    private static double fourTerms(double[] s, int i, int p, double x) {
        double low = s[i] * (1.0 / p) - x * (s[i + 1] * (1.0 / (p + 1)));
        return low + x * x * (s[i + 2] * (1.0 / (p + 2)) - x * (s[i + 3] * (1.0 / (p + 3))));
    }

    public double at(double e) {
        if (Double.isNaN(constant)) {
            constant = product.log();
        }
        return constant + at(settled, 0, ORDER, e) + at(sums, 0, ORDER, e);
    }

    public void exchange(State state) {
        product.exchange(state);
        state.numbers("sums", sums, ORDER);
        state.numbers("settled", settled, ORDER);
        count = (int) state.whole("terms", count);
        constant = Double.NaN;
    }
}
