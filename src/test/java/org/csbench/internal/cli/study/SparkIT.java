package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.csbench.Installed;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.cli.Spawned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real Spark on the loopback interface, with a master, two workers and an executor process for each. */
@EnabledIfSystemProperty(named = "csbench.sparks", matches = ".+", disabledReason = "make spark-test runs it")
class SparkIT {
    private static final String SETUP =
            """
            export SPARK_HOME="$PWD" SPARK_LOCAL_DIRS="$PWD/scratch"
            export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 JAVA_HOME="${JAVA%/bin/java}"
            MINE=(--program "race=python3 '$PROJECT/examples/horse_race.py'" --python "mine=$PROJECT/examples/starter/my.py:my_cs")
            """;
    private static final String CLUSTER = "'local-cluster[2,1,1024]'";

    private static final Path BUILT = Path.of("target/spark").toAbsolutePath();

    @TempDir
    Path directory;

    static List<String> versions() {
        return List.of(System.getProperty("csbench.sparks").split(" "));
    }

    private void layOutAsMakeSparkDoes(String version) throws IOException {
        Files.createSymbolicLink(
                directory.resolve("jars"), BUILT.resolve(version).resolve("jars"));
        Files.createSymbolicLink(directory.resolve("csbench.jar"), BUILT.resolve("csbench.jar"));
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
        layOutAsMakeSparkDoes(versions().get(versions().size() - 1));
        writeExperiment(1500, 19, "up");
        Spawned driver = Spawned.start(
                directory, SETUP + "./csbench run sweep.yaml --out spark \"${MINE[@]}\" --spark " + CLUSTER);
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

    @ParameterizedTest
    @MethodSource("versions")
    void sparkSubmitNeedsNoFlagAndRunsAUsersMethods(String version) throws Exception {
        Installed.NUMPY.assume();
        layOutAsMakeSparkDoes(version);
        writeExperiment(200, 1, "mine, race");
        Outcome outcome = Spawned.run(
                directory,
                SETUP
                        + """
                SPARK_SCALA_VERSION=%s "$PROJECT/src/test/bin/spark-submit" --conf spark.serializer=org.apache.spark.serializer.KryoSerializer --master %s \\
                    csbench.jar run sweep.yaml --out spark "${MINE[@]}"
                """
                                .formatted(version.startsWith("3.") ? "2.12" : "2.13", CLUSTER));
        outcome.succeeded();
        assertThat(directory.resolve("work")).as("the executors' directory").isNotEmptyDirectory();
        assertSameAsOnThreads();
    }

    @Test
    void aMalformedMasterFailsWithAMessage() throws Exception {
        layOutAsMakeSparkDoes(versions().get(0));
        writeExperiment(10, 0, "up");
        Outcome outcome = Spawned.run(directory, SETUP + "./csbench run sweep.yaml --spark nonsense");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("error: Spark failed", "nonsense");
    }

    @ParameterizedTest
    @MethodSource("versions")
    void onlyJLineAndAnnotationsShareAClassWithSpark(String version) throws IOException {
        Set<String> ours = classes(BUILT.resolve("csbench.jar"));
        try (Stream<Path> jars = Files.list(BUILT.resolve(version).resolve("jars"))) {
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                assertThat(classes(jar).stream().filter(ours::contains))
                        .as(jar.toString())
                        .allMatch(name -> name.matches("(org/jline|.*annotation).*"));
            }
        }
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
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
                "$JAVA" -jar csbench.jar run sweep.yaml --out threads "${MINE[@]}"
                "$JAVA" -jar csbench.jar diff spark/sweep threads/sweep
                """)
                .succeeded();
    }
}
