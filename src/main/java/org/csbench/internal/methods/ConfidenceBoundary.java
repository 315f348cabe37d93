package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.engine.replay.Forecast;
import org.csbench.internal.engine.replay.HedgedWealth;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * ConBo of Waudby-Smith and Ramdas: the hedged capital, with each direction placing LBOW's bet against its own last
 * endpoint.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class ConfidenceBoundary extends BuiltIn {
    public ConfidenceBoundary() {
        super(
                "conbo",
                gambler("ConBo", "hedged capital that bets against the confidence boundaries", new Cost(550, 0, 2500))
                        .with(Feature.HISTORY, Feature.ONE_SIDED),
                settings -> new HedgedWealth(ConfidenceBoundary::bet, settings));
    }

    private static double bet(Forecast forecast, int direction, double endpoint) {
        return Math.max(0, direction * Forecast.lowerBoundBet(forecast.mean(), forecast.variance(), endpoint));
    }
}
