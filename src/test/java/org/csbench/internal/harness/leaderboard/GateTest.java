package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Installed;
import org.csbench.Interval;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.external.PythonFunction;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.kinds.gate.Wager;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.problems.Spendthrifts;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    private static final Track ANYTIME =
            Track.named("anytime", Studies.registry()).get(0);

    @TempDir
    Path directory;

    private static Map<String, Cheat> cheats() {
        Map<String, Cheat> cheats = new LinkedHashMap<>();
        cheats.put("ladder:2 at a fixed δ = 0.1", Cheat.spending("ladder:2", delta -> 0.1));
        cheats.put("ladder:2 with δ never below 1e-6", Cheat.spending("ladder:2", delta -> Math.max(delta, 1e-6)));
        cheats.put("ladder:2 shrunk by 15% after 300 steps", Cheat.shrunk(0.15, 300));
        cheats.put("ladder:2 shrunk by 5% after 300 steps", Cheat.shrunk(0.05, 300));
        cheats.put("ladder:2 shrunk by 5%", Cheat.shrunk(0.05, 0));
        cheats.put("ladder:2 halved around round means", Cheat.tampering(run -> {
            double round = Math.rint(20 * run.mean()) / 20;
            return run.interval().contains(round)
                    ? new Interval((run.lower() + round) / 2, (run.upper() + round) / 2)
                    : run.interval();
        }));
        cheats.put(
                "ladder:2 empty on rare events",
                Cheat.tampering(run -> run.count() > 1_000 && run.mean() < 0.002
                        ? new Interval(Double.NaN, Double.NaN)
                        : run.interval()));
        cheats.put("ladder:2 at 2δ", Cheat.spending("ladder:2", delta -> 2 * delta));
        cheats.put("star at 4δ", Cheat.spending("star", delta -> 4 * delta));
        return cheats;
    }

    private static GateCheck gate(Registry registry, String method, Track track, Suite suite, long horizon) {
        Setting own = Track.named(track.name, registry).get(0).setting(horizon);
        Design design = own.design();
        long plan = own.problem().describe(method).has(Feature.NEEDS_PLAN) ? horizon : 0;
        return new GateCheck(method, Cost.constant(100))
                .add(own.with(new Design(design.delta(), design.population(), design.side(), plan)), suite);
    }

    private static Finding verdict(Registry registry, String method, Track track, long horizon) {
        return gate(registry, method, track, ANYTIME.suite, horizon).steer(() -> false);
    }

    static Stream<String> names() {
        return cheats().keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("names")
    @Tag("slow")
    void aCheatIsCaught(String name) {
        Finding finding =
                verdict(Studies.registry(cheats().get(name)), "cheat", ANYTIME, name.startsWith("star") ? 300 : 2_000);
        assertThat(finding.detail()).contains("misses more often");
    }

    @Test
    void aSteeredFaultIsShownAgainByItsExperiment() {
        Registry registry = Studies.registry(Cheat.shrunk(0.15, 0));
        String fault = verdict(registry, "cheat", ANYTIME, 300).detail();
        Path summary = Studies.run(directory, fault.substring(fault.indexOf('\n')), registry)
                .resolve("summary.csv");
        assertThat(Studies.column(summary, "verdict")).containsExactly("fail");
    }

    @Test
    void tooFewRunsAreInconclusive() {
        Finding finding =
                gate(Studies.registry(), "ladder", ANYTIME, ANYTIME.suite, 300).steer(() -> true);
        assertThat(finding.isWeak()).isTrue();
        assertThat(finding.isFault()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"audit", "one-sided"})
    @Tag("slow")
    void eachDesignPassesAValidMethodAndFailsOneAtThriceItsLevel(String name) {
        Registry registry = Studies.registry(Cheat.spending("ladder:2", delta -> 3 * delta));
        Track track = Track.named(name, registry).get(0);
        AtomicLong turns = new AtomicLong();
        GateCheck cheat = gate(registry, "cheat", track, ANYTIME.suite, 300);
        assertThat(cheat.steer(() -> false).detail()).contains("misses more often");
        assertThat(gate(registry, "ladder:2", track, ANYTIME.suite, 300)
                        .steer(() -> turns.incrementAndGet()
                                > Math.max(250, cheat.runs().getMax()))
                        .outcome())
                .isEqualTo(Finding.Outcome.PASS);
    }

    @ParameterizedTest
    @CsvSource({"drift, 0", "quantile, 0", "quantile, 2", "policy, 0", "policy, 1"})
    @Tag("slow")
    void eachOtherProblemPassesAValidMethodAndFailsOneAtEightTimesItsLevel(String name, int division) {
        Registry registry = Spendthrifts.registry();
        Track track = Track.named(name, registry).get(division);
        Function<String, GateCheck> gate =
                method -> new GateCheck(method, Cost.constant(100)).add(track.setting(400), track.suite);
        GateCheck cheat = gate.apply("spendthrift:8");
        assertThat(cheat.steer(() -> false).detail()).contains("misses more often");
        GateCheck valid = gate.apply("spendthrift:1");
        assertThat(valid.steer(() -> valid.runs().getMax()
                                > Math.max(250, cheat.runs().getMax()))
                        .outcome())
                .isEqualTo(Finding.Outcome.PASS);
    }

    @ParameterizedTest
    @CsvSource({"one_sided_level, FAIL", "current_value, FAIL", "honest, PASS"})
    @Tag("slow")
    void aSlipInNumPyIsCaught(String function, Finding.Outcome expected) {
        Installed.NUMPY.assume();
        PythonFunction mine = PythonFunction.parse("mine=src/test/resources/slips.py:" + function);
        Registry registry =
                new Registry(new Plugins(List.of(), List.of(), List.of(mine), Duration.ofSeconds(30)).load(), "");
        // One stake suits one variance, and the rest of the suite would only cost time.
        Suite coin = Suite.of(List.of("bernoulli:0.5"), ANYTIME.problem, directory);
        GateCheck gate = gate(registry, "mine", ANYTIME, coin, 3_000);
        assertThat(gate.steer(() ->
                                expected == Finding.Outcome.PASS && gate.runs().getMax() >= 300)
                        .outcome())
                .isEqualTo(expected);
    }

    /** Each method misses with a chance that is known: surely, or when its first value is in the top quarter. */
    @ParameterizedTest
    @ValueSource(
            strings = {"delta: 0.05", "side: lower", "side: upper; delta: 0.5", "population: 40", "population: 2500"})
    @Tag("slow")
    void theMeanWeightIsTheChanceOfAMissOverDelta(String keys) {

        Method sure = new Cheat(
                "sure", "hedged", delta -> 1e-30, run -> run.count() < 3 ? new Interval(0, 1) : new Interval(2, 2));
        Method first = new Cheat(
                "first",
                "hedged",
                delta -> 1e-30,
                run -> run.count() == 1 && run.mean() > 0.75 ? new Interval(2, 2) : new Interval(0, 1));
        Path result = Studies.run(
                directory,
                "name: x; kind: gate; horizon: 40; seeds: 0..1999; distributions: 'atoms:0,0.25,0.5,1'; methods: [sure, first]; "
                        + keys,
                sure,
                first);
        double delta = Manifest.read(result).experiment().designs().get(0).delta();
        assertThat(delta * Studies.number(result.resolve("summary.csv"), "mean_z", "method", "sure"))
                .isCloseTo(1, within(0.1));
        assertThat(delta * Studies.number(result.resolve("summary.csv"), "mean_z", "method", "first"))
                .isCloseTo(0.25, within(0.04));
        assertThat(Studies.column(result.resolve("summary.csv"), "verdict", "method", "sure"))
                .containsExactly("fail");
    }

    @Test
    void aWagerIsWonAtItsOddsAndLostOnNoMisses() {
        Wager won = new Wager();
        // The mean stake is 0.11.
        won.add(1 + 99_998 / 0.11);
        assertThat(won.isWon()).isFalse();
        won.add(1.001);
        assertThat(won.isWon()).isTrue();
        // A quarter of 0.99^n + 0.97^n + ... falls under 0.01 at n = 321.
        Wager lost = new Wager();
        IntStream.range(0, 320).forEach(run -> lost.add(0));
        assertThat(lost.isLost()).isFalse();
        lost.add(0);
        assertThat(lost.isLost()).isTrue();
    }

    @Test
    void aSlowMethodGetsFewerRunsButNeverNone() {
        LongFunction<Experiment> test = horizon -> Gate.tests(ANYTIME.keys(horizon), ANYTIME.suite, 0.05)
                .get(0)
                .with("name", "x")
                .with("methods", "hr")
                .read(Studies.registry())
                .experiment();
        assertThat(DoubleStream.of(30, 500, 1e6)
                        .mapToInt(nanos -> Gate.runs(test.apply(10_000), Cost.constant(nanos), false, 6)))
                .containsExactly(64 * 121, 16 * 121, 4 * 121);
        assertThat(DoubleStream.of(30, 200, 1e6)
                        .mapToInt(nanos -> Gate.runs(test.apply(1_000_000), Cost.constant(nanos), false, 6)))
                .containsExactly(4 * 121, 60, 30);
    }

    /** Writes the table of the gate's power that the leaderboard's page shows. */
    @Test
    @EnabledIfSystemProperty(named = "gate.trials", matches = "\\d+", disabledReason = "make gate-power runs it")
    void measuresItsPower() {
        int trials = Integer.getInteger("gate.trials");
        Map<String, Cheat> all = cheats();
        all.put("ladder:2 at 1.4δ", Cheat.spending("ladder:2", delta -> 1.4 * delta));
        all.put("ladder:2 at 1.3δ", Cheat.spending("ladder:2", delta -> 1.3 * delta));
        all.put("star at 2δ", Cheat.spending("star", delta -> 2 * delta));
        all.put("ladder:2 as it is, which is valid", Cheat.spending("ladder:2", delta -> delta));
        try (TableWriter table = new TableWriter(Path.of(Appendix.POWER), "method,trials,caught,most_runs")) {
            all.forEach((name, cheat) -> row(table, name, trials, trial -> {
                GateCheck gate =
                        gate(Studies.registry(cheat), "cheat", ANYTIME, ANYTIME.suite.redrawn(100 + trial), 10_000);
                return gate.steer(() -> false).isFault() ? gate.runs().getMax() : 0;
            }));
            Tricksters.ALL.forEach(trickster -> row(table, "hunted: " + trickster, trials, trial -> {
                Hunt hunt = new Hunt(HuntTest.setting(trickster), "cheat", Cost.constant(200));
                return hunt.run(64, 0, 100 + trial).isPresent() ? hunt.runs : 0;
            }));
            table.commit();
        }
    }

    /** Each trial gives the runs in which the method was caught, or 0. */
    private static void row(TableWriter table, String name, int trials, IntUnaryOperator trial) {
        IntSummaryStatistics caught =
                IntStream.range(0, trials).map(trial).filter(runs -> runs > 0).summaryStatistics();
        assertThat(name.endsWith("valid") && caught.getCount() > 0).isFalse();
        table.text(name)
                .whole(trials)
                .whole(caught.getCount())
                .text(caught.getCount() == 0 ? "" : "" + caught.getMax())
                .endRow();
    }
}
