package org.csbench.internal.engine.inversion;

/**
 * A mixture's wealth near a mean m, as a series in the change h of m, with a bound on its error.
 *
 * <p>It is for bettors whose wealth at m + h is that at m over Π(1 + λh), with |λ| at most 1/min(m, 1−m). That is
 * exp(−a·h + b·h²/2 − c·h³/3), with a = Σλ, b = Σλ² and c = Σλ³, up to a term in h⁴. The mixture is written as exp(−ā·h)
 * times a quintic, where ā is the mean a, since that converges far sooner than a plain Taylor series.
 */
public final class Expansion {
    /** How far off a given b and c may be, as shares of themselves. */
    private static final double B_ROUGHNESS = 1e-5;

    private static final double C_ROUGHNESS = 0.1;

    /** The derivatives in −h without the terms in c, from the 0th. The sixth only bounds the error. */
    private double d0;

    private double d1;
    private double d2;
    private double d3;
    private double d4;
    private double d5;
    private double d6;

    /** The sums of wealth times b, c and |c|. */
    private double bends;

    private double twists;
    private double twistSizes;

    /** For the h last found: the part of the error that the series and Newton's method leave. */
    private double unsolved;

    public void clear() {
        d0 = 0;
        d1 = 0;
        d2 = 0;
        d3 = 0;
        d4 = 0;
        d5 = 0;
        d6 = 0;
        bends = 0;
        twists = 0;
        twistSizes = 0;
    }

    /** Adds a bettor, whose derivatives follow Hermite's recurrence. */
    public void add(double wealth, double a, double b, double c) {
        double twice = b + b;
        double first = a * wealth;
        double second = a * first + b * wealth;
        double third = a * second + twice * first;
        double fourth = a * third + (twice + b) * second;
        double fifth = a * fourth + (twice + twice) * third;
        d0 += wealth;
        d1 += first;
        d2 += second;
        d3 += third;
        d4 += fourth;
        d5 += fifth;
        d6 += a * fifth + 5 * b * fourth;
        bends += b * wealth;
        twists += c * wealth;
        twistSizes += Math.abs(c * wealth);
    }

    /** The derivative of the log wealth in m. */
    double slope() {
        return -d1 / d0;
    }

    /** The h over which the log wealth falls by so much, which should be under 1. */
    double changeFor(double fall) {
        // With u = ā·h, the moments of a/ā and then those of a/ā − 1.
        double unit = d0 / d1;
        double square = unit * unit;
        double share = 1 / d0;
        double m2 = d2 * share * square;
        double m3 = d3 * (share * unit) * square;
        double m4 = d4 * (share * square) * square;
        double m5 = d5 * (share * unit) * (square * square);
        double m6 = d6 * (share * square) * (square * square);
        double c2 = (m2 - 1) * 0.5;
        double c3 = (m3 - 3 * m2 + 2 + 2 * twists * (share * unit) * square) * (1.0 / 6);
        double c4 = (m4 - 4 * m3 + (6 * m2 - 3)) * (1.0 / 24);
        double c5 = (m5 - 5 * m4 + (10 * (m3 - m2) + 4)) * (1.0 / 120);
        double c6 = (m6 - 6 * m5 + (15 * (m4 + m2) - 20 * m3 - 5)) * (1.0 / 720);
        // The logarithm of the quintic is c2·u² − c3·u³ + k4·u⁴ − k5·u⁵, up to the sixth power.
        double k4 = c4 - 0.5 * c2 * c2;
        double k5 = c5 - c2 * c3;
        double u = fall * (1 + fall * (c2 + fall * (2 * c2 * c2 - c3)));
        double step = 1;
        for (int round = 0; round < 4 && Math.abs(step) > 1e-5; round++) {
            double u2 = u * u;
            double value = u - fall - u2 * (c2 - u * c3 + u2 * (k4 - u * k5));
            step = value / (1 - u * (2 * c2 - 3 * u * c3 + u2 * (4 * k4 - 5 * u * k5)));
            u -= step;
        }
        double cube = u * u * u;
        double sixth = Math.abs(c6) + Math.abs(c2 * k4) + c3 * c3 + Math.abs(c2 * c2 * c2);
        unsolved = 2 * sixth * cube * cube + (Math.abs(c2) + Math.abs(c3)) * step * step;
        return unit * u;
    }

    /** A bound on the error of the log wealth at the h last found. */
    double error(double h, double m) {
        double size = Math.abs(h);
        double share = 1 / d0;
        double fall = Math.abs(d1) * share * size;
        double cubic = twistSizes * size * (C_ROUGHNESS / 3 + fall * 0.5 + size / (m * (1 - m)));
        double quadratic = 0.5 * bends * B_ROUGHNESS + cubic;
        return size * size * quadratic * share * (1 + 2 * fall) + unsolved;
    }
}
