package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Reference;
import org.csbench.Runs;
import org.csbench.Shape;
import org.csbench.internal.math.numerics.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LowerBoundTest {
    @ParameterizedTest
    @EnumSource
    void wealthIsTheIntegralOfItsDefinition(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            int length = new int[] {150, 1, 3, 12, 40, 3000}[(seed + shape.ordinal()) % 6];
            double[] stream = shape.draw(length, seed);
            for (int n : new int[] {1, 3, 10}) {
                ConfidenceSequence sequence = Runs.after(Runs.of("lbup:" + n, 0.05), stream);
                double mean = Math.max(1e-7, Math.min(0.99, sequence.mean()));
                for (double m : new double[] {1e-5, 0.3, 0.999, 0.5 * mean, 0.98 * mean, 1.005 * mean}) {
                    double expected = Logs.sum(
                            Math.log(1 - m) + logHalf(stream, m, n),
                            Math.log(m) + logHalf(Runs.mirrored(stream), 1 - m, n));
                    assertThat(sequence.logWealth(m))
                            .as("n = %d, m = %s, t = %d, seed %d", n, m, length, seed)
                            .isCloseTo(expected, within(2e-8 * Math.max(1, Math.abs(expected))));
                }
            }
        }
    }

    /** Z from the raw data, by a fine trapezoid rule in logit u. */
    private static double logHalf(double[] stream, double m, int n) {
        double[] sums = new double[2 * n + 1];
        Arrays.setAll(
                sums,
                k -> DoubleStream.of(stream).map(y -> Math.pow(1 - y / m, k)).sum());
        double step = stream.length > 200 ? 0.001 : 0.01;
        double total = Double.NEGATIVE_INFINITY;
        for (double z = -45; z < 35; z += step) {
            double u = 1 / (1 + Math.exp(-z));
            double logRest = -Logs.log1p(Math.exp(z));
            double head = 0;
            double partial = 0;
            double power = 1;
            for (int k = 1; k < 2 * n; k++) {
                power *= u;
                head += sums[k] * power / k;
                partial += power / k;
            }
            double tail = u < 0.9 ? 0 : -logRest - partial;
            for (int k = 2 * n; u < 0.9 && power > 1e-17 * tail; k++) {
                power *= u;
                tail += power / k;
            }
            total = Logs.sum(total, -head - sums[2 * n] * tail + Math.log(u) + logRest);
        }
        return total + Math.log(step);
    }

    @ParameterizedTest
    @EnumSource
    void endpointIsTheCrossingNearestTheSampleMean(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            String method = "lbup:" + new int[] {1, 2, 3, 10}[(seed + shape.ordinal()) % 4];
            double delta = new double[] {0.05, 0.6, 1e-6}[(seed + shape.ordinal()) % 3];
            double[] stream = shape.draw((seed + shape.ordinal()) % 5 == 0 ? 900 : 120, seed);
            ConfidenceSequence sequence = ConfidenceSequence.of(method, delta);
            List<Interval> expected = new ArrayList<>();
            double lower = 0;
            double upper = 1;
            for (double y : stream) {
                sequence.observe(y);
                lower = Math.max(lower, nearestCrossing(sequence, delta, -1));
                upper = Math.min(upper, nearestCrossing(sequence, delta, 1));
                expected.add(new Interval(lower, upper));
            }
            Runs.assertClose(
                    method + ", seed " + seed, Runs.path(Runs.of(method, delta), stream), expected, 1e-8, 1e-8);
        }
    }

    /** Scans out from the sample mean in logit m, then bisects. */
    private static double nearestCrossing(ConfidenceSequence sequence, double delta, int direction) {
        DoubleUnaryOperator mean = z -> 1 / (1 + Math.exp(-z));
        double start = Logs.logit(Math.max(1e-12, Math.min(1 - 1e-12, sequence.mean())));
        for (double inner = start; direction * inner < 27; ) {
            double outer = inner + direction * (Math.min(Math.abs(inner - start), Math.abs(inner)) < 4 ? 0.03 : 0.5);
            if (sequence.logWealth(mean.applyAsDouble(outer)) >= -Math.log(delta)) {
                for (int i = 0; i < 32; i++) {
                    double middle = (inner + outer) / 2;
                    boolean rejected = sequence.logWealth(mean.applyAsDouble(middle)) >= -Math.log(delta);
                    outer = rejected ? middle : outer;
                    inner = rejected ? inner : middle;
                }
                return mean.applyAsDouble(outer);
            }
            inner = outer;
        }
        return direction > 0 ? 1 : 0;
    }

    @Test
    void wealthFallsAgainAtTheEdgeYetTheEndpointMoves() {
        ConfidenceSequence sequence = Runs.after(Runs.of("lbup:2", 0.05), Shape.UNIFORM.draw(30, 0));
        assertThat(sequence.logWealth(1e-12)).isNegative();
        assertThat(sequence.lower()).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @EnumSource
    void wealthNeverExceedsTheUniformPortfolios(Shape shape) {
        for (int length : new int[] {1, 7, 400}) {
            double[] stream = shape.draw(length, 0);
            ConfidenceSequence exact = Runs.after(Runs.of("up:1,1", 0.05), stream);
            for (int n = 1; n <= 10; n++) {
                ConfidenceSequence bound = Runs.after(Runs.of("lbup:" + n, 0.05), stream);
                for (double m : new double[] {1e-300, 1e-20, 1e-6, 0.1, 0.3, 0.59, 0.7, 1 - 1e-15}) {
                    assertThat(bound.logWealth(m))
                            .as("n = %d, m = %s, t = %d", n, m, length)
                            .isFinite()
                            .isLessThanOrEqualTo(exact.logWealth(m) + 1e-8);
                }
            }
        }
    }

    @Test
    void uniformPriorCanBeTighterThanJeffreys() {
        double[] stream = Reference.streams().get("beta-1-1");
        assertThat(Runs.after(Runs.of("lbup:3", 0.05), stream).interval().width())
                .isLessThan(Runs.after(Runs.of("up", 0.05), stream).interval().width())
                .isGreaterThan(
                        Runs.after(Runs.of("up:1,1", 0.05), stream).interval().width());
    }

    @ParameterizedTest
    @EnumSource
    void hybridMovesOnlyFromARejectedEndpoint(Shape shape) {
        ConfidenceSequence sequence = ConfidenceSequence.of("hybrid:2,3", 0.05);
        for (double y : shape.draw(150, 0)) {
            Interval before = sequence.interval();
            sequence.observe(y);
            if (sequence.lower() > before.lower()) {
                assertThat(sequence.logWealth(Math.max(1e-12, before.lower()))).isGreaterThanOrEqualTo(Math.log(20));
            }
            if (sequence.upper() < before.upper()) {
                assertThat(sequence.logWealth(Math.min(1 - 1e-12, before.upper())))
                        .isGreaterThanOrEqualTo(Math.log(20));
            }
        }
        assertThat(sequence.interval()).isNotEqualTo(new Interval(0, 1));
    }
}
