package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.portfolio.Bettors;
import org.csbench.internal.math.engine.portfolio.CensusMixture;
import org.csbench.internal.math.engine.portfolio.FiniteMixture;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * dKelly of Waudby-Smith and Ramdas: the mean over d = 1..D and both directions of the constant bets that
 * stake d/(D+1) of the largest safe one.
 *
 * <p>Constant time and bounded memory on a sketch. Its smallest bet is fixed, so its width does not shrink to zero.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class DiversifiedKelly extends BuiltIn {
    private static final int USUAL_BETS = 10;
    private static final int MOST_BETS = 1000;

    public DiversifiedKelly() {
        super("dkelly", Parameter.whole("D", USUAL_BETS, 1, MOST_BETS), DiversifiedKelly::info, DiversifiedKelly::run);
    }

    private static MethodInfo info(int bets, String words) {
        String summary = "the mean of ten constant bets each way; dkelly:D sets how many";
        return labelled(gambler("dKelly", summary, new Cost(30, 0, 2500.0 * bets)), words)
                .with(Feature.ONE_SIDED, Feature.POPULATION, Feature.UNBOUNDED);
    }

    private static Procedure run(int bets, Settings settings) {
        List<Bettors> groups = Portfolio.directions(settings.side()).stream()
                .map(direction -> Bettors.evenlySpaced(direction, bets))
                .toList();
        return settings.population().isPresent() ? new CensusMixture(groups, settings) : new FiniteMixture(groups);
    }
}
