package org.csbench.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A running sum of log(value + change·e), as a Taylor series in e on [−1,1].
 *
 * <p>Every term must have |change| ≤ value/2, and is expanded as far as rounding can tell.
 */
public final class LogSeries {
    static final int MOST_TERMS = 50;
    static final double NEGLIGIBLE = 1e-15;
    static final double TINY = 1e-100;

    private static final double[] INVERSES =
            IntStream.rangeClosed(1, MOST_TERMS).mapToDouble(k -> 1.0 / k).toArray();

    private final double[] powerSums = new double[MOST_TERMS];
    private int terms;
    private double log;
    private double product = 1;

    public void clear() {
        Arrays.fill(powerSums, 0);
        terms = 0;
        log = 0;
        product = 1;
    }

    public void add(double value, double change) {
        double next = product * value;
        if (next > TINY && next < 1 / TINY) {
            product = next;
        } else {
            log += Math.log(product) + Math.log(value);
            product = 1;
        }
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
        return log + Math.log(product) - series;
    }
}
