package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.wealth.Forecast;
import org.csbench.internal.wealth.GridHull;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * LBOW of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ_t = g/(ω|g| + σ̃² + g²) clipped, and g = μ̃ − m.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class LowerBoundOnWealth implements Method {
    @Override
    public String name() {
        return "lbow";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("LBOW", "the bet that maximises a lower bound on the wealth", Cost.constant(900))
                .withResolution(GridHull.RESOLUTION)
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.HISTORY);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new GridHull(Rule::new, settings);
    }

    private static final class Rule extends ForecastRule {
        @Override
        public void bets(double[] means, int from, int to, double[] bets) {
            double mean = forecast.mean();
            double variance = forecast.variance();
            for (int j = from; j < to; j++) {
                bets[j] = Forecast.lowerBoundBet(mean, variance, means[j]);
            }
        }
    }
}
