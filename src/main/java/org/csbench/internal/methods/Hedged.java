package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.wealth.Forecast;
import org.csbench.internal.wealth.HedgedWealth;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The hedged capital process of Waudby-Smith and Ramdas: W = max(K⁺, K⁻)/2, with both betting
 * λ_t = √(2 log(2/δ) / (σ̃² t log(1+t))). For one side, 1/δ replaces 2/δ.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class Hedged implements Method {
    @Override
    public String name() {
        return "hedged";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Hedged", "hedged capital with predictable plug-in bets", new Cost(450, 0, 2500))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.HISTORY)
                .with(Feature.ONE_SIDED, Feature.POPULATION);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        double threshold = Forecast.threshold(settings);
        return new HedgedWealth(
                (forecast, direction, endpoint) -> forecast.plugInBet(threshold, forecast.variance()), settings);
    }
}
