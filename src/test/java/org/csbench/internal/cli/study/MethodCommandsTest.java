package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csbench.Methods;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodCommandsTest {
    @TempDir
    Path directory;

    @Test
    void methodsStatesCostAndResolution() {
        String listing = Outcome.of("", "methods").succeeded().out();
        assertThat(listing)
                .containsPattern("\nup +UP +O\\(t\\).* 1e-7 ")
                .containsPattern("\nagrapa +aGRAPA +O\\(1\\).* 1% of the width");
        assertThat(listing.lines().skip(1).map(line -> line.split(" ")[0]))
                .isEqualTo(Methods.standard().variants());
    }

    @Test
    void checkExitsOneWithTheStreamThatShowsAFault() {
        Outcome outcome = Outcome.of("", "check clt --seconds 1");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .containsPattern("FAIL +simulated coverage.*\n +smallest stream +[01]")
                .contains("NOT sound");
        assertThat(Outcome.of("", "check hr --seconds 1").succeeded().out())
                .containsPattern("hr: (no fault found|inconclusive)");
        Outcome.of("", "check hrr").refused("did you mean 'hr'");
    }

    @Test
    void initKeepsTheUsersOwnMethod() throws IOException {
        Path own = Files.writeString(directory.resolve("my.py"), "# mine");
        assertThat(Outcome.of("", "init --python", directory).succeeded().err()).contains("kept your", "csbench run");
        assertThat(own).hasContent("# mine");
        assertThat(directory.resolve("experiment.yaml")).content().contains("methods: [mine, fast-up");
        Outcome.of("", "init --python --java", directory).refused("not both");
    }

    @Test
    void aCrashingProgramFailsItsOwnRunsAndNoOthers() throws IOException {
        Path experiment = Files.writeString(
                directory.resolve("study.yaml"),
                "name: study\nhorizon: 20\nseeds: [0]\ndistributions: ['beta:1,3']\nmethods: [hr, mine]\n");
        Outcome.of("", "run", experiment, "--out", directory).refused("unknown method 'mine'");
        Outcome outcome = Outcome.of(
                "", "run", experiment, "--out", directory, "--program", "mine=sh -c 'echo no licence >&2; exit 9'");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("status 9", "no licence");
        assertThat(Files.readString(directory.resolve("study/intervals.csv"))).contains(",hr,20,");
    }
}
