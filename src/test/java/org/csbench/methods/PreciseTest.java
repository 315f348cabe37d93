package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.csbench.Runs;
import org.csbench.Shape;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The three PRECiSE wealths against their definitions, with the best bet found by plain bisection on the raw data. */
class PreciseTest {
    @ParameterizedTest
    @EnumSource
    void wealthsFollowTheirDefinitions(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            for (int length : new int[] {1, 9, 701}) {
                double[] stream = shape.draw(length, seed);
                double mean = Math.max(
                        1e-7, Math.min(0.9, DoubleStream.of(stream).average().orElseThrow()));
                for (double m :
                        new double[] {1.3e-9, 0.0213, 0.8713, 1 - 1.3e-6, 0.713 * mean, 0.9913 * mean, 1.0713 * mean}) {
                    Map.of(
                                    "precise-co96",
                                    co96(stream, m),
                                    "precise-r70",
                                    r70(stream, m),
                                    "precise-a-co96",
                                    approximate(stream, m))
                            .forEach((method, expected) -> assertThat(Runs.after(Runs.of(method, 0.05), stream)
                                            .logWealth(m))
                                    .as("%s at m = %s, t = %d", method, m, length)
                                    .isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected)))));
                }
            }
        }
    }

    @Test
    void aTinyBestBetKeepsItsDigits() {
        double[] stream = {0, 0, 0, 1e-4, 0, 0.029, 0, 0, 0};
        for (double m : new double[] {0.0032, 0.003233, 0.00323333}) {
            assertThat(Runs.after(Runs.of("precise-r70", 0.05), stream).logWealth(m))
                    .isCloseTo(r70(stream, m), within(1e-8));
        }
    }

    private static double bestBet(double[] stream, double m, double least, double greatest) {
        double low = least;
        double high = greatest;
        for (int round = 0; round < 120; round++) {
            double middle = (low + high) / 2;
            boolean rising = DoubleStream.of(stream)
                            .map(y -> (y - m) / Math.max(0, 1 + middle * (y - m)))
                            .sum()
                    > 0;
            low = rising ? middle : low;
            high = rising ? high : middle;
        }
        return (low + high) / 2;
    }

    private static double growth(double[] stream, double m, double bet) {
        return DoubleStream.of(stream).map(y -> Math.log1p(bet * (y - m))).sum();
    }

    private static double xLog(double x, double y) {
        return x == 0 ? 0 : x * Math.log(y);
    }

    private static double regret(double count, int t) {
        double k = Math.max(0, Math.min(t, count));
        return xLog(k, k / t)
                + xLog(t - k, 1 - k / t)
                + Math.log(Math.PI)
                + Gamma.logGamma(t + 1)
                - Gamma.logGamma(k + 0.5)
                - Gamma.logGamma(t - k + 0.5);
    }

    private static double co96(double[] stream, double m) {
        int t = stream.length;
        double s = DoubleStream.of(stream).sum();
        double bet = bestBet(stream, m, -1 / (1 - m), 1 / m);
        double b = m + bet * m * (1 - m);
        return growth(stream, m, bet)
                - (m > s / t
                        ? Math.max(regret(Math.ceil(t * b - 0.5), t), regret(Math.floor(s + 0.5), t))
                        : Math.max(regret(Math.floor(t * b + 0.5), t), regret(Math.ceil(s - 0.5), t)));
    }

    private static double approximate(double[] stream, double m) {
        int t = stream.length;
        double mean = DoubleStream.of(stream).sum() / t;
        double c = m < mean ? m : 1 - m;
        double a = Math.abs(mean - m) / c;
        double b = DoubleStream.of(stream).map(y -> (y - m) * (y - m)).sum() / t / (c * c);
        double bet = a / (a + b);
        double f = a * bet + b * (Math.log1p(-bet) + bet);
        return t * Math.max(f, xLog(mean, mean / m) + xLog(1 - mean, (1 - mean) / (1 - m))) - regret(0, t);
    }

    private static double r70(double[] stream, double m) {
        double bet = bestBet(stream, m, -1, 1);
        double size = Math.abs(bet);
        double g = growth(stream, m, bet);
        double v = DoubleStream.of(stream).map(y -> (y - m) * (y - m)).sum();
        double c = 1
                + Math.min(
                        0, DoubleStream.of(stream).map(y -> bet * (y - m)).min().orElseThrow());
        double d = Math.min(size, c / Math.sqrt(v));
        double h = 1 + Math.log(6.6 / size);
        double first = g + Math.log(-size * Math.expm1(-g) / g);
        double second = size < 1 - 1e-15 ? Math.log(d) + g - d * d * v / (2 * c * c) : Double.NEGATIVE_INFINITY;
        return Math.max(first, second)
                + Math.log(Math.log(1 + Math.log(6.6)) / (2 * size * h * Math.log(h) * Math.log(h)));
    }
}
