package org.csbench.internal.engine.ladder;

import org.csbench.internal.engine.inversion.Expansion;

/** One direction's rungs whose wealths are so near 1 that they are summed together, from moments of the weights. */
final class Tail {
    /** How large the absolute sum of the log wealth's terms may be, at the radius of Cauchy's bound. */
    private static final double GREATEST_SUM = 4.2;

    private final Rungs rungs;

    /** Its first rung. */
    int first;

    /** Its weighted wealth, and the same with each rung's multiplied by size, size² and size³, to fewer digits. */
    double sum;

    private double bySize;
    private double bySquare;
    private double byCube;

    Tail(Rungs rungs) {
        this.rungs = rungs;
    }

    /** Sums as many rungs as it can after the bold ones, given that a log wealth is Σ c_p·size^p / p, p from 1. */
    void sum(double[] c, int bold, Precision precision) {
        // The radii fall with the rung, so where the search starts changes nothing.
        int rung = Math.max(bold, first);
        while (rung > bold && fits(c, radius(rung - 1, precision))) {
            rung--;
        }
        while (rung < rungs.count() && !fits(c, radius(rung, precision))) {
            rung++;
        }
        first = rung;
        // The exponential of a power series is one whose n-th coefficient is Σ c_p·b_(n−p) / n.
        double b1 = c[0];
        double b2 = (c[1] + c[0] * b1) * 0.5;
        double b3 = (c[2] + c[1] * b1 + c[0] * b2) * (1.0 / 3);
        double b4 = (c[3] + c[2] * b1 + c[1] * b2 + c[0] * b3) * 0.25;
        double b5 = (c[4] + c[3] * b1 + c[2] * b2 + c[1] * b3 + c[0] * b4) * 0.2;
        double b6 = (c[5] + c[4] * b1 + c[3] * b2 + c[2] * b3 + c[1] * b4 + c[0] * b5) * (1.0 / 6);
        double b7 = (c[6] + c[5] * b1 + c[4] * b2 + c[3] * b3 + c[2] * b4 + c[1] * b5 + c[0] * b6) * (1.0 / 7);
        double b8 = (c[7] + c[6] * b1 + c[5] * b2 + c[4] * b3 + c[3] * b4 + c[2] * b5 + c[1] * b6 + c[0] * b7) * 0.125;
        double[] w = rungs.tailMoments[rung];
        sum = w[0] + w[1] * b1 + w[2] * b2 + w[3] * b3 + w[4] * b4 + w[5] * b5 + w[6] * b6 + w[7] * b7 + w[8] * b8;
        sum -= sum > precision.deduction() ? precision.deduction() : sum;
        bySize = w[1] + w[2] * b1 + w[3] * b2 + w[4] * b3 + w[5] * b4 + w[6] * b5 + w[7] * b6;
        bySquare = w[2] + w[3] * b1 + w[4] * b2 + w[5] * b3 + w[6] * b4;
        byCube = w[3] + w[4] * b1 + w[5] * b2 + w[6] * b3;
    }

    /** The R at which e^GREATEST_SUM·Σ weight·(size/R)⁹ is 1, given the sum of weight·size⁹. */
    static double radius(double ninthMoment) {
        return Math.pow(ninthMoment * Math.exp(GREATEST_SUM), 1.0 / 9);
    }

    /** Cauchy's bound on the terms past the eighth also has the factor 1/(1 − size/R), for which this allows. */
    private double radius(int rung, Precision precision) {
        double size = rungs.sizes[rung];
        double radius = rungs.tailRadii[rung] * precision.reach() + size * 0.25;
        return radius > 2 * size ? radius : 2 * size;
    }

    /** Whether the terms at the size x are small enough, with each from the fifth on counted as c_p·x^p / 5. */
    private static boolean fits(double[] c, double x) {
        if (x * Math.abs(c[0]) > GREATEST_SUM) {
            return false;
        }
        double square = x * x;
        double high = Math.abs(c[4]) + x * Math.abs(c[5]) + square * (Math.abs(c[6]) + x * Math.abs(c[7]));
        double middle = Math.abs(c[2]) * (1.0 / 3) + x * Math.abs(c[3]) * 0.25;
        return x * (Math.abs(c[0]) + x * 0.5 * Math.abs(c[1]) + square * (middle + square * 0.2 * high))
                <= GREATEST_SUM;
    }

    void multiply(double factor) {
        sum *= factor;
        bySize *= factor;
        bySquare *= factor;
        byCube *= factor;
    }

    /** The sum of wealth·Σλ over some steps, given their sums of φ, φ² and φ³. A λ is a series in θm, which is small. */
    double betSum(double scales, double squares, double cubes, double m) {
        return scales * bySize - m * (squares * bySquare - m * cubes * byCube);
    }

    /** A bound on the sum of wealth·λ², at one scale. */
    double betSquares(double scale) {
        return scale * scale * bySquare * 1.01;
    }

    void addTo(Expansion expansion, double[] scaleSums, double m, int sign) {
        double[] s = scaleSums;
        expansion.addRough(sum, sign * betSum(s[0], s[1], s[2], m), (s[0] * s[0] + s[1]) * bySquare);
    }
}
