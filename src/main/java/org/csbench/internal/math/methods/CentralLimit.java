package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.internal.math.numerics.Normal;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The fixed-sample normal interval μ̂ ± z·σ̂/√t, from step 30 on, with σ̂² the variance of divisor t.
 *
 * <p>It is not a confidence sequence, and is here to show what looking at every step does to it.
 */
@AutoService(Method.class)
public final class CentralLimit extends BuiltIn {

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
        double quantile = Normal.upperQuantile(Math.max(Double.MIN_NORMAL, settings.delta() / 2));
        return new CentredBounds(Side.BOTH) {

            @Override
            double radius() {
                return tally.count() < FIRST_STEP ? 1 : quantile * Math.sqrt(squares) / tally.count();
            }
        };
    }
}
