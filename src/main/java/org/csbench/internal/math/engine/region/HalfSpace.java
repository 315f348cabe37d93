package org.csbench.internal.math.engine.region;

/** The x with normal·x ≤ offset. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record HalfSpace(double[] normal, double offset) {
    /** Positive outside it. */
    double excess(double[] x) {
        return dot(normal, x) - offset;
    }

    /** Over the length of the first. The library's compensated product costs ten times as much. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** Adds a multiple of one vector to another, in place. */
    static void add(double[] sum, double multiple, double[] vector) {
        for (int j = 0; j < sum.length && multiple != 0; j++) {
            sum[j] += multiple * vector[j];
        }
    }
}
