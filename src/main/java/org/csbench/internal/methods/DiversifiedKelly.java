package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.engine.portfolio.Bettors;
import org.csbench.internal.engine.portfolio.CensusMixture;
import org.csbench.internal.engine.portfolio.FiniteMixture;
import org.csbench.internal.engine.portfolio.Portfolio;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * dKelly of Waudby-Smith and Ramdas, with D = 10: the mean over d = 1..D and both directions of the constant bets that
 * stake d/(D+1) of the largest safe one.
 *
 * <p>Constant time and bounded memory on a sketch. Its smallest bet is fixed, so its width does not shrink to zero.
 */
@AutoService(Method.class)
public final class DiversifiedKelly extends BuiltIn {
    private static final int BETS = 10;

    public DiversifiedKelly() {
        super(
                "dkelly",
                gambler("dKelly", "the mean of ten constant bets in each direction", new Cost(30, 0, 25_000))
                        .with(Feature.ONE_SIDED, Feature.POPULATION),
                DiversifiedKelly::run);
    }

    private static Procedure run(Settings settings) {
        List<Bettors> groups = Portfolio.directions(settings.side()).stream()
                .map(direction -> Bettors.evenlySpaced(direction, BETS))
                .toList();
        return settings.population().isPresent() ? new CensusMixture(groups, settings) : new FiniteMixture(groups);
    }
}
