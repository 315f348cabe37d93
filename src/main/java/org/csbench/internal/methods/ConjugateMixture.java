package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.engine.replay.Forecast;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.hipparchus.special.Gamma;

/**
 * The conjugate-mixture empirical Bernstein bound of Howard, Ramdas, McAuliffe and Sekhon (2021), "Time-uniform, nonparametric, nonasymptotic confidence sequences", with their gamma-exponential mixture: μ̂ ∓ z/t, where
 * e^(z+V) I(V+ρ, z+V+ρ) / I(ρ,ρ) = 2/δ, I(A,B) = ∫₀¹ x^(A−1) e^(−Bx) dx and V = Σ(y_i − μ̃_{i−1})².
 *
 * <p>It covers the average conditional mean so far. That target moves, so the intervals are not intersected. Constant
 * memory; z is solved when the interval is read.
 */
@AutoService(Method.class)
public final class ConjugateMixture extends BuiltIn {
    public ConjugateMixture() {
        super(
                "conjmix-eb",
                ConjugateMixture::rho,
                MethodInfo.of(
                                "ConjMix-EB",
                                "valid for a drifting mean, and not intersected; conjmix-eb:RHO tunes it",
                                Cost.constant(1000))
                        .with(Feature.DRIFT),
                (rho, settings) -> new Run(rho, Forecast.threshold(settings)));
    }

    private static double rho(String name, Arguments arguments) {
        arguments.expect(name + " or " + name + ":RHO", 0, 1);
        return arguments.words().isEmpty() ? 1 : arguments.number(0, 1e-6, 1e7);
    }

    private static final class Run extends CentredBounds {
        private static final int MOST_STEPS = 100;

        private final double rho;
        private final double target;
        private double slope;

        Run(double rho, double threshold) {
            this.rho = rho;
            target = threshold + logMixture(rho, 0);
        }

        @Override
        public void observe(double y) {
            double residual = y - (0.5 + tally.sum()) / (tally.count() + 1);
            squares += residual * residual;
            tally.add(y);
        }

        /** Newton's method on a convex function: every step after the first stays above the root, so outwards. */
        @Override
        double radius() {
            double shape = squares + rho;
            double level = Math.max(1, target + 0.5 * Math.log(shape / (2 * Math.PI)));
            double z = Math.sqrt(2 * shape * level) + 2 * level / 3;
            for (int step = 0; step < MOST_STEPS; step++) {
                double change = (logMixture(shape, z) - target) / slope;
                z -= change;
                if (Math.abs(change) < 1e-5 * z) {
                    break;
                }
            }
            return z / tally.count();
        }

        /** log(e^(A+z) I(A, A+z)), which is Γ(A) P(A, A+z) e^(A+z) / (A+z)^A. Also sets its slope in z. */
        private double logMixture(double shape, double z) {
            double rate = shape + z;
            double log = z
                    - shape * Logs.log1p(z / shape)
                    + 0.5 * Math.log(2 * Math.PI / shape)
                    + Logs.stirlingError(shape)
                    + Math.log(Gamma.regularizedGammaP(shape, rate));
            slope = (z + Math.exp(-log)) / rate;
            return log;
        }
    }
}
