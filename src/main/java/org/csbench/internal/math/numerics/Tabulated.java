package org.csbench.internal.math.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A dear function of a positive number, as a quintic on each quarter octave, which is fitted when first met.
 *
 * <p>A function that is analytic away from 0, such as a root or a logarithm, errs by about 1e-8 of its change over an
 * octave.
 */
public final class Tabulated {
    /** The octaves from 2^−64 to 2^64 are tabulated, and the function itself serves the rest. */
    private static final int REACH = 64;

    private static final int POINTS = 6;
    private static final Chebyshev QUINTIC = new Chebyshev(POINTS);

    private final DoubleUnaryOperator function;
    private final double[] @Nullable [] quarters = new double[8 * REACH][];

    public Tabulated(DoubleUnaryOperator function) {
        this.function = function;
    }

    public double at(double x) {
        int octave = Math.getExponent(x);
        if (octave < -REACH || octave >= REACH) {
            return function.applyAsDouble(x);
        }
        double place = 4 * (Octaves.mantissa(x) - 1);
        int quarter = (int) place;
        int index = 4 * (octave + REACH) + quarter;
        double[] coefficients = quarters[index];
        if (coefficients == null) {
            coefficients = fit(x);
            quarters[index] = coefficients;
        }
        return Chebyshev.at(coefficients, 2 * (place - quarter) - 1);
    }

    private double[] fit(double x) {
        double[] values = new double[POINTS];
        Arrays.setAll(
                values, i -> function.applyAsDouble(Octaves.centre(x, 2) + Octaves.radius(x, 2) * QUINTIC.node(i)));
        double[] coefficients = new double[POINTS];
        QUINTIC.fit(values, coefficients);
        return coefficients;
    }
}
