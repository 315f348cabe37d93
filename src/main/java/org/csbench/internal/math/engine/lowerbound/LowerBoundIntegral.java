package org.csbench.internal.math.engine.lowerbound;

import org.csbench.internal.math.numerics.Exponential;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * One half of LBUP's wealth: Z = ∫₀¹ exp f(u) du, where f is a {@link GrowthBound}.
 *
 * <p>f is concave. Gauss panels march out from its peak, each as wide as the local slope and curvature allow, so a
 * peak of any sharpness takes two. Z is right to about 1e-9.
 */
final class LowerBoundIntegral {
    private static final int POINTS = 16; // Enough for half a Gaussian, down to the depth.
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
    private static final double DEPTH = 23; // e^−23 is 1e-10 of the peak.

    private static final int MOST_PANELS = 200;
    private final GrowthBound bound;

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
        bound = new GrowthBound(order);
    }

    /** Integrates with S_k = ratio^k · centred[k]. */
    void integrate(double[] centred, double ratio) {
        double shrink = bound.set(centred, ratio);
        double peak = bound.roughPeak();
        top = bound.at(peak);
        mass = 0;
        moment = 0;
        squareMoment = 0;
        march(peak, -1);
        greatestShare = march(peak, 1) * shrink;
        meanShare = moment / mass * shrink;
        meanSquareShare = squareMoment / mass * shrink * shrink;
        logIntegral = top + Math.log(mass) + (shrink == 1 ? 0 : Math.log(shrink));
    }

    /** Adds panels from the peak in one direction, and returns where they end. */
    private double march(double peak, int direction) {
        double u = peak;
        double depth = 0;
        for (int panel = 0; panel < MOST_PANELS && depth < DEPTH - 2 && (direction > 0 || u > 0); panel++) {
            bound.measure(u);
            double fall = -direction * bound.slope;
            double left = 1 - u;
            boolean gentle = bound.lastSum() < 2 && left * (Math.abs(bound.slope) + Math.sqrt(bound.curvature)) < 4;
            if (direction > 0 && left <= 0.25 && gentle) {
                addLastPanel(left);
                return 1;
            }
            // The width over which a parabola would fall the rest of the way, kept clear of the singularity at 1.
            double wanted = DEPTH - depth;
            double width = 2 * wanted / (fall + Math.sqrt(fall * fall + 2 * bound.curvature * wanted));
            width = Math.min(width, direction > 0 ? 0.8 * left : Math.min(u, 4 * left));
            double reached = top - bound.at(u + direction * width);
            // A fall 60% beyond the parabola's is a cliff that the panel would miss. The 0.3 spares a flat panel.
            while (reached - depth > 1.6 * width * (Math.abs(fall) + bound.curvature * width / 2) + 0.3) {
                width *= 0.7;
                reached = top - bound.at(u + direction * width);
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
        double term = weight * Exponential.of(bound.at(u) - top);
        mass += term;
        moment += term * u;
        squareMoment += term * u * u;
    }
}
