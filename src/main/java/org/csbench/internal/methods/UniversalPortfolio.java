package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.numerics.BetaPrior;
import org.csbench.internal.wealth.Portfolio;
import org.csbench.internal.wealth.Recursion;
import org.csbench.internal.wealth.SketchedWealth;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * UP, Cover's universal portfolio: the constant bets mixed over Beta(a,b), by the paper's own recursion.
 *
 * <p>Exact, at O(t) time and memory for step t. {@link FastUniversalPortfolio} gives the same intervals.
 */
@AutoService(Method.class)
public final class UniversalPortfolio implements Method {
    @Override
    public String name() {
        return "up";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        BetaPrior.from(arguments, name(), BetaPrior.JEFFREYS);
        return MethodInfo.of(
                        BetaPrior.label("UP", arguments),
                        "universal portfolio by the paper's recursion; up:A,B sets the prior",
                        new Cost(300, 4))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.HISTORY)
                .with(Feature.ONE_SIDED, Feature.POPULATION);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        List<Portfolio> portfolio =
                Portfolio.universal(BetaPrior.from(arguments, name(), BetaPrior.JEFFREYS), settings.side());
        return settings.population().isPresent()
                ? SketchedWealth.of(portfolio, settings)
                : new Recursion(portfolio.get(0));
    }
}
