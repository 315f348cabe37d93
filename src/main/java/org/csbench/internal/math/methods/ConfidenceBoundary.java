package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.HedgedWealth;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * ConBo of Waudby-Smith and Ramdas: the hedged capital, with each direction placing LBOW's bet against its own last
 * endpoint.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class ConfidenceBoundary extends BuiltIn {
    public ConfidenceBoundary() {
        super(
                "conbo",
                Parameter.caution(),
                gambler(
                                "ConBo",
                                "hedged capital that bets against the endpoints; conbo:C sets the clip",
                                new Cost(150, 0, 1000))
                        .with(Feature.HISTORY, Feature.ONE_SIDED),
                (caution, settings) -> new HedgedWealth(ConfidenceBoundary::bet, caution, settings));
    }

    private static double bet(Forecast forecast, int direction, double endpoint) {
        return Math.max(0, direction * Forecast.lowerBoundBet(forecast.mean(), forecast.variance(), endpoint));
    }
}
