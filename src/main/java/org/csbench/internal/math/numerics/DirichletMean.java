package org.csbench.internal.math.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;

/**
 * The law of the mean of 0 and some nonnegative values, under flat Dirichlet weights.
 *
 * <p>With exponential E_i and d_i = y_i − x, the mean is at most x when Σ E_i·d_i ≤ 0. By Laplace's inversion that has
 * the chance (1/2πi) ∫ exp φ(s) ds, where φ(s) = −log s − Σ log(1 + s·d_i). The integral is taken along the path of
 * steepest descent from the saddle c, on which φ(s) = φ(c) − τ²/2. So nothing oscillates, and a tiny chance keeps its
 * digits.
 */
public final class DirichletMean implements Hill {
    /** The other saddles lie π off the path in φ, which leaves a trapezoid rule in τ right to about 1e-11. */
    private static final double STEP = 0.25;

    private static final double NEGLIGIBLE = 1e-14;

    /** In log x. The quantile is then lowered by ten times this, which also covers the rule's error. */
    private static final double ACCURACY = 1e-11;

    /** The d_i, for the values and the 0. */
    private final double[] gaps;

    /** −φ' and φ'' at the real s last measured. */
    private double gradient;

    private double curvature;

    /** φ' at the complex s last evaluated. */
    private Complex slope = Complex.ZERO;

    private DirichletMean(double[] values, double unit, double x) {
        gaps = DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(values))
                .map(y -> y / unit - x)
                .toArray();
    }

    /** Errs low, by about 1e-10 of itself. */
    public static double quantile(double[] values, double chance) {
        double greatest = DoubleStream.of(values).max().orElse(0);
        if (greatest == 0) {
            return 0;
        }
        // In units of the greatest value, the distribution function lies between x^N and N·x.
        double logChance = Math.log(chance);
        double least = Math.max(-600, logChance - Math.log(values.length + 1.0));
        double most = logChance / (2.0 * values.length);
        UnivariateFunction excess = logX -> new DirichletMean(values, greatest, Math.exp(logX)).logChance() - logChance;
        if (excess.value(least) >= 0) {
            return 0;
        }
        return greatest * Math.exp(new BrentSolver(ACCURACY).solve(200, excess, least, most) - 10 * ACCURACY);
    }

    /** The search and the path are in units of the first pole, 1/x. */
    private double logChance() {
        double x = -gaps[0];
        Arrays.setAll(gaps, i -> gaps[i] / x);
        double saddle = climb(0.5, 0, 1 - 1e-12);
        double top = -Math.log(saddle)
                - DoubleStream.of(gaps).map(d -> Logs.log1p(saddle * d)).sum();
        // With s = c(1 + h), each factor over its value at the saddle is 1 + h·ratio.
        Arrays.setAll(gaps, i -> saddle * gaps[i] / (1 + saddle * gaps[i]));
        Complex h = Complex.ZERO;
        Complex speed = new Complex(0, 1 / (saddle * Math.sqrt(curvature)));
        double sum = speed.getImaginary() / 2;
        double term = sum;
        for (double tau = STEP; term > NEGLIGIBLE * sum; tau += STEP) {
            h = h.add(speed.multiply(STEP));
            Complex miss = Complex.ONE;
            for (int round = 0; round < 50 && miss.norm() > 1e-6; round++) {
                miss = fall(h).add(tau * tau / 2);
                h = h.subtract(miss.divide(slope));
            }
            fall(h);
            speed = slope.reciprocal().multiply(-tau);
            term = Math.exp(-tau * tau / 2) * speed.norm();
            sum += Math.exp(-tau * tau / 2) * speed.getImaginary();
        }
        return top + Math.log(saddle * sum * STEP / Math.PI);
    }

    /** φ(c(1 + h)) − φ(c), and its slope in h. Near the path it is nearly real, so the principal logarithm serves. */
    private Complex fall(Complex h) {
        double a = h.getReal();
        double b = h.getImaginary();
        double real = 1;
        double imaginary = 0;
        double logScale = 0;
        double slopeReal = 0;
        double slopeImaginary = 0;
        // The last turn is for the factor s itself.
        for (int i = 0; i <= gaps.length; i++) {
            double ratio = i < gaps.length ? gaps[i] : 1;
            double u = 1 + a * ratio;
            double v = b * ratio;
            double share = ratio / (u * u + v * v);
            slopeReal -= share * u;
            slopeImaginary += share * v;
            double next = real * u - imaginary * v;
            imaginary = real * v + imaginary * u;
            real = next;
            double size = Math.abs(real) + Math.abs(imaginary);
            if (size > 1e100 || size < 1e-100) {
                logScale += Math.log(size);
                real /= size;
                imaginary /= size;
            }
        }
        slope = new Complex(slopeReal, slopeImaginary);
        return new Complex(real, imaginary).log().add(logScale).negate();
    }

    @Override
    public double measure(double s) {
        gradient = 1 / s;
        curvature = gradient * gradient;
        for (double gap : gaps) {
            double term = gap / (1 + s * gap);
            gradient += term;
            curvature += term * term;
        }
        return gradient;
    }

    @Override
    public boolean isNearTop(double s) {
        return gradient * gradient < 1e-22 * curvature;
    }

    @Override
    public double newtonFrom(double s) {
        return s + gradient / curvature;
    }
}
