package org.csbench.internal.engine.ladder;

import org.csbench.internal.numerics.Logs;

/**
 * One bold rung's Π(1 + θy), as exp(start)·2^exponent·mantissa. With θy = 2^−k·z, a factor is 2^−k(2^k + z), which costs
 * one sum. The exponent is whole, so no rounding gathers in it however long the stream.
 *
 * <p>It takes a block of steps at a time. A reader gets a running copy, which has also taken the open block's steps so
 * far. So reading changes no later result, and a rung that nobody reads costs nothing between blocks.
 */
final class Numerator {
    private static final int MANTISSA = 52;
    private static final long FRACTION = (1L << MANTISSA) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    /** The product of 128 factors under this cannot overflow. */
    private static final double MODEST_FACTOR = 200;

    /** Its k, and 2^k. */
    private final int depth;

    final double offset;

    /** The logarithm from which the product began. */
    double start;

    /** As of the last closed block. */
    long closedExponent;

    double closedMantissa = 1;

    /** The running copy, whose mantissa is from 1 to 2. */
    private long exponent;

    double mantissa = 1;

    Numerator(int depth) {
        this.depth = depth;
        offset = Math.scalb(1.0, depth);
    }

    /** Takes the mantissa times so many factors 2^k + z as the running copy. */
    void keep(double multiplied, int factors) {
        long bits = Double.doubleToRawLongBits(multiplied);
        exponent += (bits >>> MANTISSA) - Double.MAX_EXPONENT - (long) depth * factors;
        mantissa = Double.longBitsToDouble((bits & FRACTION) | ONE);
    }

    /** Takes the lanes from some place on. Each is the product of eight factors, none above a bound under 2^31. */
    void multiply(double[] lanes, int from, double greatestFactor) {
        if (greatestFactor < MODEST_FACTOR) {
            for (int i = from; i < lanes.length; i += 16) {
                double sixteen = four(lanes, i) * four(lanes, i + 4) * (four(lanes, i + 8) * four(lanes, i + 12));
                keep(mantissa * sixteen, 16 * Block.DEPTH);
            }
        } else {
            for (int i = from; i < lanes.length; i += 4) {
                keep(mantissa * four(lanes, i), 4 * Block.DEPTH);
            }
        }
    }

    private static double four(double[] lanes, int i) {
        return lanes[i] * lanes[i + 1] * (lanes[i + 2] * lanes[i + 3]);
    }

    /** The logarithm of the running copy over its mantissa. */
    double logPart() {
        return start + (double) exponent * Logs.LOG_2;
    }

    /** Closes the block with the running copy, which must have taken all of it. */
    void close() {
        closedExponent = exponent;
        closedMantissa = mantissa;
    }

    /** Takes the running copy back to the start of the open block. */
    void reopen() {
        exponent = closedExponent;
        keep(closedMantissa, 0);
    }
}
