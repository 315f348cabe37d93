package org.csbench.internal.math.engine.lowerbound;

import java.util.stream.IntStream;
import org.csbench.internal.math.numerics.Hill;
import org.csbench.internal.math.numerics.Logs;

/**
 * A concave lower bound on the log growth of a bettor who stakes the share u, from the sums S_k of (1 − y/m)^k:
 * f(u) = −Σ_{k<2n} S_k u^k/k − S_2n Σ_{k≥2n} u^k/k.
 */
public final class GrowthBound implements Hill {
    /** Keeps S_20 finite. Beyond it f matters only where u is negligible, and only its scale changes. */
    private static final double GREATEST_RATIO = 1e12;

    private static final double[] INVERSES =
            IntStream.range(0, 1024).mapToDouble(k -> 1.0 / k).toArray();

    private final int order;

    /** S_k at index k. */
    private final double[] sums;

    /** The coefficients of f's polynomial part, as it stands and beside S_2n·log(1 − u), at index k − 1. */
    private final double[] plain;

    private final double[] closed;

    /** f' and −f'' at the u last measured. */
    double slope;

    double curvature;

    /** The squared Newton decrement at which a climb ends. */
    private double enough;

    /** The order is 2n. */
    public GrowthBound(int order) {
        this.order = order;
        sums = new double[order + 1];
        plain = new double[order];
        closed = new double[order];
    }

    /** Sets S_k = ratio^k · centred[k]. Gives the true u for each unit of u here, which is 1 unless the ratio is huge. */
    public double set(double[] centred, double ratio) {
        double held = Math.max(-GREATEST_RATIO, Math.min(GREATEST_RATIO, ratio));
        double power = 1;
        for (int k = 0; k <= order; k++) {
            sums[k] = centred[k] * power;
            power *= held;
        }
        sums[order] = Math.max(0, sums[order]);
        for (int k = 1; k < order; k++) {
            plain[k - 1] = sums[k] * INVERSES[k];
            closed[k - 1] = (sums[order] - sums[k]) * INVERSES[k];
        }
        return held == ratio ? 1 : held / ratio;
    }

    double lastSum() {
        return sums[order];
    }

    /** A u at which f is within about 1 of its greatest. */
    double roughPeak() {
        // So near to 1 that f can rise by about one more at most; the last panel takes it from there.
        double slopeAtOne = 0;
        for (int k = 1; k < order; k++) {
            slopeAtOne += sums[order] - sums[k];
        }
        return peak(1 - 1 / (4 + Math.min(Math.abs(slopeAtOne), 1e15)), 0.01);
    }

    /** The greatest f. */
    public double greatest() {
        return Math.max(0, at(peak(Math.nextDown(1.0), 1e-13)));
    }

    private double peak(double limit, double decrement) {
        enough = decrement;
        return sums[1] >= 0 ? 0 : climb(-sums[1] / Math.max(sums[2], Double.MIN_NORMAL), 0, limit);
    }

    @Override
    public boolean isNearTop(double u) {
        return slope * slope < enough * curvature;
    }

    @Override
    public double newtonFrom(double u) {
        return u + slope / curvature;
    }

    double at(double u) {
        double last = sums[order];
        // The closed form of the series is the cheaper, but loses S_2n·u·1e-16 to cancellation.
        if (u > 0.95 || last * u < 1e4) {
            return polynomial(closed, u, 0) + last * Logs.log1p(-u);
        }
        double square = u * u;
        double tail = 0;
        int k = order;
        for (double power = 1; power > 1e-14; power *= square * square) {
            tail += power * (INVERSES[k] + u * INVERSES[k + 1] + square * (INVERSES[k + 2] + u * INVERSES[k + 3]));
            k += 4;
        }
        return -polynomial(plain, u, last * tail);
    }

    /** Horner's rule in u², whose chain is half as long. The coefficient of u^2n is given apart. */
    private double polynomial(double[] coefficients, double u, double highest) {
        double square = u * u;
        double total = coefficients[order - 2] + u * highest;
        for (int k = order - 4; k >= 0; k -= 2) {
            total = total * square + (coefficients[k] + u * coefficients[k + 1]);
        }
        return total * u;
    }

    /** Sets f'(u) and −f''(u). The series sums to S_2n·u^(2n−1)/(1−u) in f'. */
    @Override
    public double measure(double u) {
        double value = sums[order] / (1 - u);
        double derivative = value / (1 - u);
        for (int k = order - 1; k > 0; k--) {
            derivative = derivative * u + value;
            value = value * u + sums[k];
        }
        slope = -value;
        curvature = Math.max(0, derivative);
        return slope;
    }
}
