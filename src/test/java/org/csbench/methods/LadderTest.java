package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Runs;
import org.csbench.SequenceBuilder;
import org.csbench.Shape;
import org.csbench.Side;
import org.csbench.internal.math.numerics.Logs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
    private static final double THRESHOLD = Math.log(20);

    /** The log wealth after each step, by the definition. A population of 0 means sampling with replacement. */
    private static double[] logWealths(double[] stream, double m, int knee, Side side, int population) {
        int[] rungs = IntStream.concat(IntStream.of(-5, -2), IntStream.rangeClosed(0, 21))
                .toArray();
        double[] up = IntStream.of(rungs)
                .mapToDouble(k -> k == -5 ? Math.log(2) : Math.min(0, knee - k) * Math.log(2))
                .toArray();
        double logTotal = Math.log(DoubleStream.of(up).map(Math::exp).sum() * (side == Side.BOTH ? 2 : 1));
        double[] down = up.clone();
        double[] path = new double[stream.length];
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < stream.length; t++) {
            double variance = (1.0 / 16 + squares - (t == 0 ? 0 : sum * sum / t)) / (t + 1);
            long level = Math.round(-2 * Math.log(variance) / Math.log(2));
            double price = population == 0 ? m : (population * m - sum) / (population - t);
            path[t] = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < rungs.length; k++) {
                double stake = Math.pow(2, level / 4.0 - rungs[k]);
                up[k] += Math.log((1 + stake * stream[t]) / (1 + stake * price));
                down[k] += Math.log((1 + stake * (1 - stream[t])) / (1 + stake * (1 - price)));
                path[t] = Logs.sum(
                        path[t],
                        (side == Side.BOTH ? Logs.sum(up[k], down[k]) : side == Side.LOWER ? up[k] : down[k])
                                - logTotal);
            }
            sum += stream[t];
            squares += stream[t] * stream[t];
        }
        return path;
    }

    @ParameterizedTest
    @EnumSource
    void wealthIsItsDefinitionAtAnyMean(Shape shape) {
        double[] stream = shape.draw(2500, 0);
        Side side = Side.values()[shape.ordinal() % 3];
        int knee = shape.ordinal() + 4;
        ConfidenceSequence sequence = Runs.after(Runs.of("ladder:" + knee, 0.05).side(side), stream);
        double mean = Math.max(1e-7, Math.min(0.99, sequence.mean()));
        for (double m : new double[] {1e-320, 1e-30, 0.03, 0.5, 1 - 1e-9, mean, 0.97 * mean, 1.005 * mean}) {
            double expected = logWealths(stream, m, knee, side, 0)[stream.length - 1];
            assertThat(sequence.logWealth(m))
                    .as("m = %s", m)
                    .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theEValueIsItsDefinitionAtEveryStepAsRungsFadeAndReturn(Shape shape) {
        // Bold rungs lose for a long time against the first part's mean, and the second part revives them.
        double[] calm = shape.draw(2500, 2);
        double m = Math.max(1e-7, Math.min(0.99, DoubleStream.of(calm).average().orElseThrow()));
        double[] stream = DoubleStream.concat(DoubleStream.of(calm), DoubleStream.of(Shape.UNIFORM.draw(1500, 2)))
                .toArray();
        Side side = Side.values()[(shape.ordinal() + 1) % 3];
        double[] expected = logWealths(stream, m, 8, side, 0);
        ConfidenceSequence sequence =
                Runs.of("ladder", 0.05).side(side).nullMean(m).build();
        for (int t = 0; t < stream.length; t++) {
            sequence.observe(stream[t]);
            assertThat(sequence.logEValue())
                    .as("step %s", t)
                    .isCloseTo(expected[t], within(1e-9 * Math.max(1, Math.abs(expected[t]))));
        }
    }

    @Test
    void roundingDoesNotGatherOverALongRunOfOneValue() {
        int steps = 20_000_000;
        double y = 0.34;
        double m = y - 1e-6;
        // With no spread, V is 1/(16t) at step t.
        ConfidenceSequence sequence = Runs.of("ladder", 0.05).side(Side.LOWER).build();
        for (int t = 0; t < steps; t++) {
            sequence.observe(y);
        }
        double expected = Double.NEGATIVE_INFINITY;
        for (int k = -5; k <= 21; k = k == -5 ? -2 : k == -2 ? 0 : k + 1) {
            double log = Math.log(k == -5 ? 2 : Math.scalb(1.0, Math.min(0, 8 - k))) - Math.log(13 - 0x1p-13);
            long done = 0;
            for (int level = 8; done < steps; level++) {
                long upTo = Math.min(steps, (long) (Math.pow(2, (level + 0.5) / 2) / 16));
                double stake = Math.pow(2, level / 4.0 - k);
                log += (upTo - done) * Math.log1p(stake * (y - m) / (1 + stake * m));
                done = upTo;
            }
            expected = Logs.sum(expected, log);
        }
        assertThat(sequence.logWealth(m)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "CONCENTRATED", "HEAVY_AT_ONE", "DRIFTING"})
    @Tag("slow")
    void shortcutsChangeNoEndpointOfALongStream(Shape shape) {
        double[] stream = shape.draw(400_000, 3);
        Runs.assertClose(
                shape.name(),
                Runs.path(Runs.of("ladder", 0.05), stream),
                Runs.path(Runs.unskipped("ladder", 0.05), stream),
                1e-10,
                1e-10);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void everyMoveEndsOnARejectedMeanBesideOneThatIsNot(Shape shape) {
        Side side = Side.values()[shape.ordinal() % 3];
        SequenceBuilder builder = Runs.of("ladder", 0.05).side(side);
        ConfidenceSequence sequence = (shape.ordinal() % 2 == 0 ? builder : builder.plan(3000)).build();
        Interval before = new Interval(0, 1);
        for (double y : shape.draw(20_000, 1)) {
            sequence.observe(y);
            Interval now = sequence.interval();
            for (int inwards : new int[] {1, -1}) {
                double end = inwards > 0 ? now.lower() : now.upper();
                if (now.width() > 1e-9 && end != (inwards > 0 ? before.lower() : before.upper())) {
                    assertThat(sequence.logWealth(end)).isGreaterThan(THRESHOLD - 1e-10);
                    assertThat(sequence.logWealth(end + inwards * 3e-10)).isLessThan(THRESHOLD);
                }
            }
            before = now;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIFORM", "RARE_ONES", "OUTLIERS_IN_CONSTANT", "SMALL_THEN_LARGE"})
    void readingOrSavingPartwayThroughABatchChangesNoBit(Shape shape) {
        double[] stream = shape.draw(6000, 0);
        SequenceBuilder builder = Runs.of("ladder", 0.05);
        ConfidenceSequence disturbed = builder.build();
        double sum = 0;
        for (int t = 0; t < stream.length; t++) {
            disturbed.observe(stream[t]);
            sum += stream[t];
            assertThat(disturbed.count()).isEqualTo(t + 1);
            if (t % 7 == 0) {
                disturbed.logWealth(0.4);
            }
            if (t % 11 == 0) {
                assertThat(disturbed.mean()).isCloseTo(sum / (t + 1), within(1e-12));
            }
            disturbed = t % 331 == 0 ? builder.resume(disturbed.save()) : disturbed;
        }
        assertThat(disturbed.save()).isEqualTo(Runs.after(builder, stream).save());
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "UNIFORM", "CONCENTRATED", "HEAVY_AT_ONE"})
    void withoutReplacementEachEndpointPartsTheRejectedMeansFromTheRest(Shape shape) {
        double[] stream = shape.draw(700, 0);
        Interval interval =
                Runs.after(Runs.of("ladder", 0.05).population(1000), stream).interval();
        for (int inwards : new int[] {1, -1}) {
            double endpoint = inwards > 0 ? interval.lower() : interval.upper();
            assertThat(DoubleStream.of(logWealths(stream, endpoint, 8, Side.BOTH, 1000))
                            .max()
                            .orElseThrow())
                    .isGreaterThan(THRESHOLD - 1e-9);
            assertThat(DoubleStream.of(logWealths(stream, endpoint + inwards * 1e-9, 8, Side.BOTH, 1000))
                            .max()
                            .orElseThrow())
                    .isLessThan(THRESHOLD);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 7, 100, 10_000, Long.MAX_VALUE})
    void aPlannedWealthIsAMartingaleFromOne(long plan) {
        // Over all streams of eight values that are 0.9 with chance ¼, and else 0.1.
        double expected = 0;
        for (int bits = 0; bits < 256; bits++) {
            int pattern = bits;
            double[] stream = IntStream.range(0, 8)
                    .mapToDouble(i -> (pattern >> i & 1) == 1 ? 0.9 : 0.1)
                    .toArray();
            double chance = Math.pow(0.75, 8) / Math.pow(3, Integer.bitCount(bits));
            expected += chance
                    * Math.exp(Runs.after(Runs.of("ladder", 0.05).plan(plan), stream)
                            .logWealth(0.3));
        }
        assertThat(expected).isCloseTo(1, within(1e-11));
    }

    @Test
    void aPlanIsNarrowerAtItsStepAndKeepsShrinkingAfterIt() {
        double[] stream = Shape.UNIFORM.draw(100_000, 0);
        List<Interval> planned = Runs.path(Runs.of("ladder", 0.05).plan(1000), stream);
        assertThat(planned.get(999).width())
                .isLessThan(0.95
                        * Runs.path(Runs.of("ladder", 0.05), stream).get(999).width());
        assertThat(planned.get(99_999).width()).isLessThan(planned.get(999).width() / 5);
    }

    @Test
    void thePlanCannotChangeOnceDataAreIn() {
        SequenceBuilder ladder = Runs.of("ladder", 0.05);
        String saved = Runs.after(ladder.plan(500), 0.2, 0.4).save();
        assertThat(ladder.plan(500).resume(saved).count()).isEqualTo(2);
        assertThatThrownBy(() -> ladder.plan(600).resume(saved)).hasMessageContaining("plan 500, not 600");
        assertThatThrownBy(() -> ladder.resume(saved)).hasMessageContaining("plan 500, not none");
    }
}
