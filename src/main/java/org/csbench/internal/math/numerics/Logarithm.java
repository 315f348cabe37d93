package org.csbench.internal.math.numerics;

/** The logarithm from a table, to 1e-15 of itself. Unlike {@link Math#log} it is inlined in a loop. */
public final class Logarithm {
    private static final int TABLE_BITS = 8;
    private static final int PARTS = 1 << TABLE_BITS;
    private static final int MANTISSA = 52;

    /** The table covers the octave from here, so that no multiple of log 2 cancels near 1. */
    private static final long START = Double.doubleToRawLongBits(0.75);

    private static final double[] INVERSES = new double[PARTS];
    private static final double[] LOGS = new double[PARTS];

    static {
        for (int i = 0; i < PARTS; i++) {
            double node = Double.longBitsToDouble(START + ((long) i << (MANTISSA - TABLE_BITS)));
            INVERSES[i] = 1 / node;
            LOGS[i] = Math.log(node);
        }
    }

    private Logarithm() {}

    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        if (bits < 1L << MANTISSA || bits >= 0x7fdL << MANTISSA) {
            return Math.log(x);
        }
        long offset = bits - START + (1L << (MANTISSA - TABLE_BITS - 1));
        long octaves = offset & -(1L << MANTISSA);
        int part = (int) (offset >> (MANTISSA - TABLE_BITS)) & (PARTS - 1);
        double node = Double.longBitsToDouble(START + ((long) part << (MANTISSA - TABLE_BITS)));
        double rest = (Double.longBitsToDouble(bits - octaves) - node) * INVERSES[part];
        double square = rest * rest;
        double series = rest + square * (rest * (1.0 / 3) - 0.5 + square * (rest * 0.2 - 0.25 - square * (1.0 / 6)));
        return (int) (offset >> MANTISSA) * Logs.LOG_2 + LOGS[part] + series;
    }
}
