package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.ForecastPlay;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * aGRAPA of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ_t = g/(σ̃² + g²) clipped, and g = μ̃ − m.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class ApproximateGrapa extends BuiltIn {
    public ApproximateGrapa() {
        super(
                "agrapa",
                Parameter.caution(),
                Bettor.describe(
                        "aGRAPA",
                        "the best bet for the mean and variance so far; agrapa:C sets the clip",
                        Cost.constant(450)),
                (caution, settings) -> new GridHull(Game.of(Rule::new, caution), settings));
    }

    private static final class Rule extends ForecastPlay {
        private static double bet(double gap, double variance) {
            return gap / (variance + gap * gap);
        }

        @Override
        protected void bets(double mean, double variance, double[] means, int from, double[] bets) {
            for (int j = from; j < bets.length; j++) {
                bets[j] = bet(mean - means[j], variance);
            }
        }

        @Override
        protected boolean pay(double mean, double variance, double y, double[] means, int from, double[] wealths) {
            for (int j = from; j < wealths.length; j++) {
                wealths[j] *= 1 + bet(mean - means[j], variance) * (y - means[j]);
            }
            return true;
        }
    }
}
