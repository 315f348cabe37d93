package org.csbench.internal.math.numerics;

import java.util.function.DoubleUnaryOperator;

/** A bracket about the top of a unimodal function. Callers stop it at a threshold, which no library search can. */
public final class GoldenSection {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private final DoubleUnaryOperator function;
    public double left;
    public double best;
    public double right;
    public double value;

    /** The values at the ends, which are NaN until an end moves or the caller sets them. */
    public double leftValue = Double.NaN;

    public double rightValue = Double.NaN;

    public GoldenSection(DoubleUnaryOperator function, double left, double start, double right) {
        this.function = function;
        this.left = left;
        this.right = right;
        best = start;
        value = function.applyAsDouble(start);
    }

    /** Tries a point in the longer part, and moves an end to the worse of it and the best. */
    public void narrow() {
        double next = best + GOLDEN * ((right - best > best - left ? right : left) - best);
        double nextValue = function.applyAsDouble(next);
        double beaten = nextValue > value ? best : next;
        double beatenValue = Math.min(nextValue, value);
        best = nextValue > value ? next : best;
        value = Math.max(nextValue, value);
        if (beaten < best) {
            left = beaten;
            leftValue = beatenValue;
        } else {
            right = beaten;
            rightValue = beatenValue;
        }
    }

    /** Moves the bracket so that its left end becomes the best point. */
    public void slideLeft(double newLeft) {
        right = best;
        rightValue = value;
        best = left;
        value = leftValue;
        left = newLeft;
        leftValue = function.applyAsDouble(left);
    }
}
