package org.csbench.internal.math.engine.inversion;

import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.State;

/**
 * Finds where the log wealth crosses its threshold, by a safeguarded secant method in logit m.
 *
 * <p>The result is always a mean that was seen to be rejected, so it errs outwards. The slope is remembered from the
 * last search, which makes two or three evaluations enough on most steps. No library solver offers either.
 */
final class Crossing {
    private static final double LOGIT_TOLERANCE = 4e-10; // At most 1e-10 in m.
    private static final double SHARE_OF_WIDTH = 1e-6; // Takes over once the interval is narrow.
    private static final double ROUNDING = 2 * Math.ulp(1.0); // No bracket can be closer than this.
    private static final int SECANT_STEPS = 12; // After these, every other step bisects.

    /** A secant over a longer step than this is not trusted as the slope at its end. */
    private static final double LOCAL = 0.05;

    private final Probe probe;
    private final double threshold;
    private double slope = Double.NaN; // Of the log wealth in logit m; NaN if unknown.

    Crossing(Probe probe, double threshold) {
        this.probe = probe;
        this.threshold = threshold;
    }

    /**
     * Gives the crossing between a rejected mean, whose log wealth exceeds the threshold by {@code rejectedExcess}, and
     * an accepted one. It stops at a rejected mean that the bracket, or the local slope, puts within the tolerance.
     */
    double find(
            double rejected,
            double rejectedExcess,
            double accepted,
            double sampleMean,
            double width,
            double greatestError) {
        double inwards = Math.signum(accepted - rejected);
        double outer = rejected;
        double inner = accepted;
        double last = rejected;
        double lastExcess = rejectedExcess;
        double spread = Math.max(rejected * (1 - rejected), accepted * (1 - accepted));
        double tolerance = Math.min(LOGIT_TOLERANCE, Math.min(SHARE_OF_WIDTH * width, greatestError) / spread);
        for (int step = 0; ; step++) {
            if (Math.abs(inner - outer) <= outer * (tolerance * (1 - outer) + ROUNDING)) {
                return outer;
            }
            // Aim half a tolerance outside the root, so that the next value is likely the answer.
            double next = shifted(last, -lastExcess / slope - inwards * tolerance / 2);
            if (next == last) {
                next = Math.nextAfter(last, lastExcess >= 0 ? inner : outer);
            }
            boolean secantTurn = step < SECANT_STEPS || step % 2 == 0;
            if (!(secantTurn && slope * inwards < 0 && isBetween(next, outer, inner))) {
                next = step == 0 && isBetween(sampleMean, outer, inner) ? sampleMean : midpoint(outer, inner);
            }
            double excess = probe.logWealth(next) - threshold;
            double run = Logs.log1p((next - last) / (last * (1 - next)));
            double secant = (excess - lastExcess) / run;
            // Over a step as short as the tolerance, the secant is mostly rounding.
            if (Math.abs(run) > 4 * tolerance || !(slope * inwards < 0)) {
                // The log wealth is nearly a parabola about the sample mean, which turns a secant into a tangent.
                double bend = (next - last) / (2 * sampleMean - next - last);
                slope = Double.isFinite(secant) ? secant * (Math.abs(bend) < LOCAL ? 1 - bend : 1) : Double.NaN;
            }
            if (excess >= 0) {
                outer = next;
                if (Math.abs(run) < LOCAL && excess <= -slope * inwards * tolerance) {
                    return outer;
                }
            } else {
                inner = next;
            }
            last = next;
            lastExcess = excess;
        }
    }

    /** The mean whose logit is that of m plus a change. */
    private static double shifted(double m, double change) {
        double scaled = m * Math.exp(change);
        return scaled / (scaled + (1 - m));
    }

    private static double midpoint(double a, double b) {
        double up = a * b < Double.MIN_NORMAL ? Math.sqrt(a) * Math.sqrt(b) : Math.sqrt(a * b);
        double middle = up / (up + Math.sqrt((1 - a) * (1 - b)));
        return isBetween(middle, a, b) ? middle : (a + b) / 2;
    }

    private static boolean isBetween(double x, double a, double b) {
        return a < b ? x > a && x < b : x > b && x < a;
    }

    void exchange(State state) {
        slope = state.number("slope", slope);
    }
}
