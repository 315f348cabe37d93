package org.csbench.internal.numerics;

import java.util.stream.IntStream;

/** The logarithm from a table, to 4e-16·max(1, |log x|). Unlike {@link Math#log} it is inlined in a loop. */
final class Logarithm {
    private static final int TABLE_BITS = 8;
    private static final int PARTS = 1 << TABLE_BITS;
    private static final int MANTISSA = 52;

    /** For each 1 + i/PARTS, its inverse and its logarithm. */
    private static final double[] INVERSES = IntStream.range(0, PARTS)
            .mapToDouble(i -> 1 / (1 + (double) i / PARTS))
            .toArray();

    private static final double[] LOGS = IntStream.range(0, PARTS)
            .mapToDouble(i -> Math.log(1 + (double) i / PARTS))
            .toArray();

    private Logarithm() {}

    static double of(double x) {
        if (!(x > 1e-300 && x < 1e300)) {
            return Math.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        long nearest = (bits + (1L << (MANTISSA - TABLE_BITS - 1))) & -(1L << (MANTISSA - TABLE_BITS));
        long exponent = (nearest >> MANTISSA) - Double.MAX_EXPONENT;
        int part = (int) (nearest >> (MANTISSA - TABLE_BITS)) & (PARTS - 1);
        double rest = (x - Double.longBitsToDouble(nearest))
                * Double.longBitsToDouble((Double.MAX_EXPONENT - exponent) << MANTISSA)
                * INVERSES[part];
        double square = rest * rest;
        double series = rest + square * (rest * (1.0 / 3) - 0.5 + square * (rest * 0.2 - 0.25));
        return (int) exponent * Logs.LOG_2 + LOGS[part] + series;
    }
}
