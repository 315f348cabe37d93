package org.csbench.internal.math.numerics;

/** Arithmetic on logarithms, for the hot path. */
public final class Logs {
    public static final double LOG_2 = Math.log(2);

    private static final double HALF_LOG_2_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double STIRLING_FROM = 15;

    private Logs() {}

    /** log(e^a + e^b). */
    public static double sum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(a - b)));
    }

    /** log(1 + x) from the table, and the part of x that the sum rounds off; {@link Math#log1p} is a native call on JDK 17. */
    public static double log1p(double x) {

        double rounded = 1 + x;
        double log = Logarithm.of(rounded);
        return Double.isFinite(log) ? log + (x - (rounded - 1)) / rounded : log;
    }

    public static double logit(double p) {
        return Math.log(p / (1 - p));
    }

    /** x log(x / y), which is 0 at x = 0. */
    public static double xLogRatio(double x, double y) {
        if (x <= 0) {
            return 0;
        }
        double ratio = x / y;
        return x * (ratio > 0 && Double.isFinite(ratio) ? Math.log(ratio) : Math.log(x) - Math.log(y));
    }

    /** log B(a,b). */
    public static double beta(double a, double b) {
        return betaOverPowers(a, b, 0.5) - (a + b) * LOG_2;
    }

    /** log(B(a,b) / (m^a (1−m)^b)), arranged so that the terms of size a log a cancel before rounding. */
    public static double betaOverPowers(double a, double b, double m) {
        double n = a + b;
        return xLogRatio(a, n * m)
                + xLogRatio(b, n * (1 - m))
                + HALF_LOG_2_PI
                + 0.5 * Math.log(n / (a * b))
                + stirlingError(a)
                + stirlingError(b)
                - stirlingError(n);
    }

    /** log Γ(x) less Stirling's approximation to it. */
    public static double stirlingError(double x) {
        if (x < STIRLING_FROM) {
            // Up by Γ(x+1) = xΓ(x). The library's log Γ allocates.
            double product = 1;
            double raised = x;
            while (raised < STIRLING_FROM) {
                product *= raised++;
            }
            return stirlingError(raised)
                    + (raised - 0.5) * Math.log(raised)
                    - (raised - x)
                    - (x - 0.5) * Math.log(x)
                    - Math.log(product);
        }
        double inverse = 1 / x;
        double square = inverse * inverse;
        return inverse
                * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square * (1.0 / 1680 - square / 1188))));
    }
}
