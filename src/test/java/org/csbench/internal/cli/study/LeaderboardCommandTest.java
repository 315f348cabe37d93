package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.csbench.internal.cli.Outcome;
import org.csbench.internal.harness.experiment.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeaderboardCommandTest {
    @TempDir
    Path directory;

    private Outcome leaderboard(String options, String out) throws IOException {
        Path track = Files.writeString(
                directory.resolve("t.yaml"),
                "{name: t, title: T, about: A, baseline: hr, field: cb, suite: ['beta:1,3', 'beta:2,2'], settings: {kind: stopping, stop-gap: [2, 1]}, divisions: {horizon: 100, seeds: 0..3, gate-seconds: 0.001}}");
        return Outcome.of("", ("leaderboard " + options).strip(), "--track", track, "--out", directory.resolve(out));
    }

    @Test
    void aDryRunWritesNothingAndShardsLeaveNothingToRun() throws IOException {
        assertThat(leaderboard("--dry-run", "parts").succeeded().out())
                .contains("stopping-100: 16 runs, 0 reused, 16 to compute", "in all");
        assertThat(directory.resolve("parts")).doesNotExist();
        leaderboard("--shard 1/2", "parts").succeeded();
        leaderboard("--shard 2/2", "parts").succeeded();
        Path parts = directory.resolve("parts/leaderboard");
        Outcome.of("", "merge", parts, "--out", parts).succeeded();
        assertThat(leaderboard("", "parts").succeeded().err())
                .contains("16 reused")
                .doesNotContainPattern(" [1-9]\\d* computed");
        assertThat(leaderboard("", "whole").succeeded().out()).contains("never stops");
        assertThat(parts.resolve("standings.csv"))
                .hasSameTextualContentAs(directory.resolve("whole/leaderboard/standings.csv"));
    }

    @Test
    void aDivisionIsRunAgainAloneUnlessTheEarlierOneIsAskedForToo() {
        // This shard lists the experiments, and holds none of their runs.
        String plan = "leaderboard --track anytime --method hr --rerun --shard 99999/99999 --division 1000000";
        assertThat(Outcome.of("", plan + " --out", directory).succeeded().err())
                .contains("widths-1000000", "gate-1000000-")
                .doesNotContainPattern("(widths|gate)-10000\\b");
        assertThat(Outcome.of("", plan + " --division 10000 --out", directory)
                        .succeeded()
                        .err())
                .contains("widths-1000000", "gate-1000000-", "gate-10000-")
                .containsPattern("widths-10000\\b");
    }

    /** A program that does not start has declared nothing, so its row gives the fault and not what it seems to lack. */
    @ParameterizedTest
    @CsvSource({
        "echo no licence >&2; exit 9, no licence",
        "[ -e $0.warm ] || { touch $0.warm; exit; }; echo version 2; cat, failed to start at first"
    })
    void anEntrantThatFailsToStartHasARowThatSaysSo(String script, String cause) throws IOException {
        Path program = Files.writeString(directory.resolve("f.sh"), "read question; " + script);
        Path track = Files.writeString(
                directory.resolve("t.yaml"),
                "{name: t, title: T, about: A, needs: drift, baseline: conjmix-eb, field: conjmix-eb, suite: 'beta:2,2', divisions: {horizon: 10, seeds: 0, gate-seconds: 0.001}}");
        Outcome.of("", "leaderboard --track", track, "--out", directory, "--program", "f=sh '" + program + "'")
                .succeeded();

        assertThat(Studies.column(directory.resolve("leaderboard/standings.csv"), "status", "method", "f"))
                .singleElement(InstanceOfAssertFactories.STRING)
                .startsWith("cannot enter: program 'f'")
                .contains(cause);
    }

    @Test
    void aWrongRequestIsRefusedBeforeAnythingRuns() throws IOException {
        leaderboard("--suite-seed 3", "out").refused("--suite-seed needs a suite that is drawn");
        leaderboard("--division 7", "out").refused("--division", "100");
        leaderboard("--distribution beta:1", "out").refused("beta:A,B");
        leaderboard("--seeds 5..1", "out").refused("runs backwards");
        leaderboard("--spark local", "out").refused("Spark");
        Outcome.of("", "leaderboard --track audti --out", directory.resolve("out"))
                .refused("did you mean 'audit'");
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void checkEndsWithTheGate() {
        assertThat(Outcome.of("", "check prpl-hoeffding --seconds 1")
                        .succeeded()
                        .out())
                .containsPattern("hunt +no law .* each of 4 settings")
                .containsPattern("gate +6 tests of \\d+ to \\d+ steered runs of up to 10000 steps");
    }
}
