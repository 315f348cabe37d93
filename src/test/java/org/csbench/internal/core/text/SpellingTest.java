package org.csbench.internal.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> KNOWN =
            List.of("lbow", "lbup", "hedged", "dash", "hr", "--column", "--null", "conjmix-eb");

    @ParameterizedTest
    @CsvSource({"lbpu,lbup", "HEDGD,hedged", "--colum,--column", "-null,--null", "conjmix,conjmix-eb"})
    void suggestsACloseName(String typed, String meant) {
        assertThat(Spelling.hint(typed, KNOWN)).isEqualTo("; did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"label", "x", "up", "--help", ""})
    void suggestsNothingElse(String typed) {
        assertThat(Spelling.hint(typed, KNOWN)).isEmpty();
        assertThat(Spelling.hint(typed, List.of())).isEmpty();
    }
}
