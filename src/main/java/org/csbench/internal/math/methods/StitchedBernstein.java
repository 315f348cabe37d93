package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Stitching;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The stitched empirical Bernstein bound of Howard, Ramdas, McAuliffe and Sekhon (2021): μ̂ ± (√(k₁²Vℓ + k₂²ℓ²) + k₂ℓ)/t,
 * with V = max(1, Σ(y_i − μ̃_{i−1})²) and ℓ = 1.4·log log 2V + log(ζ/(a·(log 2)^1.4)), where a is one side's level.
 *
 * <p>It covers the average conditional mean so far, so it is not intersected.
 */
@AutoService(Method.class)
public final class StitchedBernstein extends BuiltIn {
    public StitchedBernstein() {
        super(
                "stitched-eb",
                MethodInfo.of(
                                "Stitched-EB",
                                "for a drifting mean, by stitching over epochs of the variance",
                                Cost.constant(30))
                        .withResolution("closed form")
                        .with(Feature.DRIFT, Feature.ONE_SIDED),
                StitchedBernstein::run);
    }

    private static Procedure run(Settings settings) {
        double constant =
                Forecast.threshold(settings) + Math.log(Stitching.ZETA) - Stitching.EXPONENT * Math.log(Logs.LOG_2);
        return new CentredBounds(settings.side()) {
            @Override
            public void observe(double y) {
                observeAgainstForecast(y);
            }

            @Override
            double radius() {
                double variance = Math.max(1, squares);
                double level = Stitching.EXPONENT * Logarithm.of(Logarithm.of(2 * variance)) + constant;
                double linear = Stitching.K2 * level;
                return (Math.sqrt(Stitching.K1 * Stitching.K1 * variance * level + linear * linear) + linear)
                        / tally.count();
            }
        };
    }
}
