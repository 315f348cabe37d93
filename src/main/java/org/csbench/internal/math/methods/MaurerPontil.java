package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.summaries.Spread;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The empirical Bernstein interval of Maurer and Pontil (2009) for one N: each side is
 * μ̂ ∓ (√(2V·log(2/a)/N) + 7·log(2/a)/(3(N−1))), with V the variance of divisor N − 1.
 *
 * <p>It needs independent data. One value has no variance, so a plan of 1 leaves [0,1].
 */
@AutoService(Method.class)
public final class MaurerPontil extends BuiltIn {
    public MaurerPontil() {
        super(
                "maurer-pontil",
                FixedSample.describe(
                                "Maurer-Pontil", "for a plan and independent data: empirical Bernstein at N alone", 5)
                        .withResolution("closed form"),
                MaurerPontil::run);
    }

    private static Procedure run(Settings settings) {
        return new FixedSample(settings) {
            private final Spread spread = new Spread();

            @Override
            void take(double y) {
                spread.add(y);
            }

            @Override
            double bound(Direction direction) {
                if (plan == 1) {
                    return 0;
                }
                double threshold = Math.log(2 / level);
                double variance = Math.max(0, spread.squaresAbout(spread.mean())) / (plan - 1);
                return direction.view(spread.mean())
                        - Math.sqrt(2 * variance * threshold / plan)
                        - 7 * threshold / (3.0 * (plan - 1));
            }

            @Override
            public void exchange(State state) {
                super.exchange(state);
                spread.exchange(state);
            }
        };
    }
}
