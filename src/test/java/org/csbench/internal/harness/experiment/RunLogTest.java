package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.io.TableReader;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunLogTest {
    private static final String PLAIN =
            "name: x; delta: 0.05; horizon: 2; seeds: 0..1; distributions: [constant:0]; methods: [hr, cb]";

    @TempDir
    Path directory;

    private Experiment experiment(String lines) {
        return Studies.read(directory, lines, Studies.registry()).experiment();
    }

    private static int finished(Path result, Experiment experiment, String code) {
        try (RunLog log = RunLog.read(result, experiment, code)) {
            return (int) IntStream.range(0, experiment.runCount())
                    .filter(log::hasFinished)
                    .count();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [hr, cb]     | [cb, up, hr]                               | 4
            0..1         | 1..5                                       | 2
            [constant:0] | [constant:1, constant:0]                   | 4
            delta: 0.05  | delta: [0.1, 0.05]                         | 4
            name: x      | name: x; figures: {name: f, panels: time}  | 4
            delta: 0.05  | delta: 0.050001                            | 0
            horizon: 2   | horizon: 3                                 | 0
            name: x      | name: x; at: 2                             | 0
            name: x      | name: x; plan: 2                           | 0
            name: x      | name: x; kind: coverage                    | 0
            """)
    void exactlyTheUnchangedRunsAreReused(String before, String after, int reused) {
        assertThat(finished(Studies.run(directory, PLAIN), experiment(PLAIN.replace(before, after)), "code"))
                .isEqualTo(reused);
    }

    @Test
    void otherCodeReusesNothing() {
        assertThat(finished(Studies.run(directory, PLAIN), experiment(PLAIN), "other code"))
                .isZero();
    }

    @Test
    void theCodesDigestFollowsItsClassesAlone() throws IOException {
        Files.writeString(directory.resolve("A.class"), "one");
        String first = CodeVersion.digest(directory);
        Files.writeString(directory.resolve("notes.txt"), "no code");
        assertThat(CodeVersion.digest(directory)).isEqualTo(first);
        Files.writeString(directory.resolve("A.class"), "two");
        assertThat(CodeVersion.digest(directory)).isNotEqualTo(first);
    }

    @Test
    void aChangedDataFileReusesNothing() throws IOException {
        String lines = PLAIN.replace("constant:0", "'resample:d.csv,y'");
        Files.writeString(directory.resolve("d.csv"), "y\n0.25\n0.5\n");
        Path result = Studies.run(directory, lines);
        assertThat(finished(result, experiment(lines), "code")).isEqualTo(4);
        Files.writeString(directory.resolve("d.csv"), "y\n0.5\n0.25\n");
        assertThat(finished(result, experiment(lines), "code")).isZero();
        assertThatThrownBy(() -> Study.of(result, Manifest.read(result)).workers(Studies.registry(), 1))
                .hasMessageContaining("not those that the experiment used");
    }

    @Test
    void aChangedPlugInSpoilsOnlyItsOwnRuns() {
        String lines = PLAIN.replace("cb", "mine");
        Method mine = Studies.scripted("mine", (t, y) -> new double[] {0, 1});
        Path result = Studies.run(directory, lines, mine);
        Registry changed = new Registry(Studies.methods(mine), "changed");
        assertThat(finished(result, Studies.read(directory, lines, changed).experiment(), "code"))
                .isEqualTo(2);
    }

    @Test
    void aLogCutOrDamagedAtAnyByteKeepsItsSoundRunsAndTakesMore() throws IOException {
        Path result = Studies.run(directory, PLAIN);
        Experiment experiment = experiment(PLAIN);
        Path file = result.resolve(RunLog.FILE);
        byte[] whole = Files.readAllBytes(file);
        Set<Integer> counts = new TreeSet<>();
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            Files.write(file, flipped);
            int kept = finished(result, experiment, "code");
            Files.write(file, Arrays.copyOf(whole, at));
            try (RunLog log = RunLog.open(result, experiment, "code", false)) {
                log.add(Run.finished(3, "another processor", new double[8]));
            }
            assertThat(finished(result, experiment, "code")).isEqualTo(kept + 1);
            counts.add(kept);
        }
        assertThat(counts).containsExactly(0, 1, 2, 3);
    }

    @Test
    void timesFromTwoProcessorsAreNotAveraged() {
        Path result = Studies.run(directory, PLAIN);
        Study study = Studies.read(directory, PLAIN, Studies.registry());
        List<String> notes = new ArrayList<>();
        try (RunLog log = RunLog.open(result, study.experiment(), "code", false)) {
            log.add(Run.finished(0, "abacus", new double[] {0, 1, 9, 0, 1, 1, 0, 1, 9, 0, 1, 1}));
            Publisher.publish(result, study.manifest(result, Shard.WHOLE), log, false, answer -> {}, notes::add);
        }
        assertThat(Studies.column(result.resolve("summary.csv"), "seconds", "method", "hr"))
                .containsOnly("");
        assertThat(Studies.column(result.resolve("summary.csv"), "seconds", "method", "cb"))
                .doesNotContain("");
        assertThat(notes).singleElement().asString().contains("different processors", "abacus");
        assertThat(Manifest.read(result).timedOn()).hasSize(2);
    }

    @Test
    void shardsPartTheRunsAndShareEachMethod() {
        Experiment experiment = experiment(PLAIN.replace("0..1", "0..59"));
        for (int count = 1; count <= 9; count++) {
            int[] owners = new int[experiment.runCount()];
            for (int index = 1; index <= count; index++) {
                Shard shard = new Shard(index, count);
                int[] runs = IntStream.range(0, owners.length)
                        .filter(run -> shard.holds(experiment, run))
                        .toArray();
                IntStream.of(runs).forEach(run -> owners[run]++);
                assertThat((double)
                                IntStream.of(runs).filter(run -> run % 2 == 0).count())
                        .as(shard.toString())
                        .isCloseTo(60.0 / count, within(1.0));
            }
            assertThat(owners).containsOnly(1);
        }
    }

    @Test
    void aJobMakesItsRunsAfterSerialisation() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new Job(
                    Studies.read(directory, PLAIN, Studies.registry()),
                    new Plugins(List.of(), List.of(), List.of(), Duration.ofSeconds(1))));
        }
        Job job = (Job) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(job.worker().run(3).hasFailed()).isFalse();
    }

    @Test
    void theFirstFormatStillGivesItsTables() throws IOException {
        Path stored = Path.of("src/test/resources/results/format-1");
        Manifest manifest = Manifest.read(stored);
        try (RunLog log =
                RunLog.read(stored, manifest.experiment(), manifest.code().digest())) {
            Tables.write(directory, Kinds.of(manifest.experiment()), manifest.experiment(), log);
        }
        try (TableReader released = new TableReader(stored.resolve("summary.csv"))) {
            assertThat(released.header()).hasSize(14).allSatisfy(name -> assertThat(
                            Studies.column(directory.resolve("summary.csv"), name))
                    .isEqualTo(Studies.column(stored.resolve("summary.csv"), name)));
        }
    }
}
