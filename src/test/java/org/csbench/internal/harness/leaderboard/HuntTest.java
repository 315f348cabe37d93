package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.leaderboard.Tricksters.Trickster;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HuntTest {
    @TempDir
    Path directory;

    /** The setting of a trickster's track, in the hardest form that it declares. */
    static Setting setting(Trickster trickster) {
        Registry registry = Tricksters.registry(trickster);
        Track track = Track.named(trickster.track(), registry).get(0);
        Setting own = track.setting(10_000);
        Problem problem = own.problem()
                .testbed()
                .promisedBy(own.problem().describe("cheat"))
                .map(own.problem()::with)
                .orElse(own.problem());
        return new Setting(
                problem, new Design(0.05, 0, trickster.side(), track.planned ? 10_000 : 0), 10_000, own.drifts());
    }

    static List<Trickster> tricksters() {
        return Tricksters.ALL;
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("tricksters")
    void aTricksterIsCaught(Trickster trickster) {
        assertThat(new Hunt(setting(trickster), "cheat", Cost.constant(200)).run(64, 0, 0))
                .isPresent();
    }

    @Test
    void theLawThatConvictsIsAnExperimentThatShowsItAgain() {
        String fault = new Hunt(setting(Tricksters.EARLY_DRIFT).cutTo(300), "cheat", Cost.constant(200))
                .run(64, 0, 0)
                .orElseThrow();
        Path result = Studies.run(
                directory, fault.substring(fault.indexOf('\n')), Tricksters.registry(Tricksters.EARLY_DRIFT));
        Path verdicts = result.resolve("verdicts.csv");
        assertThat(Studies.column(verdicts, "verdict")).containsExactly("fail");
        assertThat(fault)
                .startsWith("it misses in " + Studies.column(verdicts, "missed").get(0) + " of "
                        + Studies.column(verdicts, "runs").get(0) + " runs");
    }

    @Test
    @Tag("slow")
    void aFixedStreamShowsAFalseClaimOfDrift() {
        Problem mean = Tricksters.registry(Tricksters.EARLY_DRIFT).problems().get(0);
        assertThat(Soundness.faults(mean, "cheat")).extracting(Finding::check).containsExactly("drift coverage");
    }

    static Stream<Arguments> builtIn() {
        Registry registry = Studies.registry();
        return Stream.of("anytime", "planned", "drift", "audit", "one-sided", "quantile", "policy", "vector")
                .map(name -> Track.named(name, registry).get(0))
                .flatMap(track -> {
                    Setting own = track.setting(Long.getLong("hunt.steps", 300));
                    Design design = own.design();
                    Setting setting =
                            track.planned ? own.with(new Design(design.delta(), 0, design.side(), own.horizon())) : own;
                    return track.field.stream()
                            .filter(method -> {
                                MethodInfo info = track.problem.describe(method);
                                return setting.design().lack(info).isEmpty()
                                        && !info.has(Feature.INVALID)
                                        && (!track.planned || info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN));
                            })
                            .flatMap(method -> Stream.concat(
                                            Stream.of(track.problem),
                                            track
                                                    .problem
                                                    .testbed()
                                                    .promisedBy(track.problem.describe(method))
                                                    .map(track.problem::with)
                                                    .stream())
                                    .map(problem -> Arguments.of(
                                            new Setting(problem, setting.design(), setting.horizon(), setting.drifts()),
                                            method)));
                });
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("builtIn")
    void noBuiltInMethodIsConvicted(Setting setting, String method) {
        assertThat(new Hunt(setting, method, Cost.constant(200)).run(Integer.getInteger("hunt.laws", 16), 0, 0))
                .isEmpty();
    }
}
