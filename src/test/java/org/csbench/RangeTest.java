package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.spi.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The range and its offset cost no accuracy, and their rounding rejects no true mean. */
class RangeTest {
    private static final double NO_TOP = Double.POSITIVE_INFINITY;
    private static final double[] SPEND = Reference.table("spend.txt").stream()
            .mapToDouble(row -> Double.parseDouble(row.get(0)))
            .toArray();

    static Stream<String> unbounded() {
        return EveryMethodTest.methods().stream()
                .filter(method -> Methods.standard().describe(method).has(Feature.UNBOUNDED));
    }

    @Test
    void spendHasItsKnownLowerBoundWithNoTop() {
        ConfidenceSequence spend =
                Runs.after(Runs.of("fast-up", 0.05).range(0, NO_TOP).side(Side.LOWER), SPEND);
        assertThat(spend.lower()).isCloseTo(23.1015, within(1e-4));
        assertThat(spend.upper()).isEqualTo(NO_TOP);
        assertThatThrownBy(() -> spend.observe(NO_TOP)).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @MethodSource("unbounded")
    void aLowerBoundDoesNotDependOnTheTop(String method) {
        double[] stream = IntStream.range(0, 400)
                .mapToDouble(i -> SPEND[i % SPEND.length] - 3)
                .toArray();
        SequenceBuilder lower = Runs.of(method, 0.05).side(Side.LOWER).nullMean(20);
        for (SequenceBuilder builder : List.of(lower, lower.population(500))) {
            ConfidenceSequence expected = Runs.after(builder.range(-3, 1e4), stream);
            for (double top : new double[] {1e6, 1e15, 1e200, NO_TOP}) {
                ConfidenceSequence actual = Runs.after(builder.range(-3, top), stream);
                assertThat(actual.lower()).as("top %s", top).isCloseTo(expected.lower(), within(1e-6));
                assertThat(actual.logEValue()).as("top %s", top).isCloseTo(expected.logEValue(), within(1e-6));
                assertThat(builder.range(-3, top).resume(actual.save()).interval())
                        .isEqualTo(actual.interval());
            }
        }
    }

    @Test
    void noTopNeedsTheLowerSideAndBetsFreeOfScale() {
        assertThatThrownBy(() -> Runs.of("fast-up", 0.05).range(0, NO_TOP).build())
                .hasMessageContaining("--side lower");
        assertThatThrownBy(() -> Runs.of("ladder", 0.05).range(0, NO_TOP)).hasMessageContaining("needs a finite top");
        assertThatThrownBy(() -> Runs.of("fast-up", 0.05).range(-NO_TOP, 0)).hasMessageContaining("finite bounds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-up", "ladder", "hedged", "agrapa"})
    void aCensusOfDecimalsKeepsItsMeanAtAnyOffset(String method) {
        SplittableRandom random = new SplittableRandom(0);
        for (String offset : List.of("0", "99", "-1000", "1e6", "1e12")) {
            BigDecimal low = new BigDecimal(offset);
            for (int trial = 0; trial < 25; trial++) {
                List<BigDecimal> items = random.ints(5, 1, 10)
                        .mapToObj(tenths -> low.add(BigDecimal.valueOf(tenths, 1)))
                        .toList();
                double mean = items.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .multiply(new BigDecimal("0.2"))
                        .doubleValue();
                SequenceBuilder builder = Runs.of(method, 1e-3)
                        .range(low.doubleValue(), low.doubleValue() + 1)
                        .population(5)
                        .nullMean(mean);
                ConfidenceSequence census = Runs.after(
                        builder,
                        items.stream().mapToDouble(BigDecimal::doubleValue).toArray());
                assertThat(census.interval().contains(mean)).as("%s", items).isTrue();
                assertThat(census.logPValue()).as("%s", items).isGreaterThan(Math.log(1e-3));
                assertThat(census.logWealth(mean)).as("%s", items).isFinite();
            }
        }
    }

    @Test
    void valuesThatAnOffsetRoundsCoarselyDoNotRejectTheirMean() {
        // Doubles near 1e15 are eighths, so the values read as 0.25 and 0.375, and their true mean 0.35 as 0.375.
        double[] stream = IntStream.range(0, 5000)
                .mapToDouble(i -> 1e15 + (i % 2 == 0 ? 0.3 : 0.4))
                .toArray();
        ConfidenceSequence sequence =
                Runs.after(Runs.of("fast-up", 0.05).range(1e15, 1e15 + 1).nullMean(1e15 + 0.35), stream);
        assertThat(sequence.interval().contains(1e15 + 0.35)).isTrue();
        assertThat(sequence.logPValue()).isGreaterThan(Math.log(0.05));
    }
}
