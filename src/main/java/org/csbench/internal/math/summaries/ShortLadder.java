package org.csbench.internal.math.summaries;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Octaves;
import org.csbench.spi.State;

/**
 * The running products of the short ladder: the rungs k = −4 to 21, with the stakes θ_k = 2^−k and the weights
 * π_k ∝ 2^min(0, k, K−k).
 */
public final class ShortLadder {
    public static final int USUAL_KNEE = 6;
    public static final int LAST = 21;
    private static final int FIRST = -4;
    public static final int RUNGS = LAST - FIRST + 1;

    /** No gain may be below −this/θ, so that a factor is at least a quarter. */
    public static final double CAUTION = 0.75;

    private static final double[] STAKES = IntStream.rangeClosed(FIRST, LAST)
            .mapToDouble(k -> Math.scalb(1.0, -k))
            .toArray();

    /** The products are folded into logarithms before they can pass this, or its inverse. */
    private static final double FARTHEST = 1e200;

    private final double[] logs;
    private final double[] products = new double[RUNGS];
    private double reach = 1;

    public ShortLadder(int knee) {
        double[] weights = IntStream.rangeClosed(FIRST, LAST)
                .mapToDouble(k -> Math.scalb(1.0, Math.min(0, Math.min(k, knee - k))))
                .toArray();
        double total = DoubleStream.of(weights).sum();
        logs = DoubleStream.of(weights).map(weight -> Math.log(weight / total)).toArray();
        Arrays.fill(products, 1);
    }

    /** A copy of the stakes, from the boldest down. */
    public static double[] stakes() {
        return STAKES.clone();
    }

    /** Multiplies each rung's product by 1 + θ·gain. No gain may be above {@code greatest}. */
    public void play(double[] gains, double greatest) {
        for (int k = 0; k < RUNGS; k++) {
            products[k] *= 1 + STAKES[k] * gains[k];
        }
        reach *= 1 / (1 - CAUTION) + STAKES[0] * greatest;
        if (reach > FARTHEST) {
            for (int k = 0; k < RUNGS; k++) {
                logs[k] = log(k);
                products[k] = 1;
            }
            reach = 1;
        }
    }

    /** The logarithm of a rung's weight times its product. */
    public double log(int rung) {
        return logs[rung] + Logarithm.of(products[rung]);
    }

    /** Gives each rung's weight times its product as mantissa·exp(log), with the mantissa from 1 to 2. */
    public void split(double[] intoLogs, double[] mantissas) {
        for (int k = 0; k < RUNGS; k++) {
            intoLogs[k] = logs[k] + Logs.LOG_2 * Math.getExponent(products[k]);
            mantissas[k] = Octaves.mantissa(products[k]);
        }
    }

    public void exchange(State state) {
        state.numbers("logs", logs, RUNGS);
        state.numbers("products", products, RUNGS);
        reach = state.number("reach", reach);
    }
}
