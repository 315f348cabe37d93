package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.engine.replay.BetRule;
import org.csbench.internal.engine.replay.Game;
import org.csbench.internal.engine.replay.GridHull;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * ONS of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ moved by an online Newton step on the log wealth.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class OnlineNewtonStep extends BuiltIn {

    public OnlineNewtonStep() {
        super(
                "ons",
                Parameter.caution(),
                Bettor.describe("ONS", "bets by online Newton steps; ons:C sets the clip", Cost.constant(700)),
                (caution, settings) -> new GridHull(Game.of(Newton::new, caution), settings));
    }

    private static final class Newton implements BetRule {
        private static final double RATE = 2 / (2 - Math.log(3));

        private double[] gradients = {};
        private double[] squares = {};

        /** Each step has left its next bets in place, and the first are 0. */
        @Override
        public void bets(double[] means, double[] logWealths, int from, int to, double[] bets) {
            if (squares.length == 0) {
                gradients = new double[bets.length];
                squares = new double[bets.length];
                Arrays.fill(squares, 1);
            }
        }

        /** Two loops, each short enough to be vectorised. */
        @Override
        public void observe(double y, double[] means, int from, double[] bets) {
            double[] gradient = gradients;
            double[] sums = squares;
            for (int j = from; j < bets.length; j++) {
                gradient[j] = (y - means[j]) / (1 + bets[j] * (y - means[j]));
            }
            for (int j = from; j < bets.length; j++) {
                double sum = sums[j] + gradient[j] * gradient[j];
                sums[j] = sum;
                bets[j] += RATE * gradient[j] / sum;
            }
        }
    }
}
