package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.cli.QuickJava;
import org.csbench.internal.cli.Spawned;
import org.csbench.internal.harness.experiment.Studies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Studies in real processes, with real signals and real limits. */
@Execution(ExecutionMode.CONCURRENT)
class StudyIT {
    private static final String RUN = QuickJava.COMMAND + " run e.yaml --out broken";
    private static final String SLOW =
            """
            name: x
            kind: coverage
            delta: 0.5
            horizon: 400
            seeds: 0..299
            distributions: ["beta:1,3"]
            methods: [up]
            figures: none
            """;

    @TempDir
    static Path unbroken;

    @TempDir
    Path directory;

    @BeforeAll
    static void runUnbroken() throws IOException {
        Outcome.of("", "run", Files.writeString(unbroken.resolve("e.yaml"), SLOW), "--out", unbroken)
                .succeeded();
    }

    @BeforeEach
    void writeExperiment() throws IOException {
        Files.writeString(directory.resolve("e.yaml"), SLOW);
    }

    private void assertTablesAreUnbroken() {
        for (String table : List.of("misses.csv", "summary.csv", "verdicts.csv")) {
            assertThat(directory.resolve("broken/x").resolve(table))
                    .hasSameBinaryContentAs(unbroken.resolve("x").resolve(table));
        }
    }

    private void assertCarriesOn() throws IOException, InterruptedException {
        assertThat(Spawned.run(directory, RUN).succeeded().err())
                .containsPattern("300 runs, [1-9]\\d* reused, [1-9]\\d* computed");
        assertTablesAreUnbroken();
    }

    @Test
    @Tag("slow")
    void carriesOnAfterCtrlCAndAKill() throws IOException, InterruptedException {
        // A background command, or any child of one, inherits an ignored SIGINT, and bash cannot undo that.
        Outcome outcome = Spawned.run(
                directory,
                """
                size=0
                for signal in INT KILL; do
                  perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' %s --threads 1 & pid=$!
                  until [ "$(cat broken/x/runs.log 2>/dev/null | wc -c)" -gt $((size + 500)) ]; do
                    kill -0 $pid
                    sleep 0.01
                  done
                  kill -$signal $pid
                  wait $pid || echo "status $?"
                  size=$(wc -c < broken/x/runs.log)
                done
                """
                        .formatted(RUN));
        assertThat(outcome.out()).contains("status 130", "status 137");
        assertCarriesOn();
    }

    @Test
    @Tag("slow")
    void carriesOnAfterTheDiskFills() throws IOException, InterruptedException {
        Outcome full = Spawned.run(directory, "ulimit -f 4; " + RUN.replace("-jar", "-XX:-UsePerfData -jar"));
        assertThat(full.status()).isOne();
        assertThat(full.err()).contains("cannot write broken/x/runs.log").doesNotContain("Exception");
        assertCarriesOn();
    }

    @Test
    @Tag("slow")
    void twoCommandsOnOneDirectoryTakeTurns() throws IOException, InterruptedException {
        Spawned first = Spawned.start(directory, RUN);
        Spawned second = Spawned.start(directory, RUN);
        assertThat(first.finish().succeeded().err()
                        + second.finish().succeeded().err())
                .contains("0 reused, 300 computed", "300 reused, 0 computed");
        assertTablesAreUnbroken();
    }

    @Test
    @Tag("slow")
    void aHundredThousandRunsFitASmallHeapAndAFewFiles() throws IOException, InterruptedException {
        Files.writeString(
                directory.resolve("e.yaml"),
                "{name: x, horizon: 3, seeds: 0..49999, distributions: bernoulli:0.5, methods: [prpl-eb, clt]}");
        Spawned.run(directory, RUN.replace("-jar", "-Xmx48m -jar")).succeeded();
        assertThat(Studies.column(directory.resolve("broken/x/summary.csv"), "runs"))
                .hasSize(6)
                .containsOnly("50000");
        assertThat(directory.resolve("broken/x").toFile().list()).hasSizeLessThan(20);
    }

    @Test
    void aNameThatTheLocaleCannotSpellStillGetsItsDirectory() throws IOException, InterruptedException {
        Files.writeString(
                directory.resolve("e.yaml"),
                "{name: étude, kind: coverage, horizon: 3, seeds: 0, distributions: constant:0, methods: hr, figures: none}");
        assertThat(Spawned.run(directory, "LC_ALL=C " + RUN + "; ls broken/étude")
                        .succeeded()
                        .out())
                .contains("summary.csv");
    }

    @Test
    @Tag("slow")
    void filesPastTheLimitsAreRefusedInASmallHeap() throws IOException, InterruptedException {
        String bomb = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        Map<String, String> causes = Map.of(
                bomb,
                "200000 values",
                "a: " + "[".repeat(500_000),
                "20 levels",
                "a: [" + "1,".repeat(500_000) + "]",
                "200000 values",
                "a: &a x\nb: [" + "*a,".repeat(2_000) + "]",
                "1000 aliases",
                "#".repeat(2_000_000),
                "1 MiB");
        List<String> texts = List.copyOf(causes.keySet());
        for (int i = 0; i < texts.size(); i++) {
            Files.writeString(directory.resolve(i + ".yaml"), texts.get(i));
        }
        String each = "-Xmx128m -cp \"$JAR:$PROJECT/target/test-classes\" '" + RunEach.class.getName() + "' ?.yaml";
        String[] outcomes = Spawned.run(directory, QuickJava.COMMAND.replace("-jar \"$JAR\"", each))
                .succeeded()
                .out()
                .split("\f", -1);
        for (int i = 0; i < texts.size(); i++) {
            new Outcome(Integer.parseInt(outcomes[2 * i]), "", outcomes[2 * i + 1])
                    .refused(i + ".yaml", causes.get(texts.get(i)));
        }
    }

    /** Runs some files in one JVM, and prints each one's status and errors, with a form feed after either. */
    public static final class RunEach {
        public static void main(String[] files) {
            for (String file : files) {
                Outcome outcome = Outcome.of("", "run", file);
                System.out.print(outcome.status() + "\f" + outcome.err() + "\f");
            }
        }
    }
}
