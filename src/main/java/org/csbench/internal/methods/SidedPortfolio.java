package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.numerics.BetaPrior;
import org.csbench.internal.wealth.Portfolio;
import org.csbench.internal.wealth.SketchedWealth;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * SidedUP: W = ½ ∫ Π(1 + f(y−m)/m) dπ(f) + ½ ∫ Π(1 − f(y−m)/(1−m)) dπ(f), over the share f of the largest safe bet.
 *
 * <p>Unlike UP it never starves a direction, and π can favour the small bets that long streams need. Constant time and
 * bounded memory; the endpoints err outwards.
 */
@AutoService(Method.class)
public final class SidedPortfolio implements Method {
    /** Chosen by the search that docs/methods.md describes. */
    private static final BetaPrior TUNED = new BetaPrior(0.35, 0.5);

    @Override
    public String name() {
        return "sided-up";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        BetaPrior.from(arguments, name(), TUNED);
        return MethodInfo.of(
                        BetaPrior.label("SidedUP", arguments),
                        "UP with half the wealth on each direction; sided-up:A,B sets the prior",
                        new Cost(50, 0, 9000))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.ONE_SIDED, Feature.POPULATION);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return SketchedWealth.of(Portfolio.sided(BetaPrior.from(arguments, name(), TUNED), settings.side()), settings);
    }
}
