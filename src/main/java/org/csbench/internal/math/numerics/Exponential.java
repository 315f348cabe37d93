package org.csbench.internal.math.numerics;

import java.util.stream.IntStream;

/** The exponential from a table, to 1e-15·max(1, |x|) of itself. Unlike {@link Math#exp} it is inlined in a loop. */
public final class Exponential {
    private static final int TABLE_BITS = 8;
    private static final int PARTS = 1 << TABLE_BITS;
    private static final double PART = Logs.LOG_2 / PARTS;

    /** Within this of 0 the result is a normal double. */
    private static final double RANGE = 700;

    /** Adding this rounds a number, and leaves the whole number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** The bits of 2^(i/PARTS). */
    private static final long[] POWERS = IntStream.range(0, PARTS)
            .mapToLong(i -> Double.doubleToLongBits(Math.pow(2, (double) i / PARTS)))
            .toArray();

    private Exponential() {}

    public static double of(double x) {
        if (!(Math.abs(x) < RANGE)) {
            return Math.exp(x);
        }
        double rounded = x * (1 / PART) + ROUNDER;
        long parts = Double.doubleToRawLongBits(rounded);
        double rest = x - (rounded - ROUNDER) * PART;
        double power = Double.longBitsToDouble(POWERS[(int) parts & (POWERS.length - 1)] + (parts >> TABLE_BITS << 52));
        double square = rest * rest;
        return power * (1 + rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
