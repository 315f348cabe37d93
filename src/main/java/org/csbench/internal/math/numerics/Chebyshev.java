package org.csbench.internal.math.numerics;

import java.util.Arrays;

/** The polynomial through a function's values at Chebyshev's nodes of the first kind, on [−1,1]. */
public final class Chebyshev {
    /** T_k at each node. */
    private final double[][] basis;

    public Chebyshev(int nodes) {
        basis = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            double angle = Math.PI * (nodes - i - 0.5) / nodes;
            Arrays.setAll(basis[i], k -> Math.cos(k * angle));
        }
    }

    /** The nodes rise with their index. */
    public double node(int index) {
        return basis[index][1];
    }

    /** Sets the coefficients of T_0 onwards, from the value at each node. */
    public void fit(double[] values, double[] coefficients) {
        Arrays.fill(coefficients, 0);
        for (int i = 0; i < basis.length; i++) {
            double share = values[i] * 2 / basis.length;
            for (int k = 0; k < basis.length; k++) {
                coefficients[k] += share * basis[i][k];
            }
        }
        coefficients[0] /= 2;
    }

    /** Clenshaw's recurrence. */
    public static double at(double[] coefficients, double x) {
        double next = 0;
        double sum = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double previous = 2 * x * sum + (coefficients[k] - next);
            next = sum;
            sum = previous;
        }
        return x * sum + (coefficients[0] - next);
    }
}
