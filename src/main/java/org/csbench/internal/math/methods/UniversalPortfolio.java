package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.Recursion;
import org.csbench.internal.math.engine.portfolio.SketchedWealth;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * UP, Cover's universal portfolio: the constant bets mixed over Beta(a,b) (Ryu and Bhatt, Theorems 12 and 13).
 *
 * <p>Exact, at O(t) time and memory for step t. {@link FastUniversalPortfolio} gives the same intervals.
 */
@AutoService(Method.class)
public final class UniversalPortfolio extends BuiltIn {
    public UniversalPortfolio() {
        super(
                "up",
                Parameter.prior(BetaPrior.JEFFREYS),
                gambler("UP", "universal portfolio by the paper's recursion; up:A,B sets the prior", new Cost(300, 2))
                        .with(Feature.HISTORY, Feature.ONE_SIDED, Feature.POPULATION, Feature.UNBOUNDED),
                UniversalPortfolio::run);
    }

    private static Procedure run(BetaPrior prior, Settings settings) {
        List<Portfolio> portfolio = Portfolio.universal(prior, settings.side());
        return settings.population().isPresent()
                ? SketchedWealth.of(portfolio, settings)
                : new Recursion(portfolio.get(0));
    }
}
