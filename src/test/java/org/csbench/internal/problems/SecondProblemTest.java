package org.csbench.internal.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Publisher;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind that needs only misses and sizes works on a problem that is no mean in [0,1]. */
class SecondProblemTest {
    @TempDir
    Path directory;

    private Path run(String keys) {
        return Studies.run(
                directory, "name: x; problem: maximum; horizon: 100; seeds: 0..9; distributions: top-50; " + keys);
    }

    @Test
    void itsSizesAreTabulatedRankedAndDrawn() {
        Path result = run("methods: [margin:100, margin:300]");
        assertThat(Studies.number(result.resolve("summary.csv"), "width", "method", "margin:100", "t", "100"))
                .isBetween(49.0, 50.0);
        assertThat(Studies.number(result.resolve("ranking.csv"), "ratio", "method", "margin:300", "t", "all"))
                .isCloseTo(3, within(1e-12));
        assertThat(Publisher.figures(result, Manifest.read(result), note -> {})
                        .get("widths.svg")
                        .svg())
                .contains("margin:300");
    }

    @Test
    void itsMissesAreCounted() {
        assertThat(Studies.column(
                        run("kind: coverage; methods: [margin:0, margin:100]").resolve("verdicts.csv"), "verdict"))
                .containsExactly("fail", "pass");
    }

    @Test
    void itsSizeStopsARun() {
        // The size is just under 50/t by then.
        Path summary =
                run("kind: stopping; stop-width: 0.625; methods: margin:1").resolve("summary.csv");
        assertThat(Studies.number(summary, "median")).isBetween(77.0, 80.0);
    }

    @Test
    void itsMethodsAreChecked() {
        Problem problem = Studies.registry().problemOf(List.of("margin:20"));
        assertThat(Soundness.faults(problem, "margin:20")).isEmpty();
        assertThat(Soundness.faults(problem, "margin:0"))
                .extracting(Finding::check)
                .containsExactly("simulated coverage");
    }

    @Test
    void itsMethodsAreItsOwn() {
        assertThatThrownBy(() -> run("methods: hr")).hasMessageContaining("line 6: unknown method 'hr'");
    }
}
