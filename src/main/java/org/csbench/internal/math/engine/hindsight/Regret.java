package org.csbench.internal.math.engine.hindsight;

import org.csbench.internal.math.numerics.Logs;

/** How far the log wealth of the Beta(½,½) mixture falls behind the best constant bet on binary data. */
public final class Regret {
    private static final double LOG_PI = Math.log(Math.PI);

    private Regret() {}

    /** R(k) = k log(k/t) + (t−k) log(1−k/t) + log(π / B(k+½, t−k+½)). */
    public static double of(double ones, double zeros) {
        double t = ones + zeros;
        return Logs.xLogRatio(ones, t) + Logs.xLogRatio(zeros, t) + LOG_PI - Logs.beta(ones + 0.5, zeros + 0.5);
    }

    /** R(0) = log(√π Γ(t+1)/Γ(t+½)), by its asymptotic series once that is right to 1e-14. */
    public static double greatest(double t) {
        if (t < 50) {
            return of(0, t);
        }
        double inverse = 1 / t;
        double square = inverse * inverse;
        return 0.5 * Math.log(Math.PI * t) + inverse * (1.0 / 8 - square * (1.0 / 192 - square * (1.0 / 640)));
    }

    /** A lower bound on R(k) for every k, at this step and all later ones. */
    public static double floor(double t) {
        return 0.5 * Math.log(Math.PI * t / 2);
    }
}
