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
 * ConBo of Waudby-Smith and Ramdas: the hedged capital, with each direction placing LBOW's bet against its own last
 * endpoint.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class ConfidenceBoundary implements Method {
    @Override
    public String name() {
        return "conbo";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of(
                        "ConBo", "hedged capital that bets against the confidence boundaries", new Cost(550, 0, 2500))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.HISTORY, Feature.ONE_SIDED);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new HedgedWealth(
                (forecast, direction, endpoint) ->
                        Math.max(0, direction * Forecast.lowerBoundBet(forecast.mean(), forecast.variance(), endpoint)),
                settings);
    }
}
