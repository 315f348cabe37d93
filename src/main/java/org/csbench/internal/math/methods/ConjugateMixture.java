package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Tabulated;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.hipparchus.special.Gamma;

/**
 * The conjugate-mixture empirical Bernstein bound of Howard, Ramdas, McAuliffe and Sekhon (2021), "Time-uniform, nonparametric, nonasymptotic confidence sequences", with their gamma-exponential mixture: μ̂ ∓ z/t, where
 * e^(z+V) I(V+ρ, z+V+ρ) / I(ρ,ρ) = 2/δ, I(A,B) = ∫₀¹ x^(A−1) e^(−Bx) dx and V = Σ(y_i − μ̃_{i−1})².
 *
 * <p>It covers the average conditional mean so far. That target moves, so the intervals are not intersected
 * unless {@code nested} is asked for. Constant time and memory: z depends on V alone, and is tabulated.
 */
@AutoService(Method.class)
public final class ConjugateMixture extends BuiltIn {
    public ConjugateMixture() {
        super("conjmix-eb", ConjugateMixture::form, ConjugateMixture::info, ConjugateMixture::run);
    }

    private record Form(double rho, boolean nested) {}

    private static Form form(String name, Arguments arguments) {
        List<String> words = arguments.words();
        boolean nested = words.size() == 2 && words.get(1).equals("nested");
        arguments.expect("conjmix-eb, conjmix-eb:RHO or conjmix-eb:RHO,nested", 0, nested ? 2 : 1);
        return new Form(words.isEmpty() ? 1 : arguments.number(0, 1e-6, 1e7), nested);
    }

    private static MethodInfo info(Form form, String words) {
        String summary = form.nested()
                ? "the running intersection of conjmix-eb, for a constant mean"
                : "valid for a drifting mean, and not intersected; conjmix-eb:RHO tunes it";
        return labelled(MethodInfo.of("ConjMix-EB", summary, Cost.constant(40)), words)
                .with(form.nested() ? Feature.NESTED : Feature.DRIFT, Feature.ONE_SIDED);
    }

    private static Procedure run(Form form, Settings settings) {
        Run run = new Run(form.rho(), settings);
        return form.nested() ? new Intersection(run) : run;
    }

    private static final class Run extends CentredBounds {
        private static final int MOST_STEPS = 100;

        /** More than the relative error of the table, so that the radius errs outwards. */
        private static final double MARGIN = 2e-8;

        private final double rho;
        private final double target;
        private final Tabulated boundary = new Tabulated(this::solve);
        private double slope;

        Run(double rho, Settings settings) {
            super(settings.side());
            this.rho = rho;
            target = Forecast.threshold(settings) + logMixture(rho, 0);
        }

        @Override
        public void observe(double y) {
            observeAgainstForecast(y);
        }

        @Override
        double radius() {
            return (1 + MARGIN) * boundary.at(1 + squares / rho) / tally.count();
        }

        /** z at V + ρ = multiple·ρ, by Newton's method on a convex function, which stays above the root. */
        private double solve(double multiple) {
            double shape = multiple * rho;
            double level = Math.max(1, target + 0.5 * Math.log(shape / (2 * Math.PI)));
            double z = Math.sqrt(2 * shape * level) + 2 * level / 3;
            for (int step = 0; step < MOST_STEPS; step++) {
                double change = (logMixture(shape, z) - target) / slope;
                z -= change;
                if (Math.abs(change) < 1e-5 * z) {
                    break;
                }
            }
            return z;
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
