package org.csbench.internal.math.numerics;

import org.hipparchus.special.Erf;

/** The standard normal distribution, far into its tail. */
public final class Normal {
    /** Above this the library's inverse keeps twelve digits; it forms 1 − p, and so loses a smaller p. */
    private static final double TAIL = 1e-4;

    private static final int NEWTON_STEPS = 5;

    private Normal() {}

    /** The z that is exceeded with probability p. */
    public static double upperQuantile(double p) {
        if (p > TAIL) {
            return Math.sqrt(2) * Erf.erfcInv(2 * p);
        }
        // Newton's method on the concave log tail, from its asymptotic root.
        double logP = Math.log(p);
        double z = Math.sqrt(-2 * logP - Math.log(-4 * Math.PI * logP));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double logTail = Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
            z += (logTail - logP) * Math.exp(logTail + z * z / 2) * Math.sqrt(2 * Math.PI);
        }
        return z;
    }
}
