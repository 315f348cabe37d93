package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.SketchedWealth;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * SidedUP, our own: W = ½ ∫ Π(1 + f(y−m)/m) dπ(f) + ½ ∫ Π(1 − f(y−m)/(1−m)) dπ(f), over the share f of the largest safe bet.
 *
 * <p>Unlike UP it never starves a direction, and π can favour the small bets that long streams need. Constant time and
 * bounded memory; the endpoints err outwards.
 */
@AutoService(Method.class)
public final class SidedPortfolio extends BuiltIn {
    /** Chosen by the search that docs/methods.md describes. */
    private static final BetaPrior TUNED = new BetaPrior(0.35, 0.5);

    public SidedPortfolio() {
        super(
                "sided-up",
                Parameter.prior(TUNED),
                gambler(
                                "SidedUP",
                                "UP with half the wealth on each direction; sided-up:A,B sets the prior",
                                new Cost(50, 0, 9000))
                        .with(Feature.ONE_SIDED, Feature.POPULATION, Feature.UNBOUNDED),
                (prior, settings) -> SketchedWealth.of(Portfolio.sided(prior, settings.side()), settings));
    }
}
