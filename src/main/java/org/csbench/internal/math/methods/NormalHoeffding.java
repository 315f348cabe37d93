package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.function.DoubleUnaryOperator;
import org.csbench.Side;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The normal mixture of Howard, Ramdas, McAuliffe and Sekhon (2021), with Hoeffding's variance v = t/4:
 * μ̂ ± √((v + ρ)(log(1 + v/ρ) + L))/t, where L = 2 log(1/δ) and ρ = T/(4(L + log(1+L))) makes it tightest near step T.
 *
 * <p>One side has the closed bound of their half-normal mixture, √(2(v + ρ)·log(1 + √(1 + v/ρ)/(2δ)))/t, with L the
 * same logarithm at v = 0. It covers the average conditional mean so far, so it is not intersected.
 */
@AutoService(Method.class)
public final class NormalHoeffding extends BuiltIn {
    public NormalHoeffding() {
        super(
                "normal-hoeffding",
                Parameter.whole("T", 1_000, 1, Integer.MAX_VALUE),
                MethodInfo.of(
                                "Normal-Hoeffding",
                                "for a drifting mean, by the range alone; normal-hoeffding:T tunes it to step T",
                                Cost.constant(20))
                        .withResolution("closed form")
                        .with(Feature.DRIFT, Feature.ONE_SIDED),
                NormalHoeffding::run);
    }

    private static Procedure run(int tunedStep, Settings settings) {
        boolean both = settings.side() == Side.BOTH;
        double logDelta = Math.log(settings.delta());
        DoubleUnaryOperator level =
                logSpread -> both ? logSpread - 2 * logDelta : 2 * Logs.sum(0, logSpread / 2 - Logs.LOG_2 - logDelta);
        double first = level.applyAsDouble(0);
        double rho = tunedStep / (4 * (first + Math.log1p(first)));
        return new CentredBounds(settings.side()) {
            @Override
            double radius() {
                double variance = tally.count() / 4.0;
                return Math.sqrt((variance + rho) * level.applyAsDouble(Logs.log1p(variance / rho))) / tally.count();
            }
        };
    }
}
