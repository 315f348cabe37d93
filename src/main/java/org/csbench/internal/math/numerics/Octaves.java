package org.csbench.internal.math.numerics;

/** Cuts each octave of the positive doubles into 2^bits equal cells, by the leading bits of the mantissa. */
public final class Octaves {
    private static final int MANTISSA = 52;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private Octaves() {}

    /** A positive normal x over the greatest power of two that is not above it. */
    public static double mantissa(double x) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(x) & ((1L << MANTISSA) - 1)) | ONE);
    }

    /** The middle of the cell that holds x. */
    public static double centre(double x, int bits) {
        long half = 1L << (MANTISSA - 1 - bits);
        return Double.longBitsToDouble((Double.doubleToRawLongBits(x) & -half) | half);
    }

    /** Half the width of that cell, which is at most its centre over 2^(bits+1) + 1. */
    public static double radius(double x, int bits) {
        long half = 1L << (MANTISSA - 1 - bits);
        return centre(x, bits) - Double.longBitsToDouble(Double.doubleToRawLongBits(x) & -(2 * half));
    }
}
