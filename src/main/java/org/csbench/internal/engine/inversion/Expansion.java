package org.csbench.internal.engine.inversion;

import java.util.Arrays;
import org.csbench.internal.numerics.Exponential;

/**
 * A mixture's wealth near a mean m, as a Taylor series in the change h of m, with a bound on its error.
 *
 * <p>It is for bettors whose wealth at m + h is that at m over Π(1 + λh), with |λ| at most 1/min(m, 1−m). That is
 * exp(−a·h + b·h²/2), with a = Σλ and b = Σλ², up to a term in h³.
 */
public final class Expansion {
    /** How far off a given b may be, as a share of itself, and likewise the slope of a rough part. */
    private static final double ROUGHNESS = 1e-3;

    /** The derivatives in −h, from the 0th. The sixth only bounds the error. */
    private final double[] derivatives = new double[7];

    private double bends;
    private double roughSlopes;
    private double roughBends;

    /** For the h last found: the share of the wealth that it loses, and what Newton's method left of the error. */
    private double lost;

    private double unsolved;

    public void clear() {
        Arrays.fill(derivatives, 0);
        bends = 0;
        roughSlopes = 0;
        roughBends = 0;
    }

    /** Adds some bettors, whose derivatives follow Hermite's recurrence. The sign multiplies each a. */
    public void add(double[] wealths, double[] a, double[] b, int from, int to, double sign) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        double sum5 = 0;
        double sum6 = 0;
        double bendSum = 0;
        for (int k = from; k < to; k++) {
            double first = a[k] * wealths[k];
            double second = a[k] * first + b[k] * wealths[k];
            double third = a[k] * second + 2 * b[k] * first;
            double fourth = a[k] * third + 3 * b[k] * second;
            double fifth = a[k] * fourth + 4 * b[k] * third;
            sum0 += wealths[k];
            sum1 += first;
            sum2 += second;
            sum3 += third;
            sum4 += fourth;
            sum5 += fifth;
            sum6 += a[k] * fifth + 5 * b[k] * fourth;
            bendSum += b[k] * wealths[k];
        }
        derivatives[0] += sum0;
        derivatives[1] += sign * sum1;
        derivatives[2] += sum2;
        derivatives[3] += sign * sum3;
        derivatives[4] += sum4;
        derivatives[5] += sign * sum5;
        derivatives[6] += sum6;
        bends += bendSum;
    }

    /** Adds a part that changes little, by its first derivative in −h and a bound on its second. */
    public void addRough(double wealth, double slope, double greatestBend) {
        derivatives[0] += wealth;
        derivatives[1] += slope;
        roughSlopes += Math.abs(slope);
        roughBends += greatestBend;
    }

    /** The derivative of the log wealth in m. */
    double slope() {
        return -derivatives[1] / derivatives[0];
    }

    /** The h over which the log wealth falls by so much, which should be under 1. */
    double changeFor(double fall) {
        double[] d = derivatives;
        double unit = d[0] / d[1];
        // The wealth's share that is lost is u − c2·u² + c3·u³ − …, with h = unit·u.
        double c2 = d[2] * unit / d[1];
        double scale = unit * unit / d[1];
        double c3 = d[3] * scale * 0.5;
        double c4 = d[4] * (scale * unit) * (1.0 / 6);
        double c5 = d[5] * (scale * unit * unit) * (1.0 / 24);
        lost = 1 - Exponential.of(-fall);
        double u = fall * (1 + fall * (c2 - 1) * 0.5);
        double step = 1;
        for (int round = 0; round < 4 && Math.abs(step) > 1e-5 * Math.abs(u); round++) {
            double square = u * u;
            double value = u - square * (c2 * 0.5 - u * c3 * (1.0 / 3) + square * (c4 * 0.25 - u * c5 * 0.2));
            step = (value - lost) / (1 - u * c2 + square * (c3 - u * c4 + square * c5));
            u -= step;
        }
        unsolved = Math.abs(c2) * step * step;
        return unit * u;
    }

    /** A bound on the error of the log wealth at the h last found. */
    double error(double h, double m) {
        double square = h * h;
        double size = Math.abs(h);
        double error = derivatives[6] * square * square * square * (1.0 / 360)
                + square * (bends * (ROUGHNESS + size / (m * (1 - m))) + roughBends)
                + size * ROUGHNESS * roughSlopes;
        return (error / derivatives[0] + unsolved) / (1 - lost);
    }
}
