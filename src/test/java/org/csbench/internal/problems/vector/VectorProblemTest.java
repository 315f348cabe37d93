package org.csbench.internal.problems.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.csbench.Methods;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.Side;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.laws.VectorLaw;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorProblemTest {
    private static final Methods METHODS = Methods.standard().with(new Lead());

    @TempDir
    Path directory;

    /** An entrant that bounds y₁ − y₂ alone, by Hoeffding's inequality at δ/(t(t + 1)). Its argument multiplies the radius. */
    private static final class Lead implements VectorMethod {
        @Override
        public String name() {
            return "lead";
        }

        @Override
        public MethodInfo describe(Arguments arguments) {
            return MethodInfo.of("Lead", "a cheat, unless its argument is 1", Cost.constant(20));
        }

        @Override
        public VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
            double factor = arguments.words().stream()
                    .mapToDouble(Double::parseDouble)
                    .findFirst()
                    .orElse(1);
            return new VectorEstimator() {
                private double sum;
                private double t;

                @Override
                public double[][] directions() {
                    return new double[][] {
                        DoubleStream.concat(DoubleStream.of(1, -1), DoubleStream.generate(() -> 0))
                                .limit(dimension)
                                .toArray()
                    };
                }

                @Override
                public void observe(double[] row) {
                    sum += row[0] - row[1];
                    t++;
                }

                private double end(int sign) {
                    return t == 0
                            ? sign
                            : (sum + sign * factor * Math.sqrt(2 * t * Math.log(2 * t * (t + 1) / settings.delta())))
                                    / t;
                }

                @Override
                public double lower(int direction) {
                    return end(-1);
                }

                @Override
                public double upper(int direction) {
                    return end(1);
                }
            };
        }
    }

    private static double[][] rows(DoubleSupplier numbers, int width, int count) {
        return Stream.generate(() -> DoubleStream.generate(numbers).limit(width).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private Path run(String keys) {
        return Studies.run(directory, "name: x; problem: vector; " + keys, new Registry(METHODS, "test"));
    }

    /** With all means ½ and SPREAD ½ the scores are uniform, with the correlation (6/π)·asin(ρ/2). At SPREAD 1 it is (2/π)·asin ρ. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "categorical:0.5,0.3,0.2|0.5|-0.654654",
                "categorical:1:1:8|0.1|-0.111111",
                "dirichlet:2,3,5|0.2|-0.327327",
                "dirichlet:0.001,0.001,0.002|0.25|-0.333333",
                "correlated:0.9,0.5,0.5,0.5,0.5|0.5|0.891456",
                "correlated:-0.5,1,0.5,0.5,0.5|0.5|-0.333333",
                "correlated:0,0.3,0.02,0.97|0.02|0"
            })
    void aDistributionHasItsMeanAndCorrelation(String name, double first, double correlation) {
        VectorLaw law = VectorLaw.parse(name);
        double[][] rows = rows(law.stream(0), law.width(), 20_000);
        assertThat(law.mean()[0]).isCloseTo(first, within(1e-12));
        for (int j = 0; j < law.width(); j++) {
            DescriptiveStatistics column = new DescriptiveStatistics();
            for (double[] row : rows) {
                column.addValue(row[j]);
            }
            assertThat(column.getMean())
                    .isCloseTo(law.mean()[j], within(4 * column.getStandardDeviation() / Math.sqrt(rows.length)));
        }
        assertThat(new PearsonsCorrelation(rows).getCorrelationMatrix().getEntry(0, 1))
                .isCloseTo(correlation, within(0.025));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "categorical:0.5,0.4",
                "categorical:1",
                "dirichlet:1,0",
                "correlated:-0.6,1,0.5,0.5,0.5",
                "beta:1,3"
            })
    void aWrongDistributionIsRefused(String name) {
        assertThatThrownBy(() -> VectorLaw.parse(name))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(name);
    }

    @ParameterizedTest
    @CsvSource({"lead:1, true", "lead:0.3, false"})
    void theExactCheckTellsAValidMethodFromACheat(String method, boolean valid) {
        Problem vector = new Registry(METHODS, "").problemOf(List.of(method));
        List<Finding> faults = Soundness.faults(vector, method);
        assertThat(faults.isEmpty()).isEqualTo(valid);
        assertThat(faults.stream().anyMatch(fault -> fault.detail().contains("above delta")))
                .isEqualTo(!valid);
    }

    @Test
    void anExperimentRecordsTheSizeAsFarAsAMethodReaches() {
        Path table =
                run("horizon: 40; at: [5, 40]; seeds: 3; distributions: 'dirichlet:1,2,3,4,5'; methods: [facets, up]")
                        .resolve("intervals.csv");
        List<Region> regions = new ArrayList<>();
        RegionSequence.builder("facets", 5)
                .shares()
                .forEachRegion(rows(VectorLaw.parse("dirichlet:1,2,3,4,5").stream(3), 5, 40), regions::add);
        assertThat(Studies.number(table, "width", "method", "facets", "t", "40"))
                .isCloseTo(regions.get(39).size(), within(1e-9));
        assertThat(Studies.column(table, "t", "method", "up")).containsExactly("5");
    }

    @Test
    void aRuleThatNoRegionCanMeetIsRefused() {
        assertThatThrownBy(
                        () -> run(
                                "kind: stopping; stop-excludes: 0.3; horizon: 9; seeds: 0; distributions: 'dirichlet:1,2'; methods: box"))
                .hasMessageContaining("needs an interval");
    }

    @ParameterizedTest
    @ValueSource(strings = {"methods: [facets, kt]", "population: 150; methods: [facets, box]"})
    @Tag("slow")
    void validMethodsCoverTheMean(String keys) {
        Path summary = run("kind: coverage; horizon: 150; seeds: 0..99; distributions: 'categorical:5:3:2'; " + keys)
                .resolve("summary.csv");
        assertThat(Studies.column(summary, "share", "t", "150"))
                .hasSize(2)
                .allMatch(share -> Double.parseDouble(share) <= 0.05);
    }

    /** Its coordinates are unbounded, and its misses are too rare for a count over so few runs. */
    @Test
    @Tag("slow")
    void theGateCatchesACheatAlongADifference() {
        Path summary =
                run("kind: gate; delta: 1e-8; horizon: 300; seeds: 0..299; distributions: 'correlated:-0.5,1,0.5,0.5,0.5'; methods: ['lead:1', 'lead:0.55']")
                        .resolve("summary.csv");
        assertThat(Studies.column(summary, "verdict")).containsExactly("pass", "fail");
    }

    /** If M is the likelihood ratio of the streams that are drawn, the mean of 1/M is 1. */
    @ParameterizedTest
    @ValueSource(strings = {"dirichlet:0.2,1,3", "correlated:0.8,0.5,0.1,0.6"})
    void aSteeredStreamHasTheLikelihoodRatioThatItClaims(String name) {
        VectorLaw law = VectorLaw.parse(name);
        DescriptiveStatistics inverses = new DescriptiveStatistics();
        for (int seed = 0; seed < 400; seed++) {
            Scenario.Steered steering =
                    VectorSteering.of(law, 0, new Tilts.Course(seed, new Design(0.05, 0, Side.BOTH, 0), 3_000));
            rows(steering.streams().get(), law.width(), 100);
            inverses.addValue(1 / steering.likelihoodRatio().applyAsDouble(100));
        }
        assertThat(inverses.getMin()).isLessThan(1e-3);
        assertThat(inverses.getMean()).isCloseTo(1, within(4 * inverses.getStandardDeviation() / 20));
    }
}
