package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.ForecastPlay;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * LBOW of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ_t = g/(ω|g| + σ̃² + g²) clipped, and g = μ̃ − m.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class LowerBoundOnWealth extends BuiltIn {
    public LowerBoundOnWealth() {
        super(
                "lbow",
                Parameter.caution(),
                gambler(
                                "LBOW",
                                "the bet that maximises a bound on the wealth; lbow:C sets the clip",
                                Cost.constant(500))
                        .with(Feature.HISTORY, Feature.ONE_SIDED)
                        .withResolution(GridHull.RESOLUTION),
                (caution, settings) -> new GridHull(Game.of(Rule::new, caution), settings));
    }

    private static final class Rule extends ForecastPlay {
        @Override
        protected void bets(double mean, double variance, double[] means, int from, double[] bets) {
            for (int j = from; j < bets.length; j++) {
                bets[j] = Forecast.lowerBoundBet(mean, variance, means[j]);
            }
        }

        /** On one side of μ̃, ω|g| + g² is linear in g. */
        @Override
        protected boolean pay(double mean, double variance, double y, double[] means, int from, double[] wealths) {
            boolean below = means[from] < mean;
            if (below != (means[means.length - 1] < mean)) {
                return false;
            }
            double lean = below ? mean : mean - 1;
            for (int j = from; j < wealths.length; j++) {
                double gap = mean - means[j];
                wealths[j] *= 1 + gap / (variance + lean * gap) * (y - means[j]);
            }
            return true;
        }
    }
}
