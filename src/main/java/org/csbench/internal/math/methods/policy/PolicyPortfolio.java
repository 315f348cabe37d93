package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.SketchedWealth;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The universal portfolio for values with no top, of Ryu, Kwon, Koppe and Jun (2025), "Improved offline contextual
 * bandits with second-order bounds: betting and freezing": W = ∫ Π(1 − b + b·x/m) dBeta(½,½)(b). It is FastUP's lower side.
 */
@AutoService(PolicyMethod.class)
public final class PolicyPortfolio extends Mirrored<Arguments> {
    /** The wealth depends on x/m alone, so this exact scaling brings every x into [0,1] and changes nothing. */
    private static final double SCALE = 0x1p-200;

    public PolicyPortfolio() {
        super(
                "up",
                Parameter.none(),
                MethodInfo.of("UP", "the universal portfolio on the weighted rewards", new Cost(60, 0, 4000)));
    }

    @Override
    LowerBound side(Arguments none, Settings level, double maxWeight) {
        Rejected rejected =
                new Rejected(SketchedWealth.of(Portfolio.universal(BetaPrior.JEFFREYS, Side.LOWER), level), level);
        return new LowerBound() {
            @Override
            public void observe(double reward, double weight) {
                rejected.observe(SCALE * weight * reward);
            }

            @Override
            public double bound() {
                return Math.min(1, rejected.bound() / SCALE);
            }

            @Override
            public void exchange(State state) {
                rejected.exchange(state);
            }
        };
    }
}
