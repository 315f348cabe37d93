package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfidenceSequenceTest {
    private final SequenceBuilder ratings =
            ConfidenceSequence.builder("fast-up").range(1, 5);

    @Test
    void answersInTheDatasOwnUnits() {
        // After one lowest value, UP's wealth is 1/(2(1−m)), which reaches 20 at m = 0.975.
        ConfidenceSequence sequence = Runs.after(ratings, 1);
        assertThat(sequence.lower()).isEqualTo(1);
        assertThat(sequence.upper()).isCloseTo(1 + 4 * 0.975, within(1e-9));
        assertThat(sequence.logWealth(3)).isCloseTo(0, within(1e-12));
        assertThat(ratings.build().interval()).isEqualTo(new Interval(1, 5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 5.001, Double.NaN, Double.POSITIVE_INFINITY})
    void aRefusedValueLeavesTheStateUnchanged(double value) {
        ConfidenceSequence sequence = Runs.after(ratings, 4, 2);
        String before = sequence.save();
        assertThatThrownBy(() -> sequence.observe(value)).hasMessageContaining("outside the range 1.0 to 5.0");
        assertThat(sequence.save()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fastup | did you mean 'fast-up'",
                "lbup | lbup:N",
                "lbup:11 | from 1 to 10",
                "lbup:2.5 | whole number",
                "up:1 | up:A,B",
                "up:0,1 | from 0.001",
                "hr:nan,1 | must be a number",
                "cb:1 | write it as cb",
                "lbpu | did you mean 'lbup'",
                "hedged:1 | above 0 and below 1",
                "dkelly:0 | from 1 to 1000",
                "ladder:22 | from 0 to 21",
                "conjmix-eb:1,nest | conjmix-eb:RHO,nested",
                "precise-co96:fast | precise-co96:literal"
            })
    void aWrongNameSaysWhatIsWrong(String name, String message) {
        assertThatThrownBy(() -> ConfidenceSequence.builder(name))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesIgnoreCaseAndSpaces() {
        assertThat(Methods.standard().canonical(" Hybrid : 3, 20")).isEqualTo("hybrid:3,20");
    }

    @Test
    void aMissingFeatureIsNamed() {
        assertThatThrownBy(() -> Runs.of("lbup:1", 0.05).side(Side.LOWER)).hasMessageContaining("no one-sided form");
        assertThatThrownBy(() -> Runs.of("hr", 0.05).population(9)).hasMessageContaining("without replacement");
        assertThatThrownBy(() -> Runs.of("clt", 0.05).nullMean(0.5)).hasMessageContaining("no wealth");
        assertThatThrownBy(() -> Runs.of("hr", 1)).hasMessageContaining("delta");
        assertThatThrownBy(() -> ratings.nullMean(5).build()).hasMessageContaining("strictly between");
    }

    @Test
    void aDamagedOrForeignStateIsRefused() {
        String saved = Runs.after(ratings, 4, 2).save();
        assertThatThrownBy(() -> ratings.resume(saved.replace("count 2", "count 3")))
                .hasMessageContaining("checksum");
        assertThatThrownBy(() -> ratings.resume(saved.substring(0, 200))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> ratings.resume(saved.replace("state 4", "state 5")))
                .hasMessageContaining("version '5'");
        assertThatThrownBy(() -> ratings.delta(0.1).resume(saved)).hasMessageContaining("delta 0.05, not 0.1");
        assertThatThrownBy(() -> ratings.range(0, 5).resume(saved)).hasMessageContaining("range 1.0 5.0");
        assertThatThrownBy(() -> Runs.of("hr", 0.05).resume(saved)).hasMessageContaining("method fast-up, not hr");
        assertThat(ratings.resume(saved.replace("\n", "\r\n")).count()).isEqualTo(2);
    }

    @Test
    void anUpperBoundDoesNotDependOnHowGenerousTheBottomIs() {
        double[] spend = new SplittableRandom(3).doubles(100, 0, 60).toArray();
        ConfidenceSequence gains = Runs.after(
                ConfidenceSequence.builder("fast-up")
                        .range(0, 1e6)
                        .side(Side.LOWER)
                        .nullMean(5),
                spend);
        for (double bottom : new double[] {-1e6, -1e15}) {
            SequenceBuilder builder = ConfidenceSequence.builder("fast-up")
                    .range(bottom, 0)
                    .side(Side.UPPER)
                    .nullMean(-5);
            ConfidenceSequence losses = builder.resume(Runs.after(
                            builder, DoubleStream.of(spend).map(value -> -value).toArray())
                    .save());
            assertThat(List.of(
                            losses.upper() + gains.lower(),
                            losses.mean() + gains.mean(),
                            losses.logEValue() - gains.logEValue(),
                            losses.lower() - bottom))
                    .allMatch(gap -> Math.abs(gap) < 1e-3);
        }
    }
}
