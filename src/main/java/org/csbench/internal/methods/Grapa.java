package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.engine.hindsight.BestBet;
import org.csbench.internal.engine.replay.Candidates;
import org.csbench.internal.engine.replay.Game;
import org.csbench.internal.engine.replay.GridHull;
import org.csbench.internal.numerics.Moments;
import org.csbench.internal.numerics.Sketch;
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
                gambler("GRAPA", "the best constant bet on the data so far; grapa:C sets the clip", Cost.constant(4500))
                        .with(Feature.HISTORY, Feature.ONE_SIDED)
                        .withResolution(GridHull.RESOLUTION),
                (caution, settings) -> new GridHull(Game.of(() -> new Rule(caution), caution), settings));
    }

    private static final class Rule implements Game.Play {
        /** A cubic that misses an inner bet by less than this, relative to the bets, is split there and trusted. */
        private static final double CLOSE = 1e-4;

        /** A small bet is solved from this many moments, if the last of them changes it by under 1e-8. */
        private static final int ORDER = 12;

        private static final double NEGLIGIBLE = 1e-8;
        private static final int NEWTON_STEPS = 4;
        private static final int RETRY_SHARE = 64;

        private final BestBet best = new BestBet(new Sketch());
        private final Moments moments = new Moments(ORDER);
        private final double[] sums = new double[ORDER + 1];
        private final double caution;
        private double[] slopes = new double[0];

        /** Where the moments did not serve, they are not tried again until this count. */
        private long[] retryAt = new long[0];

        Rule(double caution) {
            this.caution = caution;
        }

        @Override
        public void step(Candidates block, double y) {
            double[] means = block.conditional;
            if (slopes.length < means.length) {
                slopes = new double[means.length];
                retryAt = new long[means.length];
            }
            solve(means, block.from, block.bets);
            if (means.length - 1 > block.from) {
                solve(means, means.length - 1, block.bets);
                fill(means, block.from, means.length - 1, block.bets);
            }
            block.clip();
            block.pay(y);
            best.observe(y);
            moments.add(y);
        }

        /** Differentiating Σ(y−m)/(1 + λ(y−m)) = 0 gives dλ/dm = −λ² − t/H. A clipped bet gets NaN for its slope. */
        private void solve(double[] means, int j, double[] bets) {
            if (best.count() >= retryAt[j]) {
                if (solveFromMoments(means[j], j, bets)) {
                    return;
                }
                retryAt[j] = best.count() + best.count() / RETRY_SHARE;
            }
            double bet = best.solve(means[j], caution, Double.POSITIVE_INFINITY);
            boolean inner = best.share() > 0 && best.share() < caution;
            bets[j] = bet;
            slopes[j] = inner ? -bet * bet - best.count() / best.curvature() : Double.NaN;
        }

        /** Newton's method on Σ_k (−λ)^(k−1) S_k = 0, which spares a pass over the sketch. False if the bet is not small. */
        private boolean solveFromMoments(double m, int j, double[] bets) {
            double unit = moments.about(m, sums);
            double bet = sums[1] / sums[2];
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double fourth = bet * bet * bet * bet;
                if (!(fourth * fourth * bet * bet * sums[ORDER] < NEGLIGIBLE * sums[2])) {
                    return false;
                }
                double gradient = sums[ORDER];
                double curvature = 0;
                for (int k = ORDER - 1; k > 0; k--) {
                    curvature = gradient - bet * curvature;
                    gradient = sums[k] - bet * gradient;
                }
                double change = gradient / curvature;
                bet += change;
                if (change * change < NEGLIGIBLE * bet * bet) {
                    bets[j] = bet / unit;
                    slopes[j] = -(bet * bet + sums[0] / curvature) / (unit * unit);
                    return bets[j] * (bet > 0 ? m : m - 1) < caution;
                }
            }
            return false;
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
            solve(means, split, bets);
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
