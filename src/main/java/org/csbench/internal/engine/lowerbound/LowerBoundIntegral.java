package org.csbench.internal.engine.lowerbound;

import java.util.stream.IntStream;
import org.csbench.internal.numerics.Exponential;
import org.csbench.internal.numerics.Hill;
import org.csbench.internal.numerics.Logs;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * One half of LBUP's wealth: Z = ∫₀¹ exp f(u) du, with f(u) = −Σ_{k<2n} S_k u^k/k − S_2n Σ_{k≥2n} u^k/k.
 *
 * <p>f is concave. Gauss panels march out from its peak, each as wide as the local slope and curvature allow, so a
 * peak of any sharpness takes two. Z is right to about 1e-9.
 */
final class LowerBoundIntegral implements Hill {
    private static final int POINTS = 16; // Enough for half a Gaussian, down to the depth.
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
    private static final double DEPTH = 23; // e^−23 is 1e-10 of the peak.

    /** Keeps S_20 finite. Beyond it the integrand lives where u is negligible, and only its scale changes. */
    private static final double GREATEST_RATIO = 1e12;

    private static final int MOST_PANELS = 200;
    private static final double[] INVERSES =
            IntStream.range(0, 1024).mapToDouble(k -> 1.0 / k).toArray();

    private final int order;

    /** S_k at index k. */
    private final double[] sums;

    /** The coefficients of f's polynomial part, as it stands and beside S_2n·log(1 − u), at index k − 1. */
    private final double[] plain;

    private final double[] closed;

    private double slope;
    private double curvature;
    private double top; // f at the peak; the next three sum exp(f − top) times 1, u and u².
    private double mass;
    private double moment;
    private double squareMoment;
    /** The results: log Z, the means of u and u² under the integrand, and the u beyond which that is negligible. */
    double logIntegral;

    double meanShare;
    double meanSquareShare;
    double greatestShare;

    LowerBoundIntegral(int order) {
        this.order = order;
        sums = new double[order + 1];
        plain = new double[order];
        closed = new double[order];
    }

    /** Integrates with S_k = ratio^k · centred[k]. */
    void integrate(double[] centred, double ratio) {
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
        double peak = findPeak();
        top = exponent(peak);
        mass = 0;
        moment = 0;
        squareMoment = 0;
        march(peak, -1);
        double shrink = held == ratio ? 1 : held / ratio;
        greatestShare = march(peak, 1) * shrink;
        meanShare = moment / mass * shrink;
        meanSquareShare = squareMoment / mass * shrink * shrink;
        logIntegral = top + Math.log(mass) + (shrink == 1 ? 0 : Math.log(shrink));
    }

    private double findPeak() {
        if (sums[1] >= 0) {
            return 0;
        }
        // So near to 1 that f can rise by about one more at most; the last panel takes it from there.
        double slopeAtOne = 0;
        for (int k = 1; k < order; k++) {
            slopeAtOne += sums[order] - sums[k];
        }
        double limit = 1 - 1 / (4 + Math.min(Math.abs(slopeAtOne), 1e15));
        return climb(-sums[1] / Math.max(sums[2], Double.MIN_NORMAL), 0, limit);
    }

    @Override
    public boolean isNearTop(double u) {
        return slope * slope < 0.01 * curvature;
    }

    @Override
    public double newtonFrom(double u) {
        return u + slope / curvature;
    }

    /** Adds panels from the peak in one direction, and returns where they end. */
    private double march(double peak, int direction) {
        double u = peak;
        double depth = 0;
        for (int panel = 0; panel < MOST_PANELS && depth < DEPTH - 2 && (direction > 0 || u > 0); panel++) {
            measure(u);
            double fall = -direction * slope;
            double left = 1 - u;
            boolean gentle = sums[order] < 2 && left * (Math.abs(slope) + Math.sqrt(curvature)) < 4;
            if (direction > 0 && left <= 0.25 && gentle) {
                addLastPanel(left);
                return 1;
            }
            // The width over which a parabola would fall the rest of the way, kept clear of the singularity at 1.
            double wanted = DEPTH - depth;
            double width = 2 * wanted / (fall + Math.sqrt(fall * fall + 2 * curvature * wanted));
            width = Math.min(width, direction > 0 ? 0.8 * left : Math.min(u, 4 * left));
            double reached = top - exponent(u + direction * width);
            // A fall 60% beyond the parabola's is a cliff that the panel would miss. The 0.3 spares a flat panel.
            while (reached - depth > 1.6 * width * (Math.abs(fall) + curvature * width / 2) + 0.3) {
                width *= 0.7;
                reached = top - exponent(u + direction * width);
            }
            for (int i = 0; i < POINTS; i++) {
                addNode(u + direction * width * RULE.getPoint(i), width * RULE.getWeight(i));
            }
            u += direction * width;
            depth = reached;
        }
        return u;
    }

    /** Substitutes 1 − u = width·z⁴, which smooths the factor (1−u)^S_2n. */
    private void addLastPanel(double width) {
        for (int i = 0; i < POINTS; i++) {
            double z = RULE.getPoint(i);
            addNode(Math.min(1 - width * z * z * z * z, Math.nextDown(1.0)), 4 * width * z * z * z * RULE.getWeight(i));
        }
    }

    private void addNode(double u, double weight) {
        double term = weight * Exponential.of(exponent(u) - top);
        mass += term;
        moment += term * u;
        squareMoment += term * u * u;
    }

    private double exponent(double u) {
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
