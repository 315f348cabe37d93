package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run may replace, and what it may reuse. */
class RunnerTest {
    private static final String ONE =
            "{name: x, horizon: 20, seeds: 0..4, distributions: 'beta:1,3', methods: [hr, cb]}";

    @TempDir
    Path directory;

    private final List<Integer> computed = new ArrayList<>();

    private boolean run(String file, String yaml, Method... added) throws IOException {
        Registry registry = Studies.registry(added);
        Study study = Paper.read(Files.writeString(directory.resolve(file), yaml), registry, note -> {})
                .parts()
                .get(0);
        Workload.Executor executor = (workload, store) -> {
            computed.add(workload.pending());
            workload.runOn(1, store);
        };
        return new Runner(registry, false, false, executor, answer -> {}, note -> {})
                .run(study, directory.resolve("x"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: x | name: x, kind: coverage",
                "[hr, cb] | [hr, up]",
                "0..4 | 1..9",
                "20 | 10",
                "1,3 | 1,4",
                "name: x | name: x, delta: 0.1"
            })
    void anotherExperimentIsRefusedButAnEditIsNot(String before, String after) throws IOException {
        run("one.yaml", ONE);
        byte[] summary = Files.readAllBytes(directory.resolve("x/summary.csv"));
        assertThatThrownBy(() -> run("two.yaml", ONE.replace(before, after)))
                .hasMessageContainingAll("another experiment", "--out");
        assertThat(directory.resolve("x/summary.csv")).hasBinaryContent(summary);
        assertThat(run("one.yaml", ONE.replace(before, after))).isTrue();
    }

    @Test
    void aCopyThatLosesNoRunMayTakeOver() throws IOException {
        run("one.yaml", ONE);
        run("moved.yaml", ONE.replace("0..4", "0..5"));
        assertThat(computed).containsExactly(10, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "failures.csv",
                "summary.csv",
                "intervals.csv",
                "report.md",
                "widths+2.png",
                "runs.log",
                "manifest.json"
            })
    void aUsersFileIsNeverReplaced(String name) throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(directory.resolve("x")).resolve(name), "mine");
        assertThatThrownBy(() -> run("one.yaml", ONE)).hasMessageContainingAll(name, "--out");
        assertThat(own).hasContent("mine");
        Path moved = Files.move(own, own.resolveSibling("notes.csv"));
        run("one.yaml", ONE);
        Files.copy(moved, own.resolveSibling("failures.csv"));
        assertThatThrownBy(() -> run("one.yaml", ONE)).hasMessageContaining("failures.csv");
        assertThat(moved).hasContent("mine");
    }

    /** Both radii always cover, so no step of missing tells them apart. */
    @ParameterizedTest
    @ValueSource(strings = {"widths", "coverage"})
    void anEntrantThatChangedUnseenLosesAllItsRunsAndNoOneElses(String kind) throws IOException {
        String yaml = ONE.replace("cb]", "mine], kind: " + kind);
        double[] radius = {0.2};
        Method mine = Studies.scripted("mine", (t, y) -> new double[] {0.25 - radius[0], 0.25 + radius[0]});
        run("one.yaml", yaml, mine);
        run("one.yaml", yaml, mine);
        radius[0] = 0.1;
        run("one.yaml", yaml.replace("0..4", "0..1"), mine);
        run("one.yaml", yaml, mine);
        assertThat(computed).containsExactly(10, 0, 2, 3);
    }
}
