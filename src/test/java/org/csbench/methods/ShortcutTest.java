package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.Runs;
import org.csbench.SequenceBuilder;
import org.csbench.Shape;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Skipped tests, caches and sketches change no result. */
@Execution(ExecutionMode.CONCURRENT)
class ShortcutTest {
    private static final double[] DELTAS = {0.05, 0.7, 1e-9};

    /** Every method whose endpoints are solved from its wealth, since only those can skip a test. */
    static Stream<String> solved() {
        return Stream.concat(Methods.standard().variants().stream(), Stream.of("hr:0.1,7"))
                .filter(method -> {
                    MethodInfo info = Methods.standard().describe(method);
                    return info.has(Feature.WEALTH)
                            && info.has(Feature.NESTED)
                            && !info.resolution().contains("of the width");
                });
    }

    @ParameterizedTest
    @MethodSource("solved")
    void testingEveryStepGivesTheSameIntervals(String method) {
        boolean cheap = Methods.standard().describe(method).cost().seconds(20_000) < 0.004;
        for (Shape shape : Shape.values()) {
            for (int seed = 0; seed < Runs.SEEDS; seed++) {
                double delta = DELTAS[(seed + shape.ordinal()) % DELTAS.length];
                double[] stream = shape.draw(cheap ? 20_000 : 600, seed);
                SequenceBuilder builder = Runs.of(method, delta);
                Runs.assertClose(
                        shape + ", seed " + seed,
                        Runs.path(builder, stream),
                        Runs.path(Runs.unskipped(method, delta), stream),
                        1e-9,
                        1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-up", "sided-up", "ladder", "lbup:2", "hybrid:2"})
    void anEndpointThatCreepsThroughEqualValuesErrsOutwardsAndResumes(String method) {
        for (double value : new double[] {0, 0.34, 1}) {
            double[] stream = new double[12_000];
            Arrays.fill(stream, value);
            stream[7000] = 0.5;
            SequenceBuilder builder = Runs.of(method, 0.05);
            List<Interval> path = Runs.path(builder, stream);
            // Either solve may stop 1e-10 outside the crossing.
            Runs.assertClose("on " + value, path, Runs.path(Runs.unskipped(method, 0.05), stream), 1e-10, 3e-10);
            ConfidenceSequence resumed = builder.resume(
                    Runs.after(builder, Arrays.copyOf(stream, 6001)).save());
            for (int t = 6001; t < stream.length; t++) {
                resumed.observe(stream[t]);
                assertThat(resumed.interval()).isEqualTo(path.get(t));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-up", "sided-up", "ladder", "lbup:3", "hybrid:2", "dkelly"})
    void anEndpointThatCreepsThroughNearlyEqualValuesErrsOutwards(String method) {
        for (int seed = 0; seed < 2 * Runs.SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double value = seed % 2 == 0 ? 0.3 : 0.99;
            double noise = 1e-6 / Math.pow(3, seed / 2 % 5 - 1);
            // Quiet spells and lopsided ones, since the blur must hold for any order.
            double[] stream = IntStream.range(0, 9000)
                    .mapToDouble(t -> value + noise * (t / 700 % 3 == 0 ? random.nextDouble(-1, 1) : t / 23 % 2))
                    .toArray();
            Runs.assertClose(
                    "seed " + seed,
                    Runs.path(Runs.of(method, 0.05), stream),
                    Runs.path(Runs.unskipped(method, 0.05), stream),
                    1e-10,
                    5e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-up", "sided-up", "ladder", "dkelly"})
    void anEndpointThatCreepsThroughACensusErrsOutwards(String method) {
        for (int seed = 0; seed < 2 * Runs.SEEDS; seed++) {
            double value = new double[] {0.34, 0.93, 0, 1, 0.5, 1e-4}[seed % 6];
            double[] stream = new SplittableRandom(seed)
                    .doubles(2500 + 1000L * seed)
                    .map(u -> value * (1 - 1e-8 * u))
                    .toArray();
            if (seed % 4 == 0) {
                Arrays.fill(stream, value);
            }
            Runs.assertClose(
                    "seed " + seed,
                    Runs.path(Runs.of(method, 0.05).population(stream.length), stream),
                    Runs.path(Runs.unskipped(method, 0.05).population(stream.length), stream),
                    1e-10,
                    5e-8);
        }
    }

    @ParameterizedTest
    @EnumSource
    void sketchedPreciseEqualsTheLiteralForm(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            double delta = DELTAS[(seed + shape.ordinal()) % DELTAS.length];
            double[] stream = shape.draw(1000, seed);
            for (String method : List.of("precise-co96", "precise-r70")) {
                Runs.assertClose(
                        method + ", seed " + seed,
                        Runs.path(Runs.of(method, delta), stream),
                        Runs.path(Runs.of(method + ":literal", delta), stream),
                        1e-8,
                        1e-8);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lbup:1", "lbup:4", "fast-up", "sided-up", "precise-co96", "precise-r70", "dkelly"})
    @Tag("slow")
    void noStandingEndpointIsLeftRejectedOnALongStream(String method) {
        ConfidenceSequence sequence = ConfidenceSequence.of(method, 0.05);
        for (double y : Shape.ATOMS.draw(30_000, 2)) {
            sequence.observe(y);
            if (sequence.count() > 100) {
                double greatest = Math.max(
                        sequence.logWealth(sequence.lower() + 1e-9), sequence.logWealth(sequence.upper() - 1e-9));
                assertThat(greatest).isLessThan(Math.log(20) + 1e-7);
            }
        }
    }
}
