package org.csbench.internal.engine.inversion;

import org.csbench.spi.State;

/**
 * Extrapolates an endpoint through a run of equal values, where it moves at every step along a smooth curve.
 *
 * <p>The curve is the parabola through the last three solves, and the endpoint is put a margin outside it. Each next
 * solve measures the parabola's error. The stride grows only while that is under a sixteenth of the margin.
 */
final class Creep {
    /** The margin is the solver's own accuracy: this much, or this share of the width where that is less. */
    private static final double MARGIN = 1e-10;

    private static final double SHARE_OF_WIDTH = 1e-6;

    /** Extrapolation multiplies a solve's error by up to 15, so the solves must be this much finer than the margin. */
    private static final double FINENESS = 256;

    /** Short runs are common in binary data, and not worth finer solves. */
    private static final int SOLVES_BEFORE_FINE = 4;

    private static final int SOLVES_BEFORE_TRUST = 8;

    /** Solving this often costs next to nothing. */
    private static final int LONGEST_STRIDE = 256;

    /** 1 for a lower endpoint, and −1 for an upper one. */
    private final int inwards;

    /** The repeated value, and the solves since its run began. */
    private double value;

    private long solves;

    /** The last solve, the divided differences that end there, and the steps between it and the one before. */
    private double crossing;

    private double slope;
    private double bend;
    private long gap;

    /** The steps since the last solve, and those that may pass before the next. */
    private long age;

    private long stride;
    private double margin;

    Creep(int inwards) {
        this.inwards = inwards;
    }

    void forget() {
        solves = 0;
        slope = 0;
        bend = 0;
        gap = 0;
    }

    boolean isRunning() {
        return solves > 0;
    }

    /** Takes a step, and tells whether {@link #advance} may stand in for a test. */
    boolean covers(double y) {
        if (solves > 0 && y != value) {
            forget();
        }
        return solves > 0 && ++age < stride;
    }

    double advance(double standing) {
        double next = predicted() - inwards * margin;
        return inwards * (next - standing) > 0 ? next : standing;
    }

    private double predicted() {
        return crossing + age * (slope + (age + gap) * bend);
    }

    /** Whether the next solve must be finer than usual. */
    boolean isFine() {
        return solves >= SOLVES_BEFORE_FINE;
    }

    /** The greatest error that the next solve may have. */
    double tolerance() {
        return isFine() ? margin / FINENESS : Double.POSITIVE_INFINITY;
    }

    /** Learns where the endpoint was solved to be after the value y. */
    void solved(double position, double y, double width) {
        margin = Math.min(MARGIN, SHARE_OF_WIDTH * Math.min(width, Math.abs(position - y)));
        stride = 0;
        if (solves > 0) {
            double error = Math.abs(position - predicted()) / margin;
            if (solves >= SOLVES_BEFORE_TRUST && error < 0.5) {
                // The error goes as the cube of the stride, so the longer one has at most four times this.
                stride = Math.min(
                        LONGEST_STRIDE, error < 1.0 / 16 ? age + Math.max(1, age / 2) : error < 0.25 ? age : age / 2);
            }
            double newSlope = (position - crossing) / age;
            bend = (newSlope - slope) / (age + gap);
            slope = newSlope;
            gap = age;
        }
        solves++;
        value = y;
        crossing = position;
        age = 0;
    }

    void exchange(State state) {
        solves = state.whole("solves", solves);
        if (solves > 0) {
            value = state.number("value", value);
            crossing = state.number("crossing", crossing);
            slope = state.number("slope", slope);
            bend = state.number("bend", bend);
            gap = state.whole("gap", gap);
            age = state.whole("age", age);
            stride = state.whole("stride", stride);
            margin = state.number("margin", margin);
        }
    }
}
