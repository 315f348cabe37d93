package org.csbench.internal.problems.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
    private static Distribution parse(String spec) {
        return Distributions.parse(spec, Path.of(""));
    }

    private static double[] draw(String spec, long seed, int size) {
        return DoubleStream.generate(parse(spec).stream(seed)).limit(size).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bernoulli:0.5", "bernoulli:0.25", "beta:1,1", "beta:10,10",
                "beta:1,3", "beta:10,30", "beta:0.5,0.5", "beta:0.2,5"
            })
    void givesNumPysLegacyStream(String spec) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference/streams.csv"));
        int column = List.of(lines.get(0).split(",")).indexOf(spec.replaceAll("[:,]", "-"));
        double[] expected = lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                .toArray();
        assertThat(draw(spec, 0, 1000)).containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bernoulli:0.01",
                "beta:0.001,0.002",
                "beta:0.3,7",
                "atoms:0,0.25,1",
                "atoms:0.1=8,0.5=1,1=1",
                "mixture:0.9*beta:1,30+1e-1*constant:1",
                "zero-inflated:0.9,lognormal:1,50",
                "pareto:1,100",
                "pareto:1.5,1000",
                "pareto:0.5,10",
                "lognormal:2,5",
                "dependent:0.2",
                "drift:0.2,0.6,1000",
                "drift:0.7,0.1,1e6",
                "change:0.1,0.9,50000,bernoulli:0.5",
                "change:1,0,150000,beta:2,9",
                "wave:0,1,300000,zero-inflated:0.5,beta:1,3",
                "walk:0.5,0.01,bernoulli:0.02",
                "walk:0,0.001,beta:30,30"
            })
    void averagesToItsStatedMean(String spec) {
        double[] values = draw(spec, 3, 200_000);
        double mean = DoubleStream.of(values).average().orElseThrow();
        double variance = DoubleStream.of(values)
                .map(y -> (y - mean) * (y - mean))
                .average()
                .orElseThrow();
        assertThat(DoubleStream.of(values).allMatch(y -> y >= 0 && y <= 1)).isTrue();
        assertThat(mean)
                .isCloseTo(
                        parse(spec).averages(3).applyAsDouble(values.length),
                        within(4 * Math.sqrt(variance / values.length)));
    }

    /** The values are worked out by hand. Pareto weights of shape 3 have 4/9 of their mass above 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bandit:1,4,bernoulli:0.7+4,1,bernoulli:0.2|0.6|4",
                "bandit:1,1,beta:1,3+99,0,bernoulli:0.9|0.25|100",
                "heavy-weights:3,bernoulli:0.9+constant:0|0.5|Infinity"
            })
    void aLogsWeightsAverageOneAndItsWeightedRewardsItsValue(String spec, double value, double greatest) {
        LoggedBandit log = LoggedBandit.parse(spec);
        assertThat(log.value()).isCloseTo(value, within(1e-15));
        assertThat(log.maxWeight()).isCloseTo(greatest, within(1e-12));
        DoubleSupplier numbers = log.stream(0);
        SummaryStatistics weights = new SummaryStatistics();
        SummaryStatistics earnings = new SummaryStatistics();
        for (int row = 0; row < 100_000; row++) {
            double reward = numbers.getAsDouble();
            double weight = numbers.getAsDouble();
            weights.addValue(weight);
            earnings.addValue(weight * reward);
        }
        assertThat(weights.getMax()).isLessThanOrEqualTo(log.maxWeight());
        assertThat(weights.getMean()).isCloseTo(1, within(4 * Math.sqrt(weights.getVariance() / 100_000)));
        assertThat(earnings.getMean()).isCloseTo(value, within(4 * Math.sqrt(earnings.getVariance() / 100_000)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta:0.3,7",
                "atoms:0.1=8,0.5=1,1=1",
                "mixture:3*beta:1,30+1*constant:1",
                "zero-inflated:0.4,pareto:1.5,100",
                "lognormal:2,5"
            })
    void itsDistributionFunctionIsThatOfItsDraws(String spec) {
        double[] values = draw(spec, 1, 40_000);
        for (double y : new double[] {-1, 0, 0.02, 0.1, 0.5, 0.99, 1}) {
            assertThat(DoubleStream.of(values).filter(value -> value <= y).count() / 40_000.0)
                    .as("at %s", y)
                    .isCloseTo(parse(spec).cdf().applyAsDouble(y), within(0.01));
        }
    }

    @Test
    void aReseededDistributionHasTheSameLawAndOtherStreams() {
        Distribution plain = Distributions.parse("beta:1,3", Path.of(""));
        Distribution other = Distributions.parse("Reseed:7, Beta:1,3", Path.of(""));
        assertThat(List.of(other.name(), other.mean(), other.deviation()))
                .containsExactly("reseed:7,beta:1,3", 0.25, plain.deviation());
        assertThat(other.stream(0).getAsDouble())
                .isNotIn(
                        plain.stream(0).getAsDouble(),
                        plain.stream(7).getAsDouble(),
                        other.stream(1).getAsDouble());
        assertThatThrownBy(() -> Distributions.parse("reseed:-1,beta:1,3", Path.of("")))
                .hasMessageContaining("reseed:K,DISTRIBUTION");
    }

    @Test
    void statesMeansThatIntegralsGive() {
        // X has density 2/x² on [1,2], so its mean is 2 log 2.
        assertThat(parse("pareto:1,2").mean()).isCloseTo(Math.log(2), within(1e-15));
        assertThat(parse("lognormal:1,1e12").mean()).isCloseTo(Math.exp(0.5) / 1e12, within(1e-25));
        assertThat(parse("drift:0.2,0.4,3").averages(0).applyAsDouble(5))
                .isCloseTo((0.2 + 0.3 + 3 * 0.4) / 5, within(1e-15));
    }

    @Test
    void dependentStreamChangesItsSpreadWithItsPast() {
        double excess = 0;
        for (double y : draw("dependent:0.3", 1, 2000)) {
            assertThat(y == 0 || y == 1).isEqualTo(excess > 0);
            excess += y - 0.3;
        }
    }

    @Test
    void namesReadBackInAnyCase() {
        Distribution mixture = parse(" Mixture: 3*BETA:1, 3 + 1*Zero-Inflated:0.5, Constant:1");
        assertThat(mixture.name()).isEqualTo("mixture:3*beta:1,3+1*zero-inflated:0.5,constant:1");
        assertThat(parse(mixture.name()).mean()).isEqualTo(0.3125);
        assertThat(parse("BETA:1, 3").label()).isEqualTo("Beta(1,3)");
    }

    @Test
    void seedsBeyond32BitsHaveTheirOwnStreams() {
        assertThat(draw("beta:1,1", 1L << 32, 3)).isNotEqualTo(draw("beta:1,1", 0, 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bta:1,3|did you mean 'beta'",
                "beta:1|beta:A,B",
                "beta:0,1|A must be positive",
                "bernoulli:NaN|not a number",
                "bernoulli:1.5|from 0 to 1",
                "atoms:0=1,1|for every value or for none",
                "atoms:|VALUE=WEIGHT",
                "mixture:1*drift:0.1,0.2,10|cannot be part",
                "drift:0.1,0.2,2.5|whole number",
                "pareto:1,1|CAP must be above 1"
            })
    void explainsABadName(String spec, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(spec)).withMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bernoulli:0.1",
                "beta:2,5",
                "pareto:2,30",
                "pareto:1.5,20",
                "lognormal:1,10",
                "atoms:0=1,0.4=2,1=5",
                "zero-inflated:0.6,beta:1,2"
            })
    void theDeviationIsThatOfTheStream(String name) {
        Distribution distribution = Distributions.parse(name, Path.of(""));
        double[] values =
                DoubleStream.generate(distribution.stream(1)).limit(200_000).toArray();
        assertThat(Math.sqrt(StatUtils.variance(values)) / distribution.deviation())
                .isBetween(0.98, 1.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.05,bernoulli:0.1 | 0.5125", "-0.1,beta:2,2 | 0.475"})
    void twoArmsHaveAQuarterOfTheirDifferenceAboveAHalf(String arguments, double mean) {
        Distribution distribution = Distributions.parse("two-arms:" + arguments, Path.of(""));
        DoubleSummaryStatistics values =
                DoubleStream.generate(distribution.stream(1)).limit(400_000).summaryStatistics();
        assertThat(distribution.mean()).isEqualTo(mean);
        assertThat(values.getAverage()).isBetween(mean - 0.001, mean + 0.001);
        assertThat(List.of(values.getMin(), values.getMax())).allMatch(value -> value >= 0 && value <= 1);
    }
}
