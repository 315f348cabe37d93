package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.special.Erf;

/**
 * The fixed-sample normal interval μ̂ ± z·σ̂/√t, from step 30 on, with σ̂² the variance of divisor t.
 *
 * <p>It is not a confidence sequence, and is here to show what looking at every step does to it.
 */
@AutoService(Method.class)
public final class CentralLimit extends BuiltIn {
    private static final int FIRST_STEP = 30;

    public CentralLimit() {
        super(
                "clt",
                MethodInfo.of(
                                "CLT (invalid)",
                                "the fixed-sample normal interval; NOT valid over time",
                                Cost.constant(20))
                        .withResolution("closed form")
                        .with(Feature.INVALID),
                CentralLimit::run);
    }

    private static Procedure run(Settings settings) {
        double quantile = twoSidedQuantile(settings.delta());
        return new CentredBounds() {
            @Override
            public void observe(double y) {
                double before = tally.count() == 0 ? y : tally.mean();
                tally.add(y);
                squares += Math.max(0, (y - before) * (y - tally.mean()));
            }

            @Override
            double radius() {
                return tally.count() < FIRST_STEP ? 1 : quantile * Math.sqrt(squares) / tally.count();
            }
        };
    }

    /** Solves erfc(z/√2) = δ directly, since the library's inverse forms 1 − δ and so loses a tiny δ. */
    private static double twoSidedQuantile(double delta) {
        return new BisectionSolver(1e-13).solve(100, z -> Erf.erfc(z / Math.sqrt(2)) - delta, 0, 40);
    }
}
