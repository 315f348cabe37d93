package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.numerics.Sketch;
import org.csbench.internal.wealth.BestBet;
import org.csbench.internal.wealth.BetRule;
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
 * GRAPA of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ_t the best constant bet on the earlier data, clipped.
 *
 * <p>The hull on a grid that follows the interval. The bet is solved on a sketch at as few grid points as leave it
 * nearly straight between them. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class Grapa implements Method {
    @Override
    public String name() {
        return "grapa";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("GRAPA", "the best constant bet on the data so far", Cost.constant(20_000))
                .withResolution(GridHull.RESOLUTION)
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE, Feature.HISTORY);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new GridHull(Rule::new, settings);
    }

    private static final class Rule implements BetRule {
        /** A parabola replaces the bets when their middle is this near the chord, relative to their size. */
        private static final double STRAIGHT = 2e-3;

        private final BestBet best = new BestBet(new Sketch());

        @Override
        public void observe(double y) {
            best.observe(y);
        }

        @Override
        public void bets(double[] means, int from, int to, double[] bets) {
            // Splitting off-centre first keeps a curve that is odd about the middle from passing for straight.
            int last = to - 1;
            int split = from + (last - from) * 3 / 8;
            bets[from] = solve(means[from]);
            if (last > from) {
                bets[split] = solve(means[split]);
                bets[last] = solve(means[last]);
                fill(means, from, split, bets);
                fill(means, split, last, bets);
            }
        }

        private double solve(double m) {
            return best.solve(m, Forecast.CAUTION, Double.POSITIVE_INFINITY);
        }

        private void fill(double[] means, int left, int right, double[] bets) {
            if (right - left < 2) {
                return;
            }
            // The best share is monotone in m, so all between two bets clipped on one side are clipped too.
            if (bets[right] == Forecast.CAUTION / means[right] || bets[left] == -Forecast.CAUTION / (1 - means[left])) {
                Arrays.fill(bets, left + 1, right, bets[left] * Double.POSITIVE_INFINITY);
                return;
            }
            int middle = (left + right) >>> 1;
            bets[middle] = solve(means[middle]);
            double slope = (bets[right] - bets[left]) / (right - left);
            double bulge = bets[middle] - (bets[left] + slope * (middle - left));
            if (Math.abs(bulge) > STRAIGHT * Math.max(Math.abs(bets[left]), Math.abs(bets[right]))) {
                fill(means, left, middle, bets);
                fill(means, middle, right, bets);
                return;
            }
            double bend = bulge / ((middle - left) * (right - middle));
            for (int j = left + 1; j < right; j++) {
                bets[j] = bets[left] + (j - left) * (slope + bend * (right - j));
            }
        }
    }
}
