package org.csbench.internal.output.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Erdős λ|Erd\\H{o}s $\\lambda$",
                "Dvořák Łoś|Dvo\\v{r}ák {\\L}o\\'{s}",
                "αδσω ΑΣΩ|$\\alpha$$\\delta$$\\sigma$$\\omega$ $A$$\\Sigma$$\\Omega$",
                "得 ≠|{[U+5F97]} {[U+2260]}"
            })
    void spellsNamesAsPdfLatexCanSetThem(String name, String source) {
        assertThat(new Latex().escaped(name)).isEqualTo(source);
    }
}
