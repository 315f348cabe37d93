package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The asymptotic confidence sequence of Waudby-Smith, Arbour, Sinha, Kennedy and Ramdas, "Time-uniform central limit
 * theory and asymptotic confidence sequences": μ̂ ± σ̂·√(2(tr+1)/(t²r) · log(√(tr+1)/δ)), from step 30 on. The choice
 * r = (2 log(1/δ) + log(1 + 2 log(1/δ)))/T makes it tightest near step T.
 *
 * <p>It has no finite-sample guarantee, and is not intersected. Closed form, in constant time and memory.
 */
@AutoService(Method.class)
public final class Asymptotic extends BuiltIn {

    private static final int USUAL_STEP = 5000;

    public Asymptotic() {
        super(
                "asymptotic",
                Parameter.whole("T", USUAL_STEP, 1, Integer.MAX_VALUE),
                MethodInfo.of(
                                "Asymptotic",
                                "valid only in the limit; asymptotic:T tunes it to step T",
                                Cost.constant(35))
                        .withResolution("closed form")
                        .with(Feature.INVALID),
                Asymptotic::run);
    }

    private static Procedure run(int tightestAt, Settings settings) {
        double threshold = -Math.log(settings.delta());
        double r = (2 * threshold + Math.log1p(2 * threshold)) / tightestAt;
        return new CentredBounds(Side.BOTH) {
            @Override
            double radius() {
                double t = tally.count();
                double growth = t * r + 1;
                return t < FIRST_STEP
                        ? 1
                        : Math.sqrt(squares / t * growth / r * (Math.log(growth) + 2 * threshold)) / t;
            }
        };
    }
}
