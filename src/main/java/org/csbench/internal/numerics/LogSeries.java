package org.csbench.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A running sum of log(value + change·e), as a Taylor series in e on [−1,1].
 *
 * <p>Every term must have |change| ≤ value/2, and is expanded as far as rounding can tell.
 */
public final class LogSeries {
    /** A ratio of ½ falls below {@link #NEGLIGIBLE} in this many terms. */
    static final int MOST_TERMS = 50;

    static final double NEGLIGIBLE = 1e-15;

    private static final double[] INVERSES =
            IntStream.rangeClosed(1, MOST_TERMS).mapToDouble(k -> 1.0 / k).toArray();

    private final double[] powerSums = new double[MOST_TERMS];
    private final LogProduct product = new LogProduct();
    private int terms;

    public void clear() {
        Arrays.fill(powerSums, 0);
        terms = 0;
        product.clear();
    }

    public void add(double value, double change) {
        product.multiply(value);
        double ratio = -change / value;
        int k = 0;
        for (double power = ratio; Math.abs(power) > NEGLIGIBLE && k < MOST_TERMS; power *= ratio) {
            powerSums[k++] += power;
        }
        terms = Math.max(terms, k);
    }

    public double at(double e) {
        double series = 0;
        for (int k = terms - 1; k >= 0; k--) {
            series = (series + powerSums[k] * INVERSES[k]) * e;
        }
        return product.log() - series;
    }
}
