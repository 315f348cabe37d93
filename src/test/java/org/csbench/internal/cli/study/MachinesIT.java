package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.cli.QuickJava;
import org.csbench.internal.cli.Spawned;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.results.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The jar on machines that lack something. A preloaded C library makes the system calls fail as they do there. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class MachinesIT {
    private static final String RUN = QuickJava.COMMAND + " run e.yaml";

    @TempDir
    Path directory;

    @BeforeEach
    void writeExperiment() throws IOException {
        Files.writeString(
                directory.resolve("e.yaml"),
                "{name: x, horizon: 30, seeds: 0, distributions: bernoulli:0.5, methods: [hr, cb]}");
    }

    private String preloaded(String fault) throws IOException, InterruptedException {
        assumeTrue(
                Spawned.run(directory, "command -v gcc && [ \"$(uname)\" = Linux ]")
                                .status()
                        == 0,
                "needs gcc on Linux");
        return "gcc -shared -fPIC -D" + fault
                + " -o fault.so \"$PROJECT/src/test/c/faults.c\" -ldl\nexport LD_PRELOAD=$PWD/fault.so\n";
    }

    @Test
    void withoutLocksCommandsTakeTurnsAndOutliveAKill() throws IOException, InterruptedException {
        Files.writeString(
                directory.resolve("e.yaml"),
                "{name: x, kind: coverage, horizon: 500, seeds: 0..199, distributions: 'beta:1,3', methods: up, figures: none}");
        Outcome outcome = Spawned.run(
                        directory,
                        preloaded("NO_LOCKS")
                                + """
                        %1$s & first=$!
                        until [ -s results/x/runs.log ]; do kill -0 $first; sleep 0.01; done
                        kill -KILL $first; wait $first || true
                        %1$s & second=$!
                        %1$s
                        wait $second
                        ls -a results/x
                        """
                                        .formatted(RUN))
                .succeeded();
        assertThat(outcome.err()).contains("waiting for another", "200 reused, 0 computed");
        assertThat(outcome.out()).containsOnlyOnce(".lease-");
    }

    @Test
    void aCoarseCpuClockGivesWayToTheWallClock() throws IOException, InterruptedException {
        Files.writeString(
                directory.resolve("e.yaml"),
                "{name: x, horizon: 10000, seeds: 0, distributions: bernoulli:0.5, methods: hr, figures: none}");
        Spawned.run(directory, preloaded("COARSE_CLOCK") + RUN).succeeded();
        Path result = directory.resolve("results/x");
        assertThat(Manifest.read(result).clock()).isEqualTo("wall");
        // No machine takes a step in a nanosecond, which is what the coarse clock reported.
        assertThat(Studies.number(result.resolve("summary.csv"), "seconds", "method", "hr", "t", "10000"))
                .isGreaterThan(1e-5);
    }

    @Test
    void figuresAreDrawnWithNoSystemFontsAndNoZipFileSystem() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Spawned.run(
                        directory,
                        "FONTCONFIG_FILE=$PWD/fonts.conf "
                                + RUN.replace(
                                        "-jar",
                                        "-Duser.home=$PWD --limit-modules java.se,jdk.unsupported,jdk.management -jar"))
                .succeeded();
        assertThat(directory.resolve("results/x/widths.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("Bernoulli(0.5)");
        assertThat(directory.resolve("results/x/widths.pdf")).isNotEmptyFile();
        Spawned.run(directory, "\"$JAVA\" --limit-modules java.se -jar \"$JAR\" init")
                .succeeded();
    }

    @Test
    void withNoFontLibraryTheTablesAreKeptAndTheRemedyIsNamed() throws IOException, InterruptedException {
        Outcome outcome = Spawned.run(directory, preloaded("NO_FREETYPE") + RUN);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err())
                .contains("libfreetype6", "csbench plot results/x")
                .doesNotContain("Error");
        assertThat(outcome.out()).contains("rank");
        Outcome.of("", "plot", directory.resolve("results/x")).succeeded();
    }
}
