package org.csbench.internal.engine.ladder;

import java.util.stream.IntStream;
import org.csbench.internal.numerics.Logarithm;
import org.csbench.internal.numerics.Logs;

/**
 * A short range of means, a 64th of an octave. Any stake times any cell's centre is a whole power of 2^(1/64), so one
 * table gives every logarithm there.
 */
final class Cell {
    /** Over a cell a price changes by under 1/180 of itself, so five terms of its logarithm err by 5e-15. */
    private static final int BITS = 6;

    private static final int PARTS = 1 << BITS;

    /** Every price is 1 below this, so its cell serves for all smaller means. */
    private static final double LEAST = 1e-200;

    /** A mean within this share of a centre is in that cell, whatever the rounding. */
    private static final double INSIDE = 0.99 * Logs.LOG_2 / (2 * PARTS);

    /** The table is for θ·centre within this many parts of 1. */
    private static final int REACH = 10 * PARTS;

    private static final double[] ROOTS = IntStream.range(0, PARTS)
            .mapToDouble(i -> Math.pow(2, (double) i / PARTS))
            .toArray();

    private static final double[] LOGS = new double[2 * REACH];
    private static final double[] SHARES = new double[2 * REACH];

    static {
        for (int i = 0; i < LOGS.length; i++) {
            double x = power(i - REACH);
            LOGS[i] = Math.log(1 + x);
            SHARES[i] = x / (1 + x);
        }
    }

    private final double unit;

    /** The centre is 2^(index/PARTS)/unit. */
    int index;

    double centre;
    private double inverse;

    Cell(double unit) {
        this.unit = unit;
    }

    private static double power(int parts) {
        return ROOTS[parts & (PARTS - 1)] * Math.scalb(1.0, parts >> BITS);
    }

    void moveTo(double m) {
        if (!(Math.abs(m * inverse - 1) < INSIDE)) {
            index = (int) Math.rint(Logarithm.of(Math.max(m, LEAST) * unit) * (PARTS / Logs.LOG_2));
            centre = power(index) / unit;
            inverse = 1 / centre;
        }
    }

    /** Names θ·centre, for rung k at level j. */
    int place(int k, int j) {
        return index + j * (PARTS / 4) - k * PARTS + REACH;
    }

    /** log(1 + θ·centre). */
    double log(int place) {
        return place >= 0 && place < LOGS.length ? LOGS[place] : Logs.log1p(power(place - REACH));
    }

    /** λ = θ/(1 + θ·centre). */
    double bet(int place) {
        return inverse * (place >= 0 && place < SHARES.length ? SHARES[place] : 1 / (1 + power(REACH - place)));
    }
}
