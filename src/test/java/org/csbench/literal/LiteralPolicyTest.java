package org.csbench.literal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.Side;
import org.csbench.internal.core.Catalogue;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Beta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method for a policy against its definition at every step, on logs that cost a shortcut its digits. */
class LiteralPolicyTest {
    private static final int STEPS = 320;

    enum Log {
        ORDINARY(
                4,
                (random, t) -> random.nextInt(4) == 0
                        ? new double[] {random.nextInt(5) / 4.0, 3}
                        : new double[] {0.7, 1 / 3.0}),
        ON_POLICY_NEAR_ONE(2, (random, t) -> new double[] {1 - 1e-4 * random.nextInt(3), 1}),
        WEIGHTS_TOO_HEAVY(4, (random, t) -> random.doubles(1)
                .mapToObj(u -> new double[] {0.9 - 0.8 * u, 0.25 + 3.75 * u})
                .findAny()
                .orElseThrow()),
        CONSTANT(10, (random, t) -> new double[] {0.3, 2 * random.nextInt(2)}),
        ONE_HUGE_WEIGHT_LATE(1e6, (random, t) -> new double[] {random.nextInt(2), t == 280 ? 1e6 : 0.9});

        private final double maxWeight;
        private final BiFunction<SplittableRandom, Integer, double[]> row;

        Log(double maxWeight, BiFunction<SplittableRandom, Integer, double[]> row) {
            this.maxWeight = maxWeight;
            this.row = row;
        }
    }

    static Stream<Arguments> runs() {
        return new Catalogue(Methods.standard(), "policy").variants().stream().flatMap(method -> Stream.of(Log.values())
                .flatMap(log -> Stream.of(0.05, 1e-12).map(delta -> Arguments.of(method, log, delta))));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aBoundIsNeverAboveItsDefinitionAndMirrorsAndResumes(String method, Log log, double delta) {
        PolicySequence.Builder builder =
                PolicySequence.builder(method).delta(delta).maxWeight(log.maxWeight);
        PolicySequence lower = builder.side(Side.LOWER).build();
        PolicySequence upper = builder.side(Side.UPPER).build();
        Wealth literal = new Wealth(method, delta, log.maxWeight);
        SplittableRandom random = new SplittableRandom(1);
        for (int t = 1; t <= STEPS; t++) {
            double[] row = log.row.apply(random, t);
            double reward = Math.rint(row[0] * 0x1p52) * 0x1p-52;
            double before = lower.lower();
            lower = t % 100 == 0 ? builder.side(Side.LOWER).resume(lower.save()) : lower;
            lower.observe(reward, row[1]);
            upper.observe(1 - reward, row[1]);
            literal.observe(reward, row[1], before);
            double now = lower.lower();
            assertThat(upper.upper()).as("step %d", t).isEqualTo(1 - now);
            if (now != before && now > 0) {
                assertThat(literal.at(now)).as("step %d", t).isGreaterThan(-Math.log(delta) - 1e-7);
            }
            if (now + 1e-7 < 1) {
                assertThat(literal.at(now + 1e-7)).as("step %d", t).isLessThan(-Math.log(delta) + 1e-7);
            }
        }
    }

    private static final class Wealth {
        private final String method;
        private final double delta;
        private final double maxWeight;
        private final List<double[]> rows = new ArrayList<>();
        private final List<DoubleUnaryOperator> logPayoffs = new ArrayList<>();
        private final double[] rungs = IntStream.rangeClosed(-4, 21)
                .mapToDouble(LiteralDrift::logWeight)
                .toArray();

        /** The logarithms of the elementary symmetric sums of the x. */
        private final double[] symmetric = new double[STEPS + 1];

        private double squares = 0.25;

        Wealth(String method, double delta, double maxWeight) {
            this.method = method;
            this.delta = delta;
            this.maxWeight = maxWeight;
            Arrays.fill(symmetric, 1, STEPS + 1, Double.NEGATIVE_INFINITY);
        }

        private double sum(DoubleBinaryOperator ofValueAndWeight) {
            double sum = 0;
            for (double[] row : rows) {
                sum += ofValueAndWeight.applyAsDouble(row[0] * row[1], row[1]);
            }
            return sum;
        }

        void observe(double reward, double weight, double bound) {
            double value = reward * weight;
            int t = rows.size() + 1;
            switch (method) {
                case "up" -> {
                    for (int k = t; k > 0; k--) {
                        symmetric[k] = Literal.logSum(symmetric[k], symmetric[k - 1] + Math.log(value));
                    }
                }
                case "iw" -> {
                    double bet = Math.sqrt(2 * Math.log(1 / delta) / (squares * Math.log(1 + t)));
                    logPayoffs.add(m -> Math.log1p(Math.min(bet, 0.5 / m) * (value - m)));
                    squares += Math.pow(value - Math.min(1, (sum((x, w) -> x) + value) / t), 2);
                }
                case "mope-scalar" -> {
                    double excess = sum((x, w) -> x - bound);
                    double bet =
                            excess > 0 ? Math.min(0.9, excess / (excess + sum((x, w) -> Math.pow(x - bound, 2)))) : 0;
                    logPayoffs.add(m -> bet * (value - m) + (Math.log1p(-bet) + bet) * Math.pow(value - m, 2));
                }
                case "mope-vector" -> {
                    double[] bet = t == 1 ? new double[2] : vectorBet(bound);
                    logPayoffs.add(m -> Math.log1p(bet[0] * (weight - 1) + bet[1] * (value - m)));
                }
                case "policy-ladder", "policy-ladder-now" -> {
                    double slope = (0.5
                                    + rows.stream()
                                            .mapToDouble(row -> Math.pow(row[1] - 1, 2) * row[0])
                                            .sum())
                            / (1 + sum((x, w) -> Math.pow(w - 1, 2)));
                    for (int k = -4; k <= 21; k++) {
                        double stake = Math.scalb(1.0, -k);
                        rungs[k + 4] += Math.log1p(
                                stake * (value - Math.min(slope, 0.75 / (stake * (maxWeight - 1))) * (weight - 1)));
                    }
                }
                default -> throw new AssertionError(method + " has no literal definition");
            }
            rows.add(new double[] {reward, weight});
        }

        /** The best of the corners, each edge's peak and the free peak, among those inside the triangle. */
        private double[] vectorBet(double m) {
            double psi = 4 * Math.log(2) - 2;
            RealVector sum = new ArrayRealVector(new double[] {sum((x, w) -> w - 1), sum((x, w) -> x - m)});
            double ww = sum((x, w) -> (w - 1) * (w - 1));
            double wx = sum((x, w) -> (w - 1) * (x - m));
            double xx = sum((x, w) -> (x - m) * (x - m));
            RealMatrix form = MatrixUtils.createRealMatrix(new double[][] {{ww, wx}, {wx, xx}})
                    .scalarMultiply(psi);
            List<RealVector> bets = Stream.of(
                            new double[] {0.5, 0}, new double[] {0, 0.5}, new double[] {-0.5 / (maxWeight - 1), 0})
                    .map(ArrayRealVector::new)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (ww * xx - wx * wx > 1e-9 * ww * xx) {
                for (int edge = 0; edge < 3; edge++) {
                    RealVector from = bets.get(edge);
                    RealVector along = bets.get((edge + 1) % 3).subtract(from);
                    double share = along.dotProduct(sum.mapDivide(2).subtract(form.operate(from)))
                            / along.dotProduct(form.operate(along));
                    bets.add(from.add(along.mapMultiply(Math.max(0, Math.min(1, share)))));
                }
                RealVector free = new LUDecomposition(form, 0).getSolver().solve(sum.mapDivide(2));
                double side = free.getEntry(0) * (free.getEntry(0) > 0 ? 1 : 1 - maxWeight);
                if (free.getEntry(1) >= 0 && side + free.getEntry(1) <= 0.5) {
                    return free.toArray();
                }
            }
            return Collections.max(
                            bets, Comparator.comparingDouble(bet -> bet.dotProduct(sum.subtract(form.operate(bet)))))
                    .toArray();
        }

        double at(double m) {
            int t = rows.size();
            return switch (method) {
                case "up" ->
                    IntStream.rangeClosed(0, t)
                            .mapToDouble(k -> symmetric[k]
                                    - k * Math.log(m)
                                    + Beta.logBeta(k + 0.5, t - k + 0.5)
                                    - Math.log(Math.PI))
                            .reduce(Double.NEGATIVE_INFINITY, Literal::logSum);
                case "policy-ladder", "policy-ladder-now" ->
                    IntStream.rangeClosed(-4, 21)
                            .mapToDouble(k -> rungs[k + 4] - t * Math.log1p(Math.scalb(m, -k)))
                            .reduce(Double.NEGATIVE_INFINITY, Literal::logSum);
                default ->
                    logPayoffs.stream()
                            .mapToDouble(payoff -> payoff.applyAsDouble(m))
                            .sum();
            };
        }
    }
}
