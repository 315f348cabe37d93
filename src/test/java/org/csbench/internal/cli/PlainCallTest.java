package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainCallTest {
    private static final String DATA = "a,b\n0.1,1\n0.4,5\n0.3,4\n0.9,2\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    true  | - --column a
                    true  | --column 2 - --range 1,5 --delta 1e-1 --side LOWER
                    true  | - --column a --method ladder --at 1,3 --format csv
                    true  | - --column a --every 2 --format Json
                    true  | - --column b
                    true  | - --column a --method nonesuch
                    true  | - --column a --at 1 --every 2
                    true  | absent.csv
                    false | - --column a --method hr --method cb
                    false | - --column a --column b
                    false | - --column a --range -1,1
                    false | - --column=a
                    false | - --column a --at 1,,2
                    false | - --column a --delta small
                    false | - --column a --side left
                    false | - --column a --null 0.5
                    false | - --column --delta 0.1
                    false | - --column
                    false | - other.csv --column a
                    false | --column a
                    """)
    void aCallMeansWhatItDoesToPicocli(boolean plain, String words) {
        assertThat(PlainCall.read(("interval " + words).split(" "), null) != null)
                .isEqualTo(plain);
        assertThat(Outcome.of(DATA, "interval " + words))
                .isEqualTo(Outcome.of(DATA, "interval --program-timeout 10 " + words));
    }
}
