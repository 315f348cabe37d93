package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RivalsTest {
    private static final double THRESHOLD = Math.log(20);

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SORTED", "DRIFTING", "SMALL_THEN_LARGE", "LATE_OUTLIER"})
    void endpointsSeparateTheRejectedMeansFromTheRest(Shape shape) {
        for (int seed = 0; seed < Runs.SEEDS; seed++) {
            double[] stream = shape.draw(300, seed);
            for (String method : List.of("hedged", "dkelly", "agrapa", "grapa")) {
                assertSeparates(method, stream, 0);
            }
            for (String method : List.of("hedged", "dkelly", "agrapa", "up")) {
                assertSeparates(method, stream, 310);
                assertSeparates(method, Arrays.copyOf(stream, 40), 1000);
            }
        }
    }

    private static void assertSeparates(String method, double[] stream, int population) {
        SequenceBuilder builder = Runs.of(method, 0.05);
        ConfidenceSequence sequence = Runs.after(population == 0 ? builder : builder.population(population), stream);
        DoubleUnaryOperator greatest = m -> DoubleStream.of(Definitions.logWealths(method, stream, m, 0.05, population))
                .filter(log -> !Double.isNaN(log))
                .max()
                .orElseThrow();
        Interval interval = sequence.interval();
        String what = method + " from " + population + ": " + interval;
        if (interval.isEmpty()) {
            assertThat(IntStream.range(1, 500)
                            .mapToDouble(i -> greatest.applyAsDouble(i / 500.0))
                            .min()
                            .orElseThrow())
                    .as(what)
                    .isGreaterThanOrEqualTo(THRESHOLD);
            return;
        }
        double slack = method.endsWith("grapa") ? 0.005 * interval.width() : 1e-9;
        for (int inwards : new int[] {1, -1}) {
            double endpoint = inwards > 0 ? interval.lower() : interval.upper();
            double outside = endpoint - inwards * 1e-11;
            double inside = endpoint + inwards * slack;
            if (outside > 0 && outside < 1) {
                assertThat(greatest.applyAsDouble(outside))
                        .as(what)
                        .isGreaterThan(THRESHOLD - (method.equals("grapa") ? 1e-3 : 1e-9));
            }
            assertThat(greatest.applyAsDouble(inside)).as(what).isLessThan(THRESHOLD);
            double expected = Definitions.logWealths(method, stream, inside, 0.05, population)[stream.length - 1];
            assertThat(sequence.logWealth(inside))
                    .as(what)
                    .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hedged", "agrapa", "dkelly", "up", "fast-up", "sided-up"})
    void aFullCensusLeavesTheTrueMean(String method) {
        for (Shape shape : Shape.values()) {
            for (int size : new int[] {1, 2, 60}) {
                List<Double> items = new ArrayList<>(
                        DoubleStream.of(shape.draw(size, 0)).boxed().toList());
                Collections.shuffle(items, new Random(size));
                double[] stream = items.stream().mapToDouble(y -> y).toArray();
                double mean = items.stream()
                        .map(BigDecimal::new)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(size), MathContext.DECIMAL128)
                        .doubleValue();
                ConfidenceSequence sequence = Runs.after(Runs.of(method, 1e-4).population(size), stream);
                assertThat(sequence.interval().contains(mean))
                        .as("%s of %d: %s", shape, size, sequence.interval())
                        .isTrue();
                assertThat(sequence.interval().width()).isLessThan(1e-14);
                assertThatThrownBy(() -> sequence.observe(0)).hasMessageContaining("population of " + size);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hedged", "agrapa", "dkelly", "fast-up", "sided-up"})
    void overEveryOrderOfAPopulationTheMeanIsLostAtMostDeltaOfTheTime(String method) {
        int missed = 0;
        int orders = 0;
        for (int ones = 0; ones < 1 << 11; ones++) {
            int pattern = ones;
            if (Integer.bitCount(pattern) == 4) {
                double[] stream = IntStream.range(0, 11)
                        .mapToDouble(i -> (pattern >> i & 1) == 1 ? 0.9 : 0)
                        .toArray();
                orders++;
                missed += Runs.after(Runs.of(method, 0.6).population(11), stream)
                                .interval()
                                .contains(3.6 / 11)
                        ? 0
                        : 1;
            }
        }
        assertThat((double) missed / orders).isPositive().isLessThanOrEqualTo(0.6);
    }

    @Test
    void aHugePopulationIsLikeReplacement() {
        double[] stream = Shape.UNIFORM.draw(400, 0);
        for (String method : List.of("hedged", "dkelly", "up")) {
            SequenceBuilder builder = Runs.of(method, 0.05);
            Runs.assertClose(
                    method,
                    Runs.path(builder.population(1_000_000_000), stream).subList(20, 400),
                    Runs.path(builder, stream).subList(20, 400),
                    1e-4,
                    1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hedged", "conbo", "dkelly", "agrapa", "lbow", "grapa"})
    void resolvesWhatAGridOfAThousandCannot(String method) {
        ConfidenceSequence sequence = Runs.after(Runs.of(method, 0.05), Shape.TINY_MEAN.draw(30_000, 0));
        assertThat(sequence.upper()).isBetween(1e-6, 9e-4);
    }

    @Test
    void centralLimitIsTheTextbookInterval() {
        double[] stream = IntStream.range(0, 100).mapToDouble(i -> i % 2).toArray();
        List<Interval> path = Runs.path(Runs.of("clt", 0.05), stream);
        assertThat(path.get(28)).isEqualTo(new Interval(0, 1));
        assertThat(path.get(99).upper()).isCloseTo(0.5 + 1.959963984540054 * 0.05, within(1e-12));
        assertThat(Runs.after(Runs.of("clt", 1e-18), stream).upper())
                .isCloseTo(0.5 + 8.83510978817540 * 0.05, within(1e-9));
    }

    @Test
    void conjugateMixtureFollowsADriftThatEmptiesTheOthers() {
        double[] stream = Shape.SORTED.draw(2000, 0);
        assertThat(Runs.after(Runs.of("conjmix-eb", 0.05), stream).interval().contains(0.5))
                .isTrue();
        assertThat(Runs.after(Runs.of("fast-up", 0.05), stream).interval().isEmpty())
                .isTrue();
    }
}
