package org.csbench.internal.math.numerics;

import java.util.Arrays;

/**
 * A row of {@link LogSeries} that take their terms together. Each power has its own array, and each loop is short enough
 * for the JIT to vectorise.
 */
public final class LogSeriesRow {
    private static final double TINY = 1e-100;

    /** The next terms, which the caller sets. The factors must be monotone. */
    public final double[] factors;

    public final double[] ratios;

    private final double[][] sums;
    private final double[][] settled;
    private int count;
    private final double[] products;
    private final double[] exponents;

    /** The logarithms of the whole products, if they are current. */
    private final double[] constants;

    private boolean current;

    /** Bounds on the products. */
    private double least = 1;

    private double greatest = 1;

    private final double[] scratch;

    public LogSeriesRow(int size) {
        factors = new double[size];
        ratios = new double[size];
        sums = new double[LogSeries.ORDER][size];
        settled = new double[LogSeries.ORDER][size];
        products = new double[size];
        exponents = new double[size];
        constants = new double[size];
        scratch = new double[size];
        clear();
    }

    public void clear() {
        for (int p = 0; count > 0 && p < LogSeries.ORDER; p++) {
            Arrays.fill(sums[p], 0);
            Arrays.fill(settled[p], 0);
        }
        count = 0;

        Arrays.fill(products, 1);
        Arrays.fill(exponents, 0);
        least = 1;
        greatest = 1;
        current = false;
    }

    /** Adds log(factor) + times·log(1 + ratio·e) to each series. */
    public void add(double times) {
        int last = factors.length - 1;
        double low = Math.min(factors[0], factors[last]);
        double high = Math.max(factors[0], factors[last]);
        if (least * low < TINY || greatest * high > 1 / TINY) {
            fold();
        }
        least *= low;
        greatest *= high;
        current = false;

        for (int j = 0; j <= last; j++) {
            products[j] *= factors[j];
            scratch[j] = times;
        }
        for (int p = 0; p < LogSeries.ORDER; p += 4) {
            addFourPowers(sums[p], sums[p + 1], sums[p + 2], sums[p + 3]);
        }
        count++;
        for (int p = 0; count % LogSeries.TERMS_A_SETTLING == 0 && p < LogSeries.ORDER; p++) {
            LogSeries.settle(sums[p], settled[p]);
        }
    }

    private void addFourPowers(double[] first, double[] second, double[] third, double[] fourth) {
        double[] powers = scratch;
        double[] r = ratios;
        for (int j = 0; j < powers.length; j++) {
            double ratio = r[j];
            double square = ratio * ratio;
            double one = powers[j] * ratio;
            double two = powers[j] * square;
            double four = two * square;
            first[j] += one;
            second[j] += two;
            third[j] += one * square;
            fourth[j] += four;
            powers[j] = four;
        }
    }

    private void fold() {
        for (int j = 0; j < products.length; j++) {
            exponents[j] += Math.getExponent(products[j]);
            products[j] = Math.scalb(products[j], -Math.getExponent(products[j]));
        }
        least = 1;
        greatest = 2;
    }

    /** Adds each series at e, and a number that they share, to its total. */
    public void addTo(double[] totals, double e, double shared) {
        for (int j = 0; !current && j < products.length; j++) {
            constants[j] = exponents[j] * Logs.LOG_2 + Logarithm.of(products[j]);
        }
        current = true;
        for (int j = 0; j < constants.length; j++) {
            totals[j] += constants[j] + shared;
        }
        for (int p = 0; count > 0 && p < LogSeries.ORDER; p++) {
            double weight = LogSeries.weight(p + 1, e);
            double[] earlier = settled[p];
            double[] powers = sums[p];
            for (int j = 0; j < powers.length; j++) {
                totals[j] += weight * (earlier[j] + powers[j]);
            }
        }
    }
}
