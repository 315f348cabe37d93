package org.csbench.internal.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * A dear function of a positive number, as a quintic on each quarter octave. An octave is fitted when first met.
 *
 * <p>A function that is analytic away from 0, such as a root or a logarithm, errs by about 1e-8 of its change over an
 * octave.
 */
public final class Tabulated {
    /** The octaves from 2^−64 to 2^64 are tabulated, and the function itself serves the rest. */
    private static final int REACH = 64;

    private static final int POINTS = 6;
    private static final int QUARTER_SHIFT = 50;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final double[] UNFITTED = {};

    /** Chebyshev's nodes on [0, ¼], the place in a quarter of the mantissa. */
    private static final double[] NODES = IntStream.range(0, POINTS)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * (i + 0.5) / POINTS)) / 8)
            .toArray();

    private final DoubleUnaryOperator function;
    private final double[][] octaves = new double[2 * REACH][];

    public Tabulated(DoubleUnaryOperator function) {
        this.function = function;
        Arrays.fill(octaves, UNFITTED);
    }

    public double at(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int octave = (int) (bits >>> (QUARTER_SHIFT + 2)) - Double.MAX_EXPONENT + REACH;
        if (octave < 0 || octave >= octaves.length) {
            return function.applyAsDouble(x);
        }
        double[] c = octaves[octave].length == 0 ? fit(octave) : octaves[octave];
        int i = POINTS * ((int) (bits >>> QUARTER_SHIFT) & 3);
        double u = Double.longBitsToDouble(ONE | (bits & ((1L << QUARTER_SHIFT) - 1))) - 1;
        double square = u * u;
        return c[i] + u * c[i + 1] + square * (c[i + 2] + u * c[i + 3] + square * (c[i + 4] + u * c[i + 5]));
    }

    private double[] fit(int octave) {
        double[] coefficients = new double[4 * POINTS];
        for (int quarter = 0; quarter < 4; quarter++) {
            double start = 1 + quarter / 4.0;
            double[] values = DoubleStream.of(NODES)
                    .map(u -> function.applyAsDouble(Math.scalb(start + u, octave - REACH)))
                    .toArray();
            System.arraycopy(
                    new PolynomialFunctionLagrangeForm(NODES, values).getCoefficients(),
                    0,
                    coefficients,
                    POINTS * quarter,
                    POINTS);
        }
        octaves[octave] = coefficients;
        return coefficients;
    }
}
