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
 * FastUP: UP's wealth ∫ Π(b·y/m + (1−b)(1−y)/(1−m)) dBeta(b), by quadrature on a sketch of the stream.
 *
 * <p>Constant time and bounded memory. Its endpoints are UP's to 1e-7, and err outwards.
 */
@AutoService(Method.class)
public final class FastUniversalPortfolio implements Method {
    @Override
    public String name() {
        return "fast-up";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        BetaPrior.from(arguments, name(), BetaPrior.JEFFREYS);
        return MethodInfo.of(
                        BetaPrior.label("FastUP", arguments),
                        "UP's intervals at constant cost; fast-up:A,B sets the prior",
                        new Cost(30, 0, 4000))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.ONE_SIDED, Feature.POPULATION);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        BetaPrior prior = BetaPrior.from(arguments, name(), BetaPrior.JEFFREYS);
        return SketchedWealth.of(Portfolio.universal(prior, settings.side()), settings);
    }
}
