package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.State;

/**
 * Extrapolates an endpoint through a run of nearly equal values, where it moves at every step along a smooth curve.
 *
 * <p>Its distance from the run's value falls about as 1/t, so t times that distance is nearly straight. It follows the
 * parabola through the last three solves, and the endpoint is put a margin outside. Each next solve measures the
 * parabola's error. The stride grows only while that is under a sixteenth of the margin.
 *
 * <p>A value that differs from the run's by e shifts the crossing by about e/t, as it does the sample mean, and the
 * curve is shifted with it. The true shift is between none and twice that. So with |e| up to E, each step may put
 * the curve out by E, and the parabola passes on four times as much from the earlier solves. That blur joins the margin.
 */
final class Creep {
    /** The margin is the solver's own accuracy: this much, or this share of the width where that is less. */
    private static final double MARGIN = 1e-10;

    private static final double SHARE_OF_WIDTH = 1e-6;

    /** A value continues a run if it is within this share of the run's distance from 0 and 1. */
    private static final double NEARLY = 1e-3;

    private static final double BLUR_A_STEP = 5;

    /** The blur is held to so many margins of the whole width: 2e-8, or 0.02% of the width. */
    private static final double MOST_BLUR = 200;

    /** Extrapolation multiplies a solve's error by up to 15, so the solves must be this much finer than the margin. */
    private static final double FINENESS = 256;

    /** Short runs are common in binary data, and not worth finer solves. */
    private static final int SOLVES_BEFORE_FINE = 4;

    private static final int SOLVES_BEFORE_TRUST = 8;

    /** Solving this often costs next to nothing. */
    private static final int LONGEST_STRIDE = 256;

    /** 1 for a lower endpoint, and −1 for an upper one. */
    private final int inwards;

    /** The run's first value, the solves since, and the sum and greatest size of the later values less that one. */
    private double value;

    private long solves;
    private double surplus;
    private double spread;

    /** The curve at the last solve, the divided differences that end there, and the steps since the one before. */
    private double crossing;

    private double slope;
    private double bend;
    private long gap;

    /** The steps since the last solve, and those that may pass before the next. */
    private long age;

    private long stride;
    private double margin;
    private double mostBlur;

    Creep(int inwards) {
        this.inwards = inwards;
    }

    void forget() {
        solves = 0;
    }

    /** Takes step t, and tells whether {@link #advance} may stand in for a test. */
    boolean covers(double y, long t) {
        if (solves == 0) {
            return false;
        }
        double difference = Math.abs(y - value);
        if (difference > NEARLY * value || difference > NEARLY * (1 - value)) {
            forget();
            return false;
        }
        surplus += y - value;
        spread = difference > spread ? difference : spread;
        return ++age < stride && blur() <= mostBlur * t;
    }

    double advance(double standing, long t) {
        double next = value + (predicted() + surplus - inwards * blur()) / t - inwards * margin;
        return inwards * (next - standing) > 0 ? next : standing;
    }

    private double blur() {
        return BLUR_A_STEP * spread * age;
    }

    private double predicted() {
        return crossing + age * (slope + (age + gap) * bend);
    }

    /** The greatest error that the next solve may have. */
    double tolerance() {
        return solves >= SOLVES_BEFORE_FINE ? margin / FINENESS : Double.POSITIVE_INFINITY;
    }

    /** Learns where the endpoint was solved to be after the value y, at step t. */
    void solved(double position, double y, long t, double width) {
        margin = Math.min(MARGIN, SHARE_OF_WIDTH * Math.min(width, Math.abs(position - y)));
        mostBlur = MOST_BLUR * Math.min(MARGIN, SHARE_OF_WIDTH * width);
        stride = 0;
        if (solves == 0) {
            value = y;
            surplus = 0;
            spread = 0;
            slope = 0;
            bend = 0;
            gap = 0;
        }
        double curve = (position - value) * t - surplus;
        if (solves > 0) {
            double error = Math.abs(curve - predicted()) / (margin * t + blur());
            if (solves >= SOLVES_BEFORE_TRUST && error < 0.5) {
                // The error goes as the cube of the stride, so the longer one has at most four times this.
                stride = Math.min(
                        LONGEST_STRIDE, error < 1.0 / 16 ? age + Math.max(1, age / 2) : error < 0.25 ? age : age / 2);
            }
            double newSlope = (curve - crossing) / age;
            bend = (newSlope - slope) / (age + gap);
            slope = newSlope;
            gap = age;
        }
        solves++;
        crossing = curve;
        age = 0;
    }

    void exchange(State state) {
        solves = state.whole("solves", solves);
        if (solves > 0) {
            value = state.number("value", value);
            surplus = state.number("surplus", surplus);
            crossing = state.number("crossing", crossing);
            slope = state.number("slope", slope);
            bend = state.number("bend", bend);
            gap = state.whole("gap", gap);
            age = state.whole("age", age);
            stride = state.whole("stride", stride);
            spread = state.number("spread", spread);
            mostBlur = state.number("most-blur", mostBlur);
            margin = state.number("margin", margin);
        }
    }
}
