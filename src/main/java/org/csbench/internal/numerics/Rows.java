package org.csbench.internal.numerics;

/** Weighted sums of the rows of a matrix. */
public final class Rows {
    private Rows() {}

    /** Adds so many rows, a multiple of four, to the totals from {@code from} to before {@code to}. */
    public static void addTo(double[] totals, int from, int to, double[][] rows, double[] weights, int count) {
        for (int i = 0; i < count; i += 4) {
            addFour(totals, from, to, rows, weights, i);
        }
    }

    /** As many as the JIT will still vectorise. */
    private static void addFour(double[] totals, int from, int to, double[][] rows, double[] weights, int i) {
        double[] first = rows[i];
        double[] second = rows[i + 1];
        double[] third = rows[i + 2];
        double[] fourth = rows[i + 3];
        double a = weights[i];
        double b = weights[i + 1];
        double c = weights[i + 2];
        double d = weights[i + 3];
        for (int j = from; j < to; j++) {
            totals[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
        }
    }
}
