package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark on the loopback interface, with a master, two workers and an executor process for each. */
@EnabledIfSystemProperty(named = "csbench.spark", matches = ".+", disabledReason = "make spark-test runs it")
class SparkIT {
    private static final String SETUP =
            """
            export SPARK_HOME="$PWD" SPARK_LOCAL_DIRS="$PWD/scratch" SPARK_SCALA_VERSION=2.13
            export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 JAVA_HOME="${JAVA%/bin/java}"
            MINE="mine=python3 '$PROJECT/examples/horse_race.py'"
            """;
    private static final String CLUSTER = "'local-cluster[2,1,1024]'";

    @TempDir
    Path directory;

    @BeforeEach
    void layOutAsMakeSparkDoes() throws IOException {
        Path built = Path.of(System.getProperty("csbench.spark"));
        Files.createSymbolicLink(directory.resolve("jars"), built.resolve("jars"));
        Files.createSymbolicLink(directory.resolve("csbench.jar"), built.resolve("csbench.jar"));
        Files.createSymbolicLink(
                directory.resolve("csbench"), Path.of("src/bin/csbench-spark").toAbsolutePath());
    }

    private void writeExperiment(int horizon, int lastSeed, String method) throws IOException {
        Files.writeString(
                directory.resolve("sweep.yaml"),
                """
                name: sweep
                horizon: %d
                seeds: "0..%d"
                distributions: ["beta:1,3", "dependent:0.3"]
                methods: [%s, hedged, "lbup:2"]
                """
                        .formatted(horizon, lastSeed, method));
    }

    @Test
    void aKilledExecutorLosesNothing() throws Exception {
        writeExperiment(1500, 19, "up");
        Spawned driver = Spawned.start(
                directory, SETUP + "./csbench run sweep.yaml --out spark --program \"$MINE\" --spark " + CLUSTER);
        try {
            Path log = directory.resolve("spark/sweep/runs.log");
            while (driver.process().isAlive() && (executors(driver).size() < 2 || !hasRuns(log))) {
                Thread.sleep(20);
            }
            assertThat(executors(driver)).as(Files.readString(driver.err())).hasSize(2);
            executors(driver).get(0).destroyForcibly();
            assertThat(driver.finish().succeeded().err()).contains("Lost executor", "120 computed");
        } finally {
            driver.kill();
        }
        assertSameAsOnThreads();
    }

    @Test
    void sparkSubmitNeedsNoFlagAndRunsAUsersProgram() throws Exception {
        writeExperiment(200, 1, "mine");
        Outcome outcome = Spawned.run(
                directory,
                SETUP
                        + """
                "$PROJECT/src/test/bin/spark-submit" --master %s \\
                    csbench.jar run sweep.yaml --out spark --program "$MINE"
                """
                                .formatted(CLUSTER));
        outcome.succeeded();
        assertThat(directory.resolve("work")).as("the executors' directory").isNotEmptyDirectory();
        assertSameAsOnThreads();
    }

    @Test
    void aMalformedMasterFailsWithAMessage() throws Exception {
        writeExperiment(10, 0, "up");
        Outcome outcome = Spawned.run(directory, SETUP + "./csbench run sweep.yaml --spark nonsense");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("error: Spark failed", "nonsense");
    }

    /** The log's header is far smaller than one run. */
    private static boolean hasRuns(Path log) throws IOException {
        return Files.exists(log) && Files.size(log) > 20_000;
    }

    private static List<ProcessHandle> executors(Spawned driver) {
        return driver.process()
                .descendants()
                .filter(child -> child.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
                .toList();
    }

    private void assertSameAsOnThreads() throws Exception {
        Spawned.run(
                        directory,
                        SETUP
                                + """
                "$JAVA" -jar csbench.jar run sweep.yaml --out threads --program "$MINE"
                "$JAVA" -jar csbench.jar diff spark/sweep threads/sweep
                """)
                .succeeded();
    }
}
