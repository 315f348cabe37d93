package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.HedgedWealth;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * The hedged capital process of Waudby-Smith and Ramdas: W = max(K⁺, K⁻)/2, with both betting
 * λ_t = √(2 log(2/δ) / (σ̃² t log(1+t))). For one side, 1/δ replaces 2/δ.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class Hedged extends BuiltIn {
    public Hedged() {
        super(
                "hedged",
                Parameter.caution(),
                gambler("Hedged", "hedged capital with plug-in bets; hedged:C sets the clip", new Cost(150, 0, 1000))
                        .with(Feature.HISTORY, Feature.ONE_SIDED, Feature.POPULATION),
                (caution, settings) -> new HedgedWealth(new PlugIn(Forecast.threshold(settings)), caution, settings));
    }

    private record PlugIn(double threshold) implements HedgedWealth.Sizing {
        @Override
        public double bet(Forecast forecast, int direction, double endpoint) {
            return forecast.plugInBet(threshold, forecast.variance());
        }

        @Override
        public boolean isSteady() {
            return true;
        }
    }
}
