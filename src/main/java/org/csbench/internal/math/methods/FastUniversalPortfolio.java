package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.SketchedWealth;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * FastUP: the wealth of Ryu and Bhatt's Theorem 12, ∫ Π(b·y/m + (1−b)(1−y)/(1−m)) dBeta(b), by quadrature on a sketch of the stream.
 *
 * <p>Constant time and bounded memory. Its endpoints are UP's to 1e-7, and err outwards.
 */
@AutoService(Method.class)
public final class FastUniversalPortfolio extends BuiltIn {
    public FastUniversalPortfolio() {
        super(
                "fast-up",
                Parameter.prior(BetaPrior.JEFFREYS),
                gambler("FastUP", "UP's intervals at constant cost; fast-up:A,B sets the prior", new Cost(30, 0, 4000))
                        .with(Feature.ONE_SIDED, Feature.POPULATION, Feature.UNBOUNDED),
                (prior, settings) -> SketchedWealth.of(Portfolio.universal(prior, settings.side()), settings));
    }
}
