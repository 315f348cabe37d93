package org.csbench.methods;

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
import org.csbench.ConfidenceSequence;
import org.csbench.Definitions;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.Runs;
import org.csbench.SequenceBuilder;
import org.csbench.Shape;
import org.csbench.Side;
import org.csbench.internal.math.numerics.Logs;
import org.hipparchus.special.Gamma;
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

    @ParameterizedTest
    @ValueSource(strings = {"hedged:0.95", "agrapa:0.1", "grapa:0.9"})
    void theClipIsTheOneAskedFor(String method) {
        assertSeparates(method, Shape.CONCENTRATED.draw(200, 0), 0);
        assertThat(Methods.standard().describe(method).label()).endsWith("(" + method.split(":", 2)[1] + ")");
    }

    @ParameterizedTest
    @EnumSource
    void manyKellyBettorsAreNeverRicherThanByTheirDefinition(Shape shape) {
        double[] stream = shape.draw(1500, 0);
        ConfidenceSequence sequence = Runs.after(Runs.of("dkelly:100", 0.05), stream);
        double mean = Math.max(1e-7, Math.min(0.9, sequence.mean()));
        for (double m : new double[] {1e-305, 1e-200, 0.03, 0.5, 1 - 1e-9, 0.8 * mean, 0.97 * mean, 1.05 * mean}) {
            double expected = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < 200; j++) {
                double share = (j % 100 + 1) / 101.0;
                boolean upwards = j < 100;
                double growth = DoubleStream.of(stream)
                        .map(y -> Math.log(1 - share + share * (upwards ? y / m : (1 - y) / (1 - m))))
                        .sum();
                expected = Logs.sum(expected, growth - Math.log(200));
            }
            double rounding = 1e-11 + 1e-14 * Math.abs(expected) - 1e-12 * Math.log(m);
            assertThat(sequence.logWealth(m))
                    .as("m = %s", m)
                    .isBetween(expected - 1e-9 - rounding, expected + rounding);
        }
    }

    @Test
    void aLooserClipLetsConBoBetMoreOnConcentratedData() {
        double[] stream = Shape.CONCENTRATED.draw(100, 0);
        assertThat(Runs.after(Runs.of("conbo:0.9", 0.05), stream).interval().width())
                .isLessThan(0.8
                        * Runs.after(Runs.of("conbo", 0.05), stream).interval().width());
    }

    @Test
    void hedgedIsExactWhereThousandsOfBetsAreClippedNearTheEndpoint() {
        // The bet is about 5.1/√log t on constant data, and passes ½/0.28 near step 3,000.
        assertSeparates("hedged", DoubleStream.generate(() -> 0.28).limit(6000).toArray(), 0);
    }

    @Test
    void aLargeCensusLosesNothingByLettingDistantBettorsWait() {
        for (Shape shape : List.of(Shape.UNIFORM, Shape.RARE_ONES, Shape.HEAVY_AT_ONE)) {
            assertSeparates("up", shape.draw(1020, 1), 1024);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e4})
    void conjugateMixturesTableErrsOutwardsOnly(double rho) {
        for (double delta : new double[] {0.9, 0.05, 1e-12}) {
            ConfidenceSequence sequence = ConfidenceSequence.of("conjmix-eb:" + rho, delta);
            double sum = 0;
            double squares = 0;
            for (double y : Shape.UNIFORM.draw(3000, 0)) {
                squares += Math.pow(y - (0.5 + sum) / (sequence.count() + 1), 2);
                sum += y;
                sequence.observe(y);
                if (sequence.lower() > 0) {
                    double z = (sequence.mean() - sequence.lower()) * sequence.count();
                    assertThat(logGammaMixture(squares + rho, z) - logGammaMixture(rho, 0) - Math.log(2 / delta))
                            .isBetween(0.0, 1e-5);
                }
            }
        }
    }

    private static double logGammaMixture(double shape, double z) {
        double rate = shape + z;
        return rate + Gamma.logGamma(shape) + Math.log(Gamma.regularizedGammaP(shape, rate)) - shape * Math.log(rate);
    }

    @Test
    void nestedConjugateMixtureIsTheRunningIntersection() {
        double[] stream = Shape.ATOMS.draw(500, 0);
        List<Interval> plain = Runs.path(Runs.of("conjmix-eb:3", 0.05), stream);
        assertThat(Runs.after(Runs.of("conjmix-eb:3,nested", 0.05), stream).interval())
                .isEqualTo(new Interval(
                        plain.stream().mapToDouble(Interval::lower).max().orElseThrow(),
                        plain.stream().mapToDouble(Interval::upper).min().orElseThrow()))
                .isNotEqualTo(plain.get(499));
    }

    @ParameterizedTest
    @ValueSource(strings = {"star", "ge", "hedged-ci"})
    void aPlannedIntervalStaysAsItIsAfterThePlan(String method) {
        List<Interval> path = Runs.path(Runs.of(method, 0.05).plan(200), Shape.UNIFORM.draw(400, 0));
        assertThat(path.subList(200, 400)).containsOnly(path.get(199));
        assertThat(path.get(199).width()).isLessThan(0.15);
        assertThatThrownBy(() -> ConfidenceSequence.of(method, 0.05)).hasMessageContaining("needs a plan");
    }

    @ParameterizedTest
    @ValueSource(strings = {"star", "ge"})
    void oneSideOfAPlanIsThatEndpointAtTwiceDelta(String method) {
        double[] stream = Shape.ATOMS.draw(2000, 0);
        Interval both = Runs.after(Runs.of(method, 0.1).plan(2000), stream).interval();
        assertThat(Runs.after(Runs.of(method, 0.05).plan(2000).side(Side.LOWER), stream)
                        .lower())
                .isCloseTo(both.lower(), within(1e-3 * both.width()));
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
        double slack = method.contains("grapa") ? 0.005 * interval.width() : 1e-9;
        for (int inwards : new int[] {1, -1}) {
            double endpoint = inwards > 0 ? interval.lower() : interval.upper();
            double outside = endpoint - inwards * 1e-11;
            double inside = endpoint + inwards * slack;
            if (outside > 0 && outside < 1) {
                assertThat(greatest.applyAsDouble(outside))
                        .as(what)
                        .isGreaterThan(THRESHOLD - (method.startsWith("grapa") ? 1e-3 : 1e-9));
            }
            assertThat(greatest.applyAsDouble(inside)).as(what).isLessThan(THRESHOLD);
            double expected = Definitions.logWealths(method, stream, inside, 0.05, population)[stream.length - 1];
            assertThat(sequence.logWealth(inside))
                    .as(what)
                    .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hedged", "agrapa", "dkelly", "up", "fast-up", "sided-up", "ladder", "ons", "hedged-ci"})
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
    @ValueSource(strings = {"hedged", "agrapa", "dkelly", "fast-up", "sided-up", "ladder", "ons"})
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
