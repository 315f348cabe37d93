package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.csbench.ConfidenceSequence;
import org.csbench.PolicySequence;
import org.csbench.QuantileSequence;
import org.csbench.RegionSequence;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.core.estimands.QuantileRows;
import org.csbench.internal.math.summaries.CentredArms;
import org.csbench.internal.problems.laws.Distributions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the defaults cost in width on independent rows, and what a quantile's gains on dependent ones. {@code make coverage}
 * prints the figures of docs/stakes.md and docs/quantiles.md.
 */
@Tag("slow")
class DefaultsCostTest {
    private static final boolean PRINTS = System.getProperty("coverage.runs") != null;
    private static final int RUNS = Integer.getInteger("coverage.runs", 100);
    private static final int STREAMS = 20;
    private static final int[] STEPS = PRINTS ? new int[] {100, 1000, 10_000} : new int[] {100, 1000};

    private record Run(Runnable step, DoubleSupplier size) {}

    private static Run start(String target, String method, String law, int seed) {
        DoubleSupplier y = Distributions.rows(law, Path.of(""), name -> Optional.empty()).stream(seed);
        return switch (target) {
            case "arm" -> ofMean(ConfidenceSequence.builder(method).delta(0.025), y);
            case "pairs" ->
                ofMean(ConfidenceSequence.builder(method).range(-1, 1), () -> y.getAsDouble() - y.getAsDouble());
            case "allocation" -> {
                SplittableRandom coin = new SplittableRandom(seed);
                CentredArms arms = new CentredArms(0.5);
                yield ofMean(
                        ConfidenceSequence.builder(method).range(-2, 2),
                        () -> arms.observe(coin.nextBoolean(), y.getAsDouble()));
            }
            case "no top" -> {
                double mean = Distributions.parse(law, Path.of("")).mean();
                ConfidenceSequence bound = ConfidenceSequence.builder(method)
                        .side(Side.LOWER)
                        .range(0, Double.POSITIVE_INFINITY)
                        .build();
                yield new Run(() -> bound.observe(y.getAsDouble()), () -> mean - bound.lower());
            }
            case "policy", "policy, up to 10" -> {
                PolicySequence value = PolicySequence.builder(method)
                        .maxWeight(target.equals("policy") ? Double.POSITIVE_INFINITY : 10)
                        .build();
                yield new Run(() -> value.observe(y.getAsDouble(), y.getAsDouble()), () -> value.interval()
                        .width());
            }
            case "shares", "scores" -> {
                RegionSequence.Builder builder = RegionSequence.builder(method, 3);
                RegionSequence means = (target.equals("shares") ? builder.shares() : builder).build();
                yield new Run(
                        () -> means.observe(y.getAsDouble(), y.getAsDouble(), y.getAsDouble()),
                        () -> means.region().size());
            }
            default -> {
                QuantileSequence quantile = QuantileSequence.builder(method, Double.parseDouble(target))
                        .build();
                yield new Run(
                        () -> quantile.observe(y.getAsDouble()),
                        () -> Math.min(1, quantile.upper()) - quantile.lower());
            }
        };
    }

    private static Run ofMean(SequenceBuilder builder, DoubleSupplier values) {
        ConfidenceSequence sequence = builder.build();
        return new Run(() -> sequence.observe(values.getAsDouble()), () -> sequence.interval()
                .width());
    }

    /** A stream on which the intersected method has missed has no width to compare. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    arm              | stakes            | fast-up       | bernoulli:0.3 bernoulli:0.02 beta:1,3 beta:10,30
                    allocation       | stakes            | fast-up       | bernoulli:0.3 bernoulli:0.02 beta:1,3 beta:10,30
                    pairs            | stakes            | fast-up       | bernoulli:0.3 bernoulli:0.02 beta:1,3 beta:10,30
                    no top           | fast-up-now       | fast-up       | lognormal:1,1000 pareto:1.5,1000 bernoulli:0.3
                    shares           | facets:stakes     | facets        | categorical:0.5,0.3,0.2 dirichlet:2,1,1 dirichlet:20,10,10
                    scores           | facets:stakes     | facets        | correlated:0.9,0.5,0.6,0.55,0.4
                    policy           | policy-ladder-now | policy-ladder | bandit:2,8,bernoulli:0.7+8,2,bernoulli:0.2 bandit:1,1,beta:2,2+9,0,beta:1,3
                    policy, up to 10 | policy-ladder-now | policy-ladder | bandit:2,8,bernoulli:0.7+8,2,bernoulli:0.2 bandit:1,1,beta:2,2+9,0,beta:1,3
                    0.5              | beta-binomial-now | beta-binomial | beta:1,1
                    0.95             | beta-binomial-now | beta-binomial | beta:1,1
                    """)
    void aDefaultIsAtMostThreeTenthsWider(String target, String usual, String intersected, String laws) {
        for (String law : laws.split(" ")) {
            double[][] sums = new double[2][STEPS.length];
            for (int seed = 0; seed < STREAMS; seed++) {
                Run[] runs = {start(target, usual, law, seed), start(target, intersected, law, seed)};
                for (int t = 1, look = 0; look < STEPS.length; t++) {
                    runs[0].step.run();
                    runs[1].step.run();
                    if (t == STEPS[look]) {
                        double[] sizes = {runs[0].size.getAsDouble(), runs[1].size.getAsDouble()};
                        for (int i = 0; i < 2 && sizes[0] > 0 && sizes[1] > 0; i++) {
                            sums[i][look] += sizes[i];
                        }
                        look++;
                    }
                }
            }
            double[] ratios = new double[STEPS.length];
            Arrays.setAll(ratios, look -> Math.round(100 * sums[0][look] / sums[1][look]) / 100.0);
            if (PRINTS) {
                System.out.println("| " + target + " | " + law + " | " + Arrays.toString(ratios) + " |");
            }
            assertThat(Arrays.stream(ratios)).as(law).allMatch(ratio -> ratio > 0.9 && ratio <= 1.3);
        }
    }

    /** A Gaussian autoregression. Independent rows should seldom be widened, and dependent ones seldom miss. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.95, 1.644854", "0.99, 2.326348"})
    void aQuantileOfTwoThousandDependentRowsSeldomMisses(double p, double truth) {
        StringBuilder row = new StringBuilder("| " + p + " |");
        for (double correlation : new double[] {0, 0.5, 0.8, 0.95}) {
            int misses = 0;
            int widened = 0;
            for (int seed = 0; seed < RUNS; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                QuantileRows quantile = (QuantileRows)
                        QuantileSequence.builder("beta-binomial-now", p).build();
                for (double x = random.nextGaussian(); quantile.count() < 2000; ) {
                    x = correlation * x + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                    quantile.observe(x);
                }
                misses += quantile.interval().contains(truth) ? 0 : 1;
                widened += quantile.independentRows() < 2000 ? 1 : 0;
            }
            row.append(" %.1f%% (%d widened) |".formatted(100.0 * misses / RUNS, widened));
            assertThat(misses).isLessThanOrEqualTo(RUNS / 20);
            assertThat(widened)
                    .isBetween(correlation > 0 && p == 0.5 ? RUNS * 97 / 100 : 0, correlation == 0 ? RUNS / 50 : RUNS);
        }
        if (PRINTS) {
            System.out.println(row);
        }
    }
}
