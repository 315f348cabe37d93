package org.csbench.internal.problems.quantile;

import java.util.function.DoubleUnaryOperator;

/** Every q with P(Y &lt; q) ≤ p ≤ P(Y ≤ q), under a distribution function. */
record QuantileTarget(DoubleUnaryOperator cdf, double p) {
    /** Whether some such q is outside an interval. An empty one, whose ends are NaN, misses. */
    boolean isMissedBy(double lower, double upper) {
        return !(lower <= upper) || cdf.applyAsDouble(Math.nextDown(lower)) >= p || cdf.applyAsDouble(upper) <= p;
    }

    /** The least such q, for values in [0,1], by bisecting the doubles. */
    double least() {
        long below = -1;
        long enough = Double.doubleToLongBits(1);
        while (enough - below > 1) {
            long middle = (below + enough) / 2;
            if (cdf.applyAsDouble(Double.longBitsToDouble(middle)) >= p) {
                enough = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(enough);
    }
}
