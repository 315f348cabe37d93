package org.csbench.internal.math.numerics;

/** A function with one peak, to be climbed by Newton's method. No library's search stops by the function's own test. */
public interface Hill {
    /** Measures the function at x, and gives a number with the sign of its slope there. */
    double measure(double x);

    /** Whether the x last measured is near enough to the top. */
    boolean isNearTop(double x);

    /** Where Newton's method goes from the x last measured. */
    double newtonFrom(double x);

    /** Gives the x last measured: one near the top, or the upper limit if the function still rises there. */
    default double climb(double guess, double lowerLimit, double upperLimit) {
        double below = lowerLimit;
        double above = upperLimit;
        boolean limitTried = false;
        double next = guess;
        for (int step = 1; ; step++) {
            if (next >= upperLimit && above == upperLimit && !limitTried) {
                limitTried = true;
                if (measure(upperLimit) >= 0) {
                    return upperLimit;
                }
            }
            // Beside a pole or a high power Newton's steps only crawl, so every sixth one bisects.
            double x = next > below && next < above && step % 6 != 0 ? next : (below + above) / 2;
            double slope = measure(x);
            if (isNearTop(x) || above - below < 4 * Math.ulp(above) || step == 1000) {
                return x;
            }
            if (slope > 0) {
                below = x;
            } else {
                above = x;
            }
            next = newtonFrom(x);
        }
    }
}
