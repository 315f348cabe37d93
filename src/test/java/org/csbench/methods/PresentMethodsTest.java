package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.QuantileSequence;
import org.csbench.Runs;
import org.csbench.Shape;
import org.csbench.internal.core.estimands.MeanRows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The defaults, which are not intersected. Their definitions at each step are held by the literal tests. */
class PresentMethodsTest {
    @ParameterizedTest
    @EnumSource(Shape.class)
    void stakesHoldsTheSampleMeanAndEndsAlikeInAnyOrderHoweverItIsRead(Shape shape) {
        double[] stream = shape.draw(3000, 0);
        ConfidenceSequence read = ConfidenceSequence.of("stakes", 0.05);
        for (double y : stream) {
            read.observe(y);
            assertThat(read.interval().contains(read.mean())).isTrue();
        }
        assertThat(Runs.after(Runs.of("stakes", 0.05), stream).interval()).isEqualTo(read.interval());
        Arrays.sort(stream);
        Runs.assertClose(
                shape.name(),
                List.of(Runs.after(Runs.of("stakes", 0.05), stream).interval()),
                List.of(read.interval()),
                1e-9,
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "3, 10", "250000000, 1000000000", "1, 1000000000", "999999999999, 1000000000000"})
    void stakesOnTotalsEndsWhereItsWealthIsForty(long successes, long trials) {
        MeanRows totals = (MeanRows) ConfidenceSequence.of("stakes", 0.05);
        totals.observeTotals(successes / 2, trials / 2);
        totals.observeTotals(successes - successes / 2, trials - trials / 2);
        for (boolean isLower : new boolean[] {true, false}) {
            double won = isLower ? successes : trials - successes;
            double m = isLower ? totals.lower() : 1 - totals.upper();
            DoubleUnaryOperator wealth = mean -> IntStream.rangeClosed(-26, 30)
                            .mapToDouble(k -> Math.exp(won * Math.log1p(Math.scalb(1.0, k))
                                            - trials * Math.log1p(Math.scalb(mean, k)))
                                    / (16 + (k - 2) * (k - 2)))
                            .sum()
                    / IntStream.rangeClosed(-26, 30)
                            .mapToDouble(k -> 1.0 / (16 + (k - 2) * (k - 2)))
                            .sum();
            assertThat(m == 0 || wealth.applyAsDouble(m - 1e-16) >= 40).isTrue();
            assertThat(wealth.applyAsDouble(
                            m + Math.min(1e-7, 0.01 * totals.interval().width())))
                    .isLessThan(40);
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void fastUpNowEndsWhereFastUpsWealthIsTwentyAndResumes(Shape shape) {
        for (int length : new int[] {1, 40, 1000}) {
            double[] stream = shape.draw(length, 0);
            ConfidenceSequence now = Runs.after(Runs.of("fast-up-now", 0.05), stream);
            ConfidenceSequence wealth = Runs.after(Runs.of("fast-up", 0.05), stream);
            for (double[] end : new double[][] {{now.lower(), 1e-7}, {now.upper(), -1e-7}}) {
                assertThat(end[0] % 1 == 0 || wealth.logWealth(end[0]) > Math.log(20) - 1e-7)
                        .isTrue();
                assertThat(now.interval().width() < 1e-6 || wealth.logWealth(end[0] + end[1]) < Math.log(20))
                        .isTrue();
            }
            assertThat(Runs.of("fast-up-now", 0.05).resume(now.save()).interval())
                    .isEqualTo(now.interval());
        }
    }

    /** Past 16,384 distinct values, bins are joined away from the quantile. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, -1})
    void aLongSampleStaysSmallAndRoundsItsEndsOutwards(int order) {
        int length = 200_000;
        double[] sorted = new SplittableRandom(0).doubles(length).sorted().toArray();
        double[] values = order == 0
                ? new SplittableRandom(0).doubles(length).toArray()
                : IntStream.range(0, length)
                        .mapToDouble(i -> sorted[order > 0 ? i : length - 1 - i])
                        .toArray();
        QuantileSequence.Builder builder = QuantileSequence.builder("beta-binomial-now", 0.9);
        QuantileSequence sequence = builder.build();
        QuantileSequence ranks = builder.build();
        for (int i = 0; i < length; i++) {
            sequence = i == length / 2 ? builder.resume(sequence.save()) : sequence;
            sequence.observe(values[i]);
            // Whole numbers near the quantile, and few elsewhere, stay exact and so give the ranks.
            ranks.observe(Math.max(178_000, Math.min(182_000, i)));
        }
        double room = order == 0 ? 0 : 1.0 / 2048;
        assertThat(sorted[(int) ranks.lower()] - sequence.lower()).isBetween(0.0, room);
        assertThat(sequence.upper() - sorted[(int) ranks.upper()]).isBetween(0.0, room);
        assertThat(sequence.estimate()).isCloseTo(sorted[179_999], within(room));
        assertThat(sequence.save().split(" ").length).isLessThan(80_000);
    }
}
