package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.PolicySequence;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams on which a solver's shortcut is at its weakest. */
class HardNumbersTest {

    @Test
    void aJumpSinceTheLastAnchorIsSolvedToTheEnd() {
        String rows = "0\n".repeat(64) + "1\n".repeat(9);
        assertThat(Outcome.of(rows, "interval - --method drift-ladder --side lower --delta 0.2 --format csv")
                        .last("lower"))
                .isCloseTo(0.0627737, within(1e-7));
    }

    /** The bets are about 1/x, so each step gains ½ at most, and six cannot reach log 40. */
    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e9, 1e17, 1e50})
    void hugeWeightsPayForTheirBets(double weight) {
        PolicySequence sequence = PolicySequence.builder("mope-scalar").build();
        for (int t = 0; t < 6; t++) {
            sequence.observe(0.5, weight);
        }
        assertThat(sequence.lower()).isZero();
        assertThat(sequence.upper()).isOne();
    }

    @Test
    void upDeclinesTwentySharesBeforeItSolves() {
        String columns = IntStream.range(0, 20).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
        String row = String.join(",", Collections.nCopies(20, "0.05")) + "\n";
        Outcome.of(columns + "\n" + row.repeat(6), "region - --method up --shares --column " + columns)
                .refused("at most 1 row of 20");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.32})
    void hedgedCreepsOnTheRejectedSideOfItsCrossing(double value) {
        ConfidenceSequence sequence = ConfidenceSequence.builder("hedged").build();
        for (int t = 1; t <= 90_000; t++) {
            sequence.observe(value);
            if (t > 66_000 && t % 2_999 == 0) {
                for (double end : value == 0
                        ? new double[] {sequence.upper()}
                        : new double[] {sequence.lower(), sequence.upper()}) {
                    assertThat(sequence.logWealth(end) - Math.log(20)).isBetween(0.0, 1e-4);
                }
            }
        }
    }
}
