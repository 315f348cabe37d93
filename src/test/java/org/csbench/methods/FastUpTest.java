package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.csbench.ConfidenceSequence;
import org.csbench.Reference;
import org.csbench.Runs;
import org.csbench.SequenceBuilder;
import org.csbench.Shape;
import org.csbench.Side;
import org.csbench.internal.math.engine.portfolio.Market;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.Recursion;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Gambler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastUpTest {
    private static final List<String> PRIORS = List.of("0.5,0.5", "1,1", "0.01,0.3", "40,3", "0.001,0.001", "2e4,5e4");
    private static final double[] DELTAS = {0.05, 1e-18, 0.9, 1e-4};

    @ParameterizedTest
    @EnumSource
    void givesTheIntervalsOfTheRecursionAndErrsOutwards(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            double[] stream = shape.draw(1200, seed);
            for (int i = 0; i < PRIORS.size(); i++) {
                double delta = DELTAS[(seed + i) % DELTAS.length];
                for (Side side : List.of(Side.BOTH, i % 2 == 0 ? Side.LOWER : Side.UPPER)) {
                    Runs.assertClose(
                            "prior " + PRIORS.get(i) + ", delta " + delta + ", " + side + ", seed " + seed,
                            Runs.path(Runs.of("fast-up:" + PRIORS.get(i), delta).side(side), stream),
                            Runs.path(Runs.of("up:" + PRIORS.get(i), delta).side(side), stream),
                            2e-10,
                            1e-8);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesTheWealthOfTheRecursionAtAnyMean(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            double[] stream = shape.draw(300 + 97 * seed, seed);
            for (String prior : PRIORS) {
                for (Side side : Side.values()) {
                    ConfidenceSequence fast =
                            Runs.after(Runs.of("fast-up:" + prior, 0.05).side(side), stream);
                    ConfidenceSequence exact =
                            Runs.after(Runs.of("up:" + prior, 0.05).side(side), stream);
                    double mean = Math.max(1e-7, Math.min(0.99, exact.mean()));
                    for (double m : new double[] {1e-300, 1e-9, 0.01, 0.5, 1 - 1e-12, mean, 0.9 * mean, 1.01 * mean}) {
                        double expected = exact.logWealth(m);
                        assertThat(fast.logWealth(m))
                                .as("prior %s, %s, m = %s, seed %d", prior, side, m, seed)
                                .isCloseTo(expected, within(1e-8 * Math.max(1, Math.abs(expected))));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.01, 3e-6, 0.9999})
    void equalsTheHorseRaceOnLongBinaryStreams(double chance) {
        double[] stream = new SplittableRandom(1)
                .doubles(1_000_000)
                .map(u -> u < chance ? 1 : 0)
                .toArray();
        assertEqualsHorseRace(stream);
    }

    @Test
    void survivesOneOutlierAfterAMillionZeros() {
        double[] stream = new double[1_050_000];
        stream[1_000_000] = 1;
        assertEqualsHorseRace(stream);
    }

    private static void assertEqualsHorseRace(double[] stream) {
        Runs.assertClose(
                "fast-up",
                Runs.path(Runs.of("fast-up", 0.05), stream),
                Runs.path(Runs.of("hr", 0.05), stream),
                2e-10,
                1e-9);
    }

    @Test
    void matchesTheReferenceOnLongStreams() {
        Map<String, List<List<String>>> byDistribution =
                Reference.table("up-long.csv").stream().skip(1).collect(Collectors.groupingBy(row -> row.get(0)));
        assertThat(byDistribution).hasSize(3);
        byDistribution.forEach((name, rows) -> {
            DoubleSupplier stream = Distributions.parse(name, Path.of(".")).stream(
                    Long.parseLong(rows.get(0).get(1)));
            ConfidenceSequence sequence = ConfidenceSequence.of("fast-up", 0.05);
            for (List<String> row : rows) {
                while (sequence.count() < Long.parseLong(row.get(2))) {
                    sequence.observe(stream.getAsDouble());
                }
                assertThat(sequence.logWealth(Double.parseDouble(row.get(3))))
                        .as(row.toString())
                        .isCloseTo(Double.parseDouble(row.get(4)), within(1e-6));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void sidedPortfolioIsTheMeanOfItsTwoExactHalves(Shape shape) {
        double[] stream = shape.draw(500, 3);
        SequenceBuilder halves = Runs.custom(() -> new Gambler() {
            private final Recursion upward = new Recursion(new Portfolio(Market.UPWARD, new BetaPrior(0.2, 0.7)));
            private final Recursion downward = new Recursion(new Portfolio(Market.DOWNWARD, new BetaPrior(0.2, 0.7)));

            @Override
            public void observe(double y) {
                upward.observe(y);
                downward.observe(y);
            }

            @Override
            public double logWealth(double m) {
                return Logs.sum(upward.logWealth(m), downward.logWealth(m)) - Math.log(2);
            }
        });
        Runs.assertClose(
                "sided-up",
                Runs.path(Runs.of("sided-up:0.2,0.7", 0.05), stream),
                Runs.path(halves, stream),
                2e-10,
                1e-8);
    }
}
