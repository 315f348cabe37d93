package org.csbench.internal.math.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.csbench.Side;
import org.csbench.internal.math.engine.replay.Candidates;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every payoff of every candidate, against the bet as it is defined. */
class HalleyTest {
    private static final double CLIP = 0.97;
    private static final int STEPS = 5_000;

    private record Given(double delta, Side side, OptionalLong population) implements Settings {}

    private double worstPayoff;
    private double worstLogWealth;

    private final class Watched implements Game.Play {
        private final Halley.Rule rule;
        private final Side side;
        private double[] logErrors = {};

        /** The sums of the powers of y − y₁, which keep their digits where the data barely vary. */
        private final double[] sums = new double[4];

        private double origin;

        Watched(Side side, double delta) {
            rule = new Halley.Rule(delta);
            this.side = side;
        }

        @Override
        public void step(Candidates block, double y) {
            if (sums[0] == 0) {
                origin = y;
                logErrors = new double[block.wealths.length];
            }
            double[] before = block.wealths.clone();
            rule.step(block, y);
            for (int j = block.from; j < before.length; j++) {
                double gain = bet(block.conditional[j]) * (y - block.conditional[j]);
                double error = block.wealths[j] / before[j] / (1 + gain) - 1;
                if (Double.isFinite(block.wealths[j])) {
                    logErrors[j] += error;
                    worstPayoff = Math.max(worstPayoff, Math.abs(error) / (Math.abs(gain) + 1e-7));
                    worstLogWealth = Math.max(worstLogWealth, Math.abs(logErrors[j]));
                }
            }
            for (int power = 0; power < sums.length; power++) {
                sums[power] += Math.pow(y - origin, power);
            }
        }

        private double bet(double m) {
            double d = origin - m;
            double s = sums[1] + d * sums[0];
            double q = m * (1 - m) + sums[2] + d * (2 * sums[1] + d * sums[0]);
            double c = sums[3] + d * (3 * sums[2] + d * (3 * sums[1] + d * sums[0]));
            double divisor = q + ((s > 0 ? m : 1 - m) * Math.abs(s) - s * c / q) / 2;
            double bet = divisor > 0 ? s / divisor : s * Double.POSITIVE_INFINITY;
            return Math.max(side == Side.LOWER ? 0 : -CLIP / (1 - m), Math.min(side == Side.UPPER ? 0 : CLIP / m, bet));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "beta:1,3 0.05 BOTH 0",
                "beta:1,3 1e-12 BOTH 0",
                "beta:1,3 1e-60 BOTH 0",
                "beta:1,3 0.9 BOTH 0",
                "beta:1,3 0.05 BOTH 2",
                "beta:0.1,0.1 0.05 LOWER 0",
                "beta:30,2 0.05 UPPER 0",
                "beta:0.05,20 0.05 BOTH 0",
                "beta:500,500 0.05 BOTH 0",
                "bernoulli:0.02 0.05 BOTH 0",
                "bernoulli:0.98 0.05 LOWER 0",
                "bernoulli:0.98 1e-12 BOTH 2"
            })
    void theSeriesKeepsEachPayoffCloseAndTheWealthWithinTheGridsMargin(String law, double delta, Side side, int sizes) {
        OptionalLong population = sizes == 0 ? OptionalLong.empty() : OptionalLong.of((long) sizes * STEPS);
        GridHull hull = new GridHull(Game.of(() -> new Watched(side, delta), CLIP), new Given(delta, side, population));
        DoubleStream.generate(Distributions.parse(law, Path.of("")).stream(1))
                .limit(STEPS)
                .forEach(hull::observe);

        // Rounding alone stays under the lower limit, so the series was used.
        assertThat(worstPayoff).isBetween(1e-7, 1e-4 / (7 - Math.log(delta)));
        assertThat(worstLogWealth).isLessThan(1e-4);
    }
}
