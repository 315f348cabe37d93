package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.csbench.Shape;
import org.csbench.internal.math.engine.hindsight.BestBets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BestBetsTest {
    private static final int STEPS = 3000;

    @ParameterizedTest
    @EnumSource
    void aBracketGivesTheBetThatBisectionFinds(Shape shape) {
        double[] drawn = shape.draw(STEPS, 1);
        for (double[] stream :
                new double[][] {drawn, Arrays.stream(drawn).map(y -> 1 - y).toArray()}) {
            double mean = Arrays.stream(stream).average().orElseThrow();
            double room = Math.min(mean, 1 - mean);
            for (double shift : new double[] {-0.3, -0.02, 0.02, 0.3}) {
                double m = Math.max(1e-9, Math.min(1 - 1e-9, mean + shift * room));
                assertFollows(stream, m, shift < 0 ? 0.5 : 0.99);
            }
        }
    }

    private static void assertFollows(double[] stream, double m, double caution) {
        BestBets best = new BestBets(caution);
        BestBets.Bracket bracket = best.against(m);
        SplittableRandom random = new SplittableRandom(1);
        for (int t = 1; t <= stream.length; t++) {
            best.observe(stream[t - 1]);
            if (random.nextInt(500) == 0) {
                continue;
            }
            bracket.update();
            if (random.nextInt(t) < 6) {
                double expected = bisect(stream, t, m, caution);
                double standardError = 1 / Math.sqrt(powerSum(stream, t, m, expected, 2));
                assertThat(bracket.bet)
                        .as("against %s at step %d", m, t)
                        .isCloseTo(expected, within(2e-6 * standardError + 1e-9 * Math.abs(expected)));
            }
        }
    }

    private static double bisect(double[] stream, int t, double m, double caution) {
        double low = caution / (m - 1);
        double high = caution / m;
        for (int i = 0; i < 80; i++) {
            double middle = (low + high) / 2;
            if (powerSum(stream, t, m, middle, 1) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double powerSum(double[] stream, int t, double m, double bet, int power) {
        double sum = 0;
        for (int i = 0; i < t; i++) {
            double ratio = (stream[i] - m) / (1 + bet * (stream[i] - m));
            sum += power == 1 ? ratio : ratio * ratio;
        }
        return sum;
    }
}
