package org.csbench.internal.numerics;

import java.util.Arrays;
import java.util.stream.Stream;

/** Many {@link LogSeries} at once. The loops run across the sums, so the JIT vectorises them. */
public final class LogSeriesBank {
    /** The caller fills these two, then calls {@link #add}. */
    public final double[] value;

    public final double[] change;

    private final LogProduct[] products;
    private final double[] power;
    private final double[][] coefficients = new double[LogSeries.MOST_TERMS][];
    private int terms;

    public LogSeriesBank(int sums) {
        value = new double[sums];
        change = new double[sums];
        products = Stream.generate(LogProduct::new).limit(sums).toArray(LogProduct[]::new);
        power = new double[sums];
        Arrays.fill(coefficients, new double[0]);
    }

    public void clear() {
        Stream.of(products).forEach(LogProduct::clear);
        for (int k = 0; k < terms; k++) {
            Arrays.fill(coefficients[k], 0);
        }
        terms = 0;
    }

    public void add() {
        double greatest = 0;
        for (int j = 0; j < value.length; j++) {
            products[j].multiply(value[j]);
            change[j] /= -value[j];
            power[j] = 1;
            greatest = Math.abs(change[j]) > greatest ? Math.abs(change[j]) : greatest;
        }
        int k = 0;
        for (double size = greatest; size > LogSeries.NEGLIGIBLE && k < LogSeries.MOST_TERMS; size *= greatest) {
            if (coefficients[k].length == 0) {
                coefficients[k] = new double[value.length];
            }
            accumulate(coefficients[k++], power, change);
        }
        terms = Math.max(terms, k);
    }

    private static void accumulate(double[] sums, double[] power, double[] ratio) {
        for (int j = 0; j < sums.length; j++) {
            power[j] *= ratio[j];
            sums[j] += power[j];
        }
    }

    /** Gives every sum at e, in an array that the next call overwrites. */
    public double[] at(double e) {
        double[] result = power;
        for (int j = 0; j < result.length; j++) {
            result[j] = products[j].log();
        }
        double ePower = 1;
        for (int k = 0; k < terms && e != 0; k++) {
            ePower *= e;
            double factor = ePower / (k + 1);
            double[] sums = coefficients[k];
            for (int j = 0; j < result.length; j++) {
                result[j] -= factor * sums[j];
            }
        }
        return result;
    }
}
