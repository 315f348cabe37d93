package org.csbench.internal.math.engine.ladder;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Octaves;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.State;

/**
 * One direction's numerators, Π(1 + θy) for each rung.
 *
 * <p>A bold rung keeps its product. For the many whose stakes θ = size·φ have all been small, log(1 + θy) is a short
 * series in the size, so the sums of (φy)^p serve them all. A rung turns bold when the level rises far enough.
 *
 * <p>Each direction sums its own powers. Those of 1 − y follow from those of y by the binomial theorem, but near y = 1
 * its terms cancel and leave no digit.
 */
final class Winnings {
    /** With stakes up to {@link #SMALL_STAKE}, this many terms err by 3e-15 a step. */
    static final int ORDER = 8;

    static final double SMALL_STAKE = 1.0 / 32;

    final Direction direction;

    /**
     * A bold rung's numerator is exp(start)·2^exponent·mantissa. The exponent is whole and moving a power of two into it
     * is exact. So no rounding gathers however long the stream, and it does not matter when the values are taken.
     */
    final double[] mantissas;

    private final double[] exponents;
    private final double[] starts;

    /** The sums of y^p since the last settling, and those of (φy)^p before it, with p from 1. */
    private final double[] recent = new double[ORDER];

    private final Tally[] settled = Stream.generate(Tally::new).limit(ORDER).toArray(Tally[]::new);

    private final Rungs rungs;
    private final double[] scaled = new double[LadderWealth.LONGEST_BATCH];

    Winnings(Direction direction, Rungs rungs) {
        this.direction = direction;
        this.rungs = rungs;
        starts = new double[rungs.count()];
        exponents = new double[rungs.count()];
        mantissas = new double[rungs.count()];
        Arrays.fill(mantissas, 1);
    }

    void addPowers(double[] values, int count) {
        double s1 = recent[0];
        double s2 = recent[1];
        double s3 = recent[2];
        double s4 = recent[3];
        double s5 = recent[4];
        double s6 = recent[5];
        double s7 = recent[6];
        double s8 = recent[7];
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
        recent[0] = s1;
        recent[1] = s2;
        recent[2] = s3;
        recent[3] = s4;
        recent[4] = s5;
        recent[5] = s6;
        recent[6] = s7;
        recent[7] = s8;
    }

    /**
     * Takes some steps into the bold rungs' products. With θy = 2^−k·z, a factor is 2^−k·(2^k + z), which costs one sum.
     * Each product must wait for its own last step, so five go abreast, with the last rung repeated to fill a group.
     */
    void multiply(double[] values, int count, double scale, int bold) {

        double stake = rungs.unit * scale;
        for (int i = 0; i < count; i++) {
            scaled[i] = stake * direction.view(values[i]);
        }
        for (int k = 0; k < bold; k += 5) {
            int second = Math.min(k + 1, bold - 1);
            int third = Math.min(k + 2, bold - 1);
            int fourth = Math.min(k + 3, bold - 1);
            int fifth = Math.min(k + 4, bold - 1);
            double[] offsets = rungs.offsets;
            double a = mantissas[k];
            double b = mantissas[second];
            double c = mantissas[third];
            double d = mantissas[fourth];
            double e = mantissas[fifth];
            for (int i = 0; i < count; i++) {
                double z = scaled[i];
                a *= offsets[k] + z;
                b *= offsets[second] + z;
                c *= offsets[third] + z;
                d *= offsets[fourth] + z;
                e *= offsets[fifth] + z;
            }
            mantissas[k] = a;
            mantissas[second] = b;
            mantissas[third] = c;
            mantissas[fourth] = d;
            mantissas[fifth] = e;
        }
        for (int k = 0; k < bold; k++) {
            exponents[k] -= count * Math.getExponent(rungs.offsets[k]);
            normalise(k);
        }
    }

    private void normalise(int rung) {
        exponents[rung] += Math.getExponent(mantissas[rung]);
        mantissas[rung] = Octaves.mantissa(mantissas[rung]);
    }

    /** The logarithm of a bold rung's numerator over its mantissa. */
    double logPart(int rung) {
        return starts[rung] + exponents[rung] * Logs.LOG_2;
    }

    /** Moves the recent sums, all taken at one scale, into the compensated ones. */
    void settle(double scale) {
        double power = 1;
        for (int p = 0; p < ORDER; p++) {
            power *= scale;
            settled[p].add(power * recent[p]);
            recent[p] = 0;
        }
    }

    /** The sum of (φy)^(p+1), given the present scale to that power. */
    double powerSum(int p, double scalePower) {
        return settled[p].sum() + scalePower * recent[p];
    }

    /** Starts a rung's product from its series. The sums must be settled. */
    void embolden(int rung) {
        starts[rung] = LogSeries.at(Stream.of(settled).mapToDouble(Tally::sum).toArray(), 0, ORDER, rungs.sizes[rung]);
    }

    void exchange(State state) {
        state.numbers("folded", starts, starts.length);
        state.numbers("exponents", exponents, starts.length);
        state.numbers("products", mantissas, starts.length);
        // A state of version 2 has products of any size.
        IntStream.range(0, mantissas.length).forEach(this::normalise);
        state.numbers("recent", recent, ORDER);
        for (int p = 0; p < ORDER; p++) {
            settled[p].exchange(state.within("power-" + (p + 1)));
        }
    }
}
