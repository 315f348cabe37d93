package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import java.util.stream.Stream;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.numerics.Logs;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.State;

/**
 * One direction's numerators, Π(1 + θy) for each rung.
 *
 * <p>A bold rung keeps its product. For the many whose stakes θ = size·φ have all been small, log(1 + θy) is a short
 * series in the size, so the sums of (φy)^p serve them all. A rung turns bold when the level rises far enough.
 */
final class Winnings {
    /** With stakes up to {@link #SMALL_STAKE}, this many terms err by 3e-15 a step. */
    static final int ORDER = 8;

    static final double SMALL_STAKE = 1.0 / 32;

    /** A product below this has room for 690 more bits. */
    private static final double FOLD_ABOVE = 1e100;

    static final int LONGEST_BATCH = 64;

    /** So many products at a time keep the processor busy, as each must wait for its own last step. */
    private static final int ABREAST = 5;

    final Direction direction;

    /** As last published: a bold rung's numerator is exp(logPart)·mantissa, and these are the sums of (φy)^p. */
    final double[] logParts;

    final double[] mantissas;
    final double[] powerSums = new double[ORDER];

    /** That numerator is also exp(folded)·product. */
    private final double[] folded;

    private final double[] products;

    /** The sums of y^p since the last settling, and those of (φy)^p before it, with p from 1. */
    private final double[] recent = new double[ORDER];

    private final Tally[] settled = Stream.generate(Tally::new).limit(ORDER).toArray(Tally[]::new);

    private final int[] depths;

    /** 2^k for each rung, and some spare. */
    private final double[] offsets;

    /** The values being taken, as this direction sees them, times the stake of rung 0. */
    private final double[] scaled = new double[LONGEST_BATCH];

    Winnings(Direction direction, Rungs rungs) {
        this.direction = direction;
        depths = rungs.depths;
        offsets = new double[depths.length + ABREAST];
        Arrays.setAll(offsets, k -> k < depths.length ? powerOfTwo(depths[k]) : 1);
        logParts = new double[depths.length];
        mantissas = new double[depths.length];
        folded = new double[depths.length];
        products = new double[depths.length];
        Arrays.fill(products, 1);
    }

    /** Math.scalb(1, exponent), without its loop. */
    static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (Double.MAX_EXPONENT + exponent) << 52);
    }

    /** How many steps may pass between folds, if no factor is above this. None is above 2^40. */
    static int batch(double greatestFactor) {
        return greatestFactor < 0x1p10 ? LONGEST_BATCH : 16;
    }

    /** Takes some steps into the first {@code bold} products. As 1 + 2^−k·z = 2^−k(2^k + z), a factor costs one sum. */
    void multiply(double[] values, int count, double stake, int bold) {
        double[] z = scaled;
        for (int i = 0; i < count; i++) {
            z[i] = stake * direction.view(values[i]);
        }
        for (int k = 0; k < bold; k += ABREAST) {
            multiplyAbreast(k, count, bold);
        }
    }

    private void multiplyAbreast(int k, int count, int bold) {
        double[] z = scaled;
        double first = products[k];
        double second = k + 1 < bold ? products[k + 1] : 1;
        double third = k + 2 < bold ? products[k + 2] : 1;
        double fourth = k + 3 < bold ? products[k + 3] : 1;
        double fifth = k + 4 < bold ? products[k + 4] : 1;
        for (int i = 0; i < count; i++) {
            first *= offsets[k] + z[i];
            second *= offsets[k + 1] + z[i];
            third *= offsets[k + 2] + z[i];
            fourth *= offsets[k + 3] + z[i];
            fifth *= offsets[k + 4] + z[i];
        }
        keep(k, first, count, bold);
        keep(k + 1, second, count, bold);
        keep(k + 2, third, count, bold);
        keep(k + 3, fourth, count, bold);
        keep(k + 4, fifth, count, bold);
    }

    private void keep(int rung, double product, int count, int bold) {
        if (rung < bold) {
            products[rung] = product * powerOfTwo(-depths[rung] * count);
        }
    }

    /** Takes some steps into the power sums. */
    void addPowers(double[] values, int count) {
        double[] s = recent;
        double s1 = s[0];
        double s2 = s[1];
        double s3 = s[2];
        double s4 = s[3];
        double s5 = s[4];
        double s6 = s[5];
        double s7 = s[6];
        double s8 = s[7];
        for (int i = 0; i < count; i++) {
            double y = direction.view(values[i]);
            double square = y * y;
            double cube = square * y;
            double fourth = square * square;
            s1 += y;
            s2 += square;
            s3 += cube;
            s4 += fourth;
            s5 += fourth * y;
            s6 += fourth * square;
            s7 += fourth * cube;
            s8 += fourth * fourth;
        }
        s[0] = s1;
        s[1] = s2;
        s[2] = s3;
        s[3] = s4;
        s[4] = s5;
        s[5] = s6;
        s[6] = s7;
        s[7] = s8;
    }

    /** Sets the power sums from the other direction's, over so many steps, by the binomial theorem. */
    void mirror(Winnings other, double steps) {
        double[] s = other.recent;
        recent[0] = steps - s[0];
        recent[1] = steps - 2 * s[0] + s[1];
        recent[2] = steps - 3 * (s[0] - s[1]) - s[2];
        recent[3] = steps - 4 * (s[0] + s[2]) + 6 * s[1] + s[3];
        recent[4] = steps - 5 * (s[0] - s[3]) + 10 * (s[1] - s[2]) - s[4];
        recent[5] = steps - 6 * (s[0] + s[4]) + 15 * (s[1] + s[3]) - 20 * s[2] + s[5];
        recent[6] = steps - 7 * (s[0] - s[5]) + 21 * (s[1] - s[4]) - 35 * (s[2] - s[3]) - s[6];
        recent[7] = steps - 8 * (s[0] + s[6]) + 28 * (s[1] + s[5]) - 56 * (s[2] + s[4]) + 70 * s[3] + s[7];
    }

    void fold(int bold) {
        for (int k = 0; k < bold; k++) {
            if (products[k] > FOLD_ABOVE) {
                int exponent = Math.getExponent(products[k]);
                folded[k] += exponent * Logs.LOG_2;
                products[k] *= powerOfTwo(-exponent);
            }
        }
    }

    /** Moves the recent sums, all taken at one scale, into the compensated ones. */
    void settle(double[] scalePowers) {
        for (int p = 0; p < ORDER; p++) {
            settled[p].add(scalePowers[p] * recent[p]);
            recent[p] = 0;
        }
    }

    /** Sets what a probe reads, given the powers of the present scale. */
    void publish(double[] scalePowers, int bold) {
        for (int p = 0; p < ORDER; p++) {
            powerSums[p] = settled[p].sum() + scalePowers[p] * recent[p];
        }
        for (int k = 0; k < bold; k++) {
            int exponent = Math.getExponent(products[k]);
            logParts[k] = folded[k] + exponent * Logs.LOG_2;
            mantissas[k] = products[k] * powerOfTwo(-exponent);
        }
    }

    /** Starts a rung's product from its series. The sums must be settled. */
    void embolden(int rung, double size) {
        double log = 0;
        for (int p = ORDER - 1; p >= 0; p--) {
            log = size * (settled[p].sum() / (p + 1) - log);
        }
        folded[rung] = log;
    }

    void exchange(State state) {
        state.numbers("folded", folded, folded.length);
        state.numbers("products", products, products.length);
        state.numbers("recent", recent, ORDER);
        for (int p = 0; p < ORDER; p++) {
            settled[p].exchange(state.within("power-" + (p + 1)));
        }
    }
}
