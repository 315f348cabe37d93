package org.csbench.internal.harness.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    private static final String WIDTHS =
            "name: x; horizon: 20; seeds: 0..29; distributions: ['beta:2,2', 'beta:3,3']; methods: [base, half, twin, late, noisy, liar, broken]; claims: ";

    /** A claim changes no run, so those that are judged on one experiment share its runs. */
    private static final Map<String, Path> RESULTS = new HashMap<>();

    @TempDir
    static Path shared;

    @TempDir
    Path directory;

    private static Method around(String name, Studies.Script width) {
        return Studies.scripted(
                name, (t, y) -> new double[] {0.5 - width.interval(t, y)[0] / 2, 0.5 + width.interval(t, y)[0] / 2});
    }

    /** The verdict and what was measured. */
    private String judge(String lines) {
        Method[] methods = {
            around("base", (t, y) -> new double[] {0.4}),
            around("half", (t, y) -> new double[] {0.2}),
            around("twin", (t, y) -> new double[] {0.4}),
            around("late", (t, y) -> new double[] {4.0 / (t + 3)}),
            around("noisy", (t, y) -> new double[] {0.8 * y}),
            Studies.scripted("liar", (t, y) -> new double[] {0.49, y < 0.5 ? 0.51 : 0.495}),
            Studies.scripted("broken", (t, y) -> {
                throw new IllegalStateException("no");
            })
        };
        Experiment experiment =
                Studies.read(directory, lines, Studies.registry(methods)).experiment();
        Path result = RESULTS.computeIfAbsent(
                lines.substring(0, lines.indexOf("claims")),
                keys -> Studies.run(shared, keys.replace("name: x", "name: x" + RESULTS.size()), methods));
        try (RunLog log = RunLog.read(result, experiment, "code")) {
            Claims.write(directory, Kinds.of(experiment), experiment, log);
        }
        return Studies.column(directory.resolve(Claim.FILE), "verdict").get(0) + ": "
                + Studies.column(directory.resolve(Claim.FILE), "measured").get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
    methods: half, than: [base, twin]                    | holds: 0.5
    methods: base, than: half                            | fails: 2; 2 for base over half on Beta(2,2) at t = 1
    methods: half, than: base, at-most: 0.49             | fails
    methods: half, than: base, at-least: 0.51            | fails
    methods: twin, than: base                            | fails
    methods: twin, than: base, at-least: 1, at-most: 1   | holds: 1
    methods: late, than: base, from: 8                   | holds: 0.4348 to 0.9091
    methods: late, than: base, from: 6                   | fails: 0.4348 to 1.111; 1.111 for late over base on Beta(2,2) at t = 6
    methods: late, than: base, to: 6, at-least: 1.1      | holds
    methods: noisy, than: base                           | unclear
    methods: noisy, than: base, at-most: 1.5             | holds
    methods: noisy, than: base, at-most: 0.7             | fails
    methods: half, at-most: 0.2                          | holds: 0.2
    methods: liar, than: base                            | unclear: 0.05; unknown for liar over base on Beta(2,2) at t = 1, where it misses too often
    methods: half, than: broken                          | unclear: unknown
    methods: liar, measure: misses                       | fails
    methods: base, measure: misses                       | unclear: 0
    methods: base, measure: misses, at-most: 0.12        | holds: 0
    """)
    void aVerdictFollowsItsEvidence(String claim, String verdict) {
        assertThat(judge(WIDTHS + "{says: so, " + claim + "}")).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
    kind: coverage; seeds: 0..199                   | methods: hr                                  | holds
    kind: coverage; seeds: 0..199                   | methods: liar                                | fails
    kind: stopping; stop-width: 0.3; seeds: 0..4    | methods: half, than: late                    | holds: 0.09091
    kind: stopping; stop-width: 0.3; seeds: 0..4    | methods: late, than: half                    | fails: 11
    kind: wealth; at: [5, 20]; seeds: 0             | methods: 'lbup:2', than: 'up:1,1', at-most: 1 | holds
    kind: wealth; at: [5, 20]; seeds: 0             | methods: 'up:1,1', than: 'lbup:2', at-most: 1 | fails
    seeds: 0                                        | methods: half, than: late                    | unclear
    """)
    void everyKindHasItsMeasure(String keys, String claim, String verdict) {
        String methods = keys.contains("wealth") ? "['lbup:2', 'up:1,1']" : "[hr, liar, half, late]";
        assertThat(judge("name: x; horizon: 20; distributions: 'beta:2,2'; methods: " + methods + "; " + keys
                        + "; claims: {says: so, " + claim + "}"))
                .startsWith(verdict);
    }

    /** The stored times are 3t² ns and t ns, so that no clock is read. */
    @Test
    void timeAndItsGrowthComeFromTheStoredSeconds() {
        String claims =
                "[{says: a, measure: growth, methods: hr, at-least: 2, at-most: 2}, {says: b, measure: growth, methods: hr, at-most: 1.9}, {says: c, measure: time, methods: cb, than: hr, from: 10}]";
        Experiment experiment = Studies.read(
                        directory,
                        "name: x; horizon: 100; at: [1, 10, 100]; seeds: 0..2; distributions: constant:0; methods: [hr, cb]; claims: "
                                + claims,
                        Studies.registry())
                .experiment();
        try (RunLog log = RunLog.open(directory, experiment, "code", true)) {
            IntStream.range(0, 6)
                    .forEach(run -> log.add(Run.finished(
                            run,
                            "abacus",
                            DoubleStream.of(1, 10, 100)
                                    .flatMap(t -> DoubleStream.of(0, 1, 1e-9 * (run % 2 == 0 ? 3 * t * t : t), 0, 1, 1))
                                    .toArray())));
            Claims.write(directory, Kinds.of(experiment), experiment, log);
        }
        assertThat(Studies.column(directory.resolve(Claim.FILE), "verdict")).containsExactly("holds", "fails", "holds");
        assertThat(Studies.column(directory.resolve(Claim.FILE), "measured", "claim", "c"))
                .containsExactly("0.003333 to 0.03333");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
    methods: half                                | needs 'than', 'at-least' or 'at-most'
    methods: half, than: up                      | not among the experiment's methods
    methods: half, than: base, from: 21          | from
    methods: half, than: base, from: 9, to: 8    | backwards
    methods: half, than: base, measure: misses   | give a bound
    methods: half, than: base, measure: steps    | measure
    """)
    void aWrongClaimIsRefusedByItsLine(String claim, String cause) {
        assertThatThrownBy(() -> judge(WIDTHS + "{says: so, " + claim + "}")).hasMessageContainingAll("line 6", cause);
    }
}
