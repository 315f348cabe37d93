package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.HedgedWealth;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * The hedged confidence interval of Waudby-Smith and Ramdas for a plan of N steps: the hedged capital with
 * λ_t = √(2 log(2/δ) / (σ̃² N)) and c = ¾. It stops betting after N.
 *
 * <p>Solved, not gridded. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class HedgedInterval extends BuiltIn {

    private static final double CAUTION = 0.75;

    public HedgedInterval() {
        super(
                "hedged-ci",
                gambler("Hedged-CI", "hedged capital with bets sized for a plan", new Cost(150, 0, 1000))
                        .with(Feature.HISTORY, Feature.ONE_SIDED, Feature.POPULATION, Feature.NEEDS_PLAN),
                HedgedInterval::run);
    }

    private static Procedure run(Settings settings) {
        long plan = settings.plan().orElseThrow();
        double threshold = Forecast.threshold(settings);
        return new HedgedWealth(
                (forecast, direction, endpoint) ->
                        forecast.count() < plan ? Math.sqrt(2 * threshold / (forecast.variance() * plan)) : 0,
                CAUTION,
                settings);
    }
}
