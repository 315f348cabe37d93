package org.csbench.internal.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.QuantileSequence;
import org.csbench.Side;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.laws.Distributions;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drift, quantiles and policies in the checks and in each kind of experiment. */
class OtherProblemsTest {
    private static final Registry REGISTRY = Spendthrifts.registry();
    private static final String BANDIT = "bandit:1,4,bernoulli:0.7+4,1,bernoulli:0.2";

    @TempDir
    Path directory;

    private static Problem problem(Registry registry, String name) {
        return registry.problem(new Node.Scalar("test", 0, name));
    }

    private static List<Finding> findings(String problem, String method) {
        return Soundness.faults(problem(REGISTRY, problem), method);
    }

    @ParameterizedTest
    @CsvSource({"quantile:0.9, extremes", "policy, spendthrift:19"})
    void theExactCheckCanFail(String problem, String cheat) {
        assertThat(findings(problem, cheat))
                .filteredOn(finding -> finding.check().equals("exact coverage"))
                .singleElement()
                .matches(finding -> finding.detail().contains("above delta"));
    }

    @Test
    void aQuantilesSizeIsTheProbabilityWithinItsInterval() {
        Path result = Studies.run(
                directory,
                "name: x; problem: 'quantile:0.9'; horizon: 500; seeds: 3; distributions: 'beta:2,5'; methods: spending");
        QuantileSequence own = QuantileSequence.builder("spending", 0.9).build();
        Stream.generate(Distributions.parse("beta:2,5", directory).stream(3)::getAsDouble)
                .limit(500)
                .forEach(own::observe);
        assertThat(Studies.number(result.resolve("intervals.csv"), "width", "t", "500"))
                .isCloseTo(new BetaDistribution(2, 5).probability(own.lower(), own.upper()), within(1e-9));
    }

    /** The release took {@code dependent} as a population, so its experiments must still run. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "spread:0,1,5,beta:1,1; true",
                "reseed:1,mixture:1*constant:0+1*SPREAD:0,1,5,beta:1,1; true",
                "wave:0.2,0.8,9,beta:1,1; true",
                "dependent:0.3; false"
            })
    void aLawThatChangesAtSomeStepIsNoPopulation(String law, boolean refused) {
        Scenario scenario = problem(REGISTRY, "mean").scenario(law, directory);
        assertThat(scenario.lack(new Design(0.05, 10, Side.BOTH, 0), 10).isPresent())
                .isEqualTo(refused);
        assertThat(scenario.lack(new Design(0.05, 0, Side.BOTH, 0), 10)).isEmpty();
    }

    /** The cheat runs at δ = 0.95. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean|wave:0.2,0.8,100,bernoulli:0.5",
                "quantile:0.5|zero-inflated:0.3,beta:1,3",
                "policy|" + BANDIT,
                "policy:unknown|heavy-weights:3,bernoulli:0.2+bernoulli:0.6"
            })
    void coverageTellsAValidEntrantFromACheat(String problem, String distribution) {
        Path summary = Studies.run(
                        directory,
                        "name: x; kind: coverage; horizon: 400; seeds: 0..99; problem: '" + problem
                                + "'; distributions: '" + distribution
                                + "'; methods: ['spendthrift:1', 'spendthrift:19']",
                        REGISTRY)
                .resolve("summary.csv");
        assertThat(Studies.number(summary, "share", "method", "spendthrift:1", "t", "400"))
                .isLessThanOrEqualTo(0.05);
        assertThat(Studies.number(summary, "share", "method", "spendthrift:19", "t", "400"))
                .isGreaterThan(0.12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mean|change:0.2,0.8,100,beta:5,5", "quantile:0.5|beta:1,3", "policy|" + BANDIT})
    void aRunStopsWhereItsWidthFirstReachesTheGoal(String problem, String distribution) {
        String keys = "horizon: 100; seeds: 0; problem: '" + problem + "'; distributions: '" + distribution
                + "'; methods: 'spendthrift:1'";
        List<String> widths = Studies.column(
                Studies.run(directory, "name: w; " + keys, REGISTRY).resolve("intervals.csv"), "width");
        long wider = widths.stream()
                .takeWhile(width -> Double.parseDouble(width) > 0.7)
                .count();
        Path stops = Studies.run(directory, "name: s; kind: stopping; stop-width: 0.7; " + keys, REGISTRY);
        assertThat(wider).isBetween(3L, 99L);
        assertThat(Studies.number(stops.resolve("stops.csv"), "samples")).isEqualTo(wider + 1.0);
    }
}
