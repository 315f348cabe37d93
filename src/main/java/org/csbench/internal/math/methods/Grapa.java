package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.math.engine.hindsight.BestBets;
import org.csbench.internal.math.engine.replay.Candidates;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/**
 * GRAPA of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ_t the best constant bet on the earlier data, clipped.
 *
 * <p>The hull on a grid that follows the interval. The bet is solved on a sketch at as few grid points as let cubics
 * give the rest. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class Grapa extends BuiltIn {

    public Grapa() {
        super(
                "grapa",
                Parameter.caution(),
                gambler(
                                "GRAPA",
                                "the best constant bet on the data so far; grapa:C sets the clip",
                                new Cost(1500, 0, 40_000))
                        .with(Feature.HISTORY, Feature.ONE_SIDED)
                        .withResolution(GridHull.RESOLUTION),
                (caution, settings) -> new GridHull(Game.of(() -> new Rule(caution), caution), settings));
    }

    private static final class Rule implements Game.Play {
        /** A cubic that misses an inner bet by less than this, relative to the bets, is split there and trusted. */
        private static final double CLOSE = 1e-4;

        private final BestBets best;
        private BestBets.Bracket[] brackets = new BestBets.Bracket[0];
        private double[] slopes = new double[0];

        Rule(double caution) {
            best = new BestBets(caution);
        }

        @Override
        public void step(Candidates block, double y) {
            double[] means = block.conditional;
            if (slopes.length < means.length) {
                slopes = new double[means.length];
                brackets = Arrays.stream(means).mapToObj(best::against).toArray(BestBets.Bracket[]::new);
            }
            solve(block.from, block.bets);
            if (means.length - 1 > block.from) {
                solve(means.length - 1, block.bets);
                fill(means, block.from, means.length - 1, block.bets);
            }
            block.clip();
            block.pay(y);
            best.observe(y);
        }

        private void solve(int j, double[] bets) {
            brackets[j].update();
            bets[j] = brackets[j].bet;
            slopes[j] = brackets[j].slope;
        }

        private void fill(double[] means, int left, int right, double[] bets) {
            if (right - left < 2) {
                return;
            }
            // The best share is monotone in m, so all between two bets clipped on one side are clipped too.
            if (Double.isNaN(slopes[left]) && Double.isNaN(slopes[right]) && bets[left] * bets[right] > 0) {
                Arrays.fill(bets, left + 1, right, bets[left] * Double.POSITIVE_INFINITY);
                return;
            }
            // Off centre, so that a curve which is odd about the middle cannot pass by symmetry.
            int split = left + Math.max(1, (right - left) * 7 / 16);
            interpolate(means, left, right, split, split + 1, bets);
            double predicted = bets[split];
            solve(split, bets);
            if (Math.abs(bets[split] - predicted) < CLOSE * Math.max(Math.abs(bets[left]), Math.abs(bets[right]))
                    && !Double.isNaN(slopes[split])) {
                interpolate(means, left, split, left + 1, split, bets);
                interpolate(means, split, right, split + 1, right, bets);
            } else {
                fill(means, left, split, bets);
                fill(means, split, right, bets);
            }
        }

        /** Hermite's cubic through the bets at left and right, from {@code from} to before {@code to}. */
        private void interpolate(double[] means, int left, int right, int from, int to, double[] bets) {
            double origin = means[left];
            double span = means[right] - origin;
            double value = bets[left];
            double slope = slopes[left];
            double chord = (bets[right] - value) / span;
            double square = (3 * chord - 2 * slope - slopes[right]) / span;
            double cube = (slope + slopes[right] - 2 * chord) / (span * span);
            for (int j = from; j < to; j++) {
                double x = means[j] - origin;
                bets[j] = value + x * (slope + x * (square + x * cube));
            }
        }
    }
}
