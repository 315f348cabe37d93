package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.math.engine.replay.Candidates;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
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

    /** Each step leaves its next bets in the block, where the first are 0. */
    private static final class Newton implements Game.Play {
        private static final double RATE = 2 / (2 - Math.log(3));

        private double[] gradients = {};
        private double[] squares = {};

        @Override
        public void step(Candidates block, double y) {
            if (squares.length == 0) {
                gradients = new double[block.bets.length];
                squares = new double[block.bets.length];
                Arrays.fill(squares, 1);
            }
            block.clip();
            learn(y, block.conditional, block.from, block.bets, block.wealths);
        }

        /** Two loops, each short enough to be vectorised. */
        private void learn(double y, double[] means, int from, double[] bets, double[] wealths) {
            double[] gradient = gradients;
            double[] sums = squares;
            for (int j = from; j < bets.length; j++) {
                double gain = y - means[j];
                double payoff = 1 + bets[j] * gain;
                wealths[j] *= payoff;
                gradient[j] = gain / payoff;
            }
            for (int j = from; j < bets.length; j++) {
                double sum = sums[j] + gradient[j] * gradient[j];
                sums[j] = sum;
                bets[j] += RATE * gradient[j] / sum;
            }
        }
    }
}
