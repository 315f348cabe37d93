package org.csbench.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.QuantileSequence;
import org.csbench.Side;
import org.csbench.internal.core.Catalogue;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Beta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method for a quantile against its definition on the whole sorted sample, at every step. */
class LiteralQuantileTest {
    private static final int STEPS = 2_500;

    enum Values {
        SPREAD((random, t) -> Math.tan(Math.PI * random.nextDouble())),
        TIED((random, t) -> random.nextInt(-1, 3) * (random.nextBoolean() ? 0.0 : 1e300)),
        RISING((random, t) -> random.nextDouble() + t / 6_000.0),
        SORTED((random, t) -> -t);

        private final LiteralTest.Hard.Draw draw;

        Values(LiteralTest.Hard.Draw draw) {
            this.draw = draw;
        }

        double[] stream(int length) {
            SplittableRandom random = new SplittableRandom(0);
            return IntStream.range(0, length)
                    .mapToDouble(t -> draw.at(random, t))
                    .toArray();
        }
    }

    static Stream<Arguments> runs() {
        return new Catalogue(Methods.standard(), "quantile")
                .variants().stream()
                        .flatMap(method -> Stream.of(
                                Arguments.of(method, 0.5, 0.05, Side.BOTH),
                                Arguments.of(method, 0.02, 0.9, Side.BOTH),
                                Arguments.of(method, 0.9, 1e-12, Side.BOTH)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    @CsvSource({"spending, 0.3, 0.05, LOWER", "spending, 0.95, 1e-6, UPPER"})
    void theEndpointsAreTheDefinitionsAndSurviveSaving(String method, double p, double delta, Side side) {
        int[][] counts = counts(method, p, delta, side);
        boolean isPresent = method.endsWith("-now");
        QuantileSequence.Builder builder =
                QuantileSequence.builder(method, p).delta(delta).side(side);
        for (Values values : Values.values()) {
            QuantileSequence sequence = builder.build();
            List<Double> sorted = new ArrayList<>();
            double lower = Double.NEGATIVE_INFINITY;
            double upper = Double.POSITIVE_INFINITY;
            for (double y : values.stream(STEPS)) {
                sequence = sorted.size() % 701 == 0 ? builder.resume(sequence.save()) : sequence;
                sequence.observe(y);
                int place = Collections.binarySearch(sorted, y + 0.0);
                sorted.add(place < 0 ? -place - 1 : place, y + 0.0);
                int t = sorted.size();
                if (isPresent) {
                    lower = Double.NEGATIVE_INFINITY;
                    upper = Double.POSITIVE_INFINITY;
                }
                lower = counts[t][0] < 1 ? lower : Math.max(lower, sorted.get(counts[t][0] - 1));
                upper = counts[t][1] >= t ? upper : Math.min(upper, sorted.get(counts[t][1]));
                Interval expected = lower <= upper ? new Interval(lower, upper) : new Interval(Double.NaN, Double.NaN);
                double quantile = sorted.get((int) Math.ceil(t * p - 1e-9) - 1);
                // One side keeps only what lies near the sample quantile, so sorted values may leave it wider. So may
                // the allowance for values that depend on their past.
                boolean wider = (isPresent ? values == Values.RISING : side != Side.BOTH && values == Values.SORTED)
                        && sequence.lower() <= lower
                        && sequence.upper() >= upper;
                boolean lost =
                        Double.isNaN(sequence.estimate()) && !isPresent && (!expected.contains(quantile) || wider);
                if (!(sequence.interval().equals(expected) || wider) || !(sequence.estimate() == quantile || lost)) {
                    fail(
                            "%s, step %d: %s about %s, not %s about %s",
                            values, t, sequence.interval(), sequence.estimate(), expected, quantile);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Values.class)
    void aStateStaysSmallWhateverTheValues(Values values) {
        for (Side side : Side.values()) {
            QuantileSequence sequence =
                    QuantileSequence.builder("spending", 0.5).side(side).build();
            DoubleStream.of(values.stream(100_000)).forEach(sequence::observe);
            assertThat(sequence.save().split(" ").length).isLessThan(16_000);
        }
    }

    /** A and B at each step. */
    private static int[][] counts(String method, double p, double delta, Side side) {
        if (method.equals("spending")) {
            return spending(p, delta, side);
        }
        double constant = method.equals("lil") ? lilConstant(delta) : 0;
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(t -> switch (method) {
                    case "beta-binomial", "beta-binomial-now" -> betaBinomial(t, p, delta);
                    case "lil" -> {
                        double radius = 0.85 * Math.sqrt((Math.log(1 + Math.log(t)) + constant) / t);
                        yield between(t, p - radius, p + radius);
                    }
                    case "double-stitching" ->
                        between(t, p - stitched(t, 1 - p, delta) / t, p + stitched(t, p, delta) / t);
                    default -> throw new AssertionError(method + " has no literal definition");
                })
                .toArray(int[][]::new);
    }

    private static int[] between(int t, double low, double high) {
        return new int[] {(int) Math.floor(t * low) + 1, (int) Math.ceil(t * high) - 1};
    }

    private static int[] betaBinomial(int t, double p, double delta) {
        double level = 2 * Math.log(1 / delta);
        double kappa = Math.max(300 / (level + Math.log(1 + level)) - 1, 0.001);
        IntPredicate accepted = k -> Beta.logBeta(k + kappa * p, t - k + kappa * (1 - p))
                        - Beta.logBeta(kappa * p, kappa * (1 - p))
                        - k * Math.log(p)
                        - (t - k) * Math.log(1 - p)
                < -Math.log(delta);
        int middle = (int) Math.round(t * p);
        return new int[] {
            middle
                    + 1
                    - (int) IntStream.iterate(middle, k -> k >= 0 && accepted.test(k), k -> k - 1)
                            .count(),
            middle
                    - 1
                    + (int) IntStream.iterate(middle, k -> k <= t && accepted.test(k), k -> k + 1)
                            .count()
        };
    }

    private static double lilConstant(double delta) {
        DoubleUnaryOperator chance = c -> IntStream.range(1, 4_000)
                .mapToDouble(i -> {
                    double eta = 1 + Math.pow(i / 6_000.0, 2);
                    double gamma = Math.sqrt(2 / eta) * (0.85 - Math.sqrt(2 * (eta - 1) / c));
                    return gamma > 1
                            ? 4 * Math.exp(-gamma * gamma * c) * (1 + 1 / ((gamma * gamma - 1) * Math.log(eta)))
                            : 9;
                })
                .min()
                .orElseThrow();
        return new BrentSolver(1e-9).solve(200, c -> Math.log(chance.applyAsDouble(c) / delta), 2, 100);
    }

    private static double stitched(int t, double p, double delta) {
        double time = Math.max(t, 100);
        double logit = Math.log(p / (1 - p));
        double r = p >= 0.5 ? p : Math.min(0.5, 1 / (1 + Math.exp(-logit - Math.sqrt(200 / time))));
        double zeta = LiteralDrift.ZETA;
        double level = 1.4 * Math.log((Math.sqrt(time / 100) * Math.abs(logit) + 1) * Math.log(time / 50))
                + Math.log(2 * zeta * (2 * zeta + 1) / (delta * Math.pow(Math.log(2), 1.4)));
        double c = (Math.sqrt(2) + 1) / 2 * level * (1 - 2 * p) / 3;
        double k1 = (Math.pow(2, 0.25) + Math.pow(2, -0.25)) / Math.sqrt(2);
        return Math.sqrt(time * r * (1 - r) / 50) / 2 + Math.sqrt(k1 * k1 * r * (1 - r) * time * level + c * c) + c;
    }

    /** One draw at a time, on every count. */
    private static int[][] spending(double p, double delta, Side side) {
        int[][] counts = new int[STEPS + 1][];
        double[] law = new double[STEPS + 1];
        law[0] = 1;
        double[] spent = new double[2];
        for (int t = 1, look = 1; t <= STEPS; t++) {
            for (int k = t; k >= 0; k--) {
                law[k] = law[k] * (1 - p) + (k == 0 ? 0 : law[k - 1] * p);
                law[k] = law[k] < 1e-200 ? 0 : law[k];
            }
            counts[t] = new int[] {0, t};
            if (t == look) {
                look += 1 + look / 32;
                double allowed = delta / (side == Side.BOTH ? 2 : 1) * (1 - Math.pow(1 + t / 100.0, -0.25));
                for (int end = side == Side.UPPER ? 1 : 0; end < (side == Side.LOWER ? 1 : 2); end++) {
                    for (; spent[end] + law[counts[t][end]] <= allowed; counts[t][end] += 1 - 2 * end) {
                        spent[end] += law[counts[t][end]];
                        law[counts[t][end]] = 0;
                    }
                }
            }
        }
        return counts;
    }
}
