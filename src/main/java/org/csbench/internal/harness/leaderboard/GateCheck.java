package org.csbench.internal.harness.leaderboard;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.csbench.Side;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.kinds.gate.GateKind;
import org.csbench.internal.harness.kinds.gate.Wager;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * As much of the gate as fits some processor time, for one method, under every setting that it declares. Half of the time is
 * for the hunts. The steered tests then take turns, and each ends once its bets are decided.
 */
public final class GateCheck {
    private static final long HORIZON = 10_000;
    private static final long SHORTEST_HORIZON = 100;

    /** A method too slow to make a run in this time gets shorter ones. */
    private static final double SECONDS_A_RUN = 0.5;

    /** With fewer than these in any test, the cheats of the measured power would often pass. */
    private static final int TELLING_RUNS = 250;

    private static final int TELLING_LAWS = 48;
    private static final int FEWEST_LAWS = 8;

    /** One setting on one suite, and the bets on it so far. */
    private record Test(Setting setting, List<Scenario> scenarios, Gate gate) {}

    private final String method;
    private final Cost cost;
    private final Set<Setting> hunted = new LinkedHashSet<>();
    private final Map<List<Object>, Test> tests = new LinkedHashMap<>();
    private final double[] buffer = new double[(int) HORIZON];

    /** What the steered runs so far should have taken. */
    private double secondsOfRuns;

    GateCheck(String method, Cost cost) {
        this.method = method;
        this.cost = cost;
    }

    /** Adds a setting on a suite, and the same at a tiny δ, unless the method or the problem lacks that setting. */
    GateCheck add(Setting setting, Suite suite) {
        Design design = setting.design();
        List<Scenario> scenarios = suite.scenarios(setting.problem());
        if (design.lack(setting.problem().describe(method)).isEmpty()
                && scenarios.get(0).lack(design, setting.horizon()).isEmpty()
                && suite.declines(setting.problem(), method).isEmpty()) {
            hunted.add(setting);
            for (Setting each : List.of(setting, setting.with(design.withDelta(Gate.TINY_DELTA)))) {
                tests.putIfAbsent(List.of(each, suite.version()), new Test(each, scenarios, new Gate(suite)));
            }
        }
        return this;
    }

    /** Reports what the hunts found, and then, unless that is a fault, what the steered runs did. */
    public static void run(
            Registry registry, Problem problem, String method, double seconds, Consumer<Finding> report) {
        MethodInfo info = problem.describe(method);
        List<Track> tracks = Track.bundled(registry).stream()
                .filter(track -> track.problem.family().equals(problem.family()))
                .filter(track ->
                        track.lack(method).isEmpty() && track.declines(method).isEmpty())
                .toList();
        if (tracks.isEmpty()) {
            String detail = "the method can enter no track, so only short streams were tried";
            report.accept(Finding.pass(detail).weakIf(true).named("gate"));
            return;
        }
        Track first = tracks.get(0);
        Cost cost = MeasuredCost.of(first, HORIZON, method);
        report.accept(costs(cost, info.cost()).named("cost"));
        long horizon = HORIZON;
        while (horizon > SHORTEST_HORIZON && cost.seconds(horizon) > SECONDS_A_RUN) {
            horizon /= 10;
        }
        GateCheck check = new GateCheck(method, cost);
        for (Track track : tracks) {
            Setting own = track.setting(horizon);
            check.addForms(own, track, track.equals(first) || own.drifts());
        }
        // The user's own level, and any harder form that the method promises, go with the first track.
        Setting usual = first.setting(horizon);
        check.addForms(usual.with(problem), first, false);
        problem.testbed()
                .promisedBy(info)
                .ifPresent(form -> check.addForms(usual.with(problem.with(form)), first, false));
        boolean brief = horizon < HORIZON;
        Finding hunt = check.hunt(seconds / 2);
        report.accept(hunt.weakIf(brief).named("hunt"));
        if (!hunt.isFault()) {
            double end = MeasuredCost.clock(info, 0) + seconds / 2;
            Finding steered = check.steer(() -> MeasuredCost.clock(info, check.secondsOfRuns) > end);
            report.accept(steered.weakIf(brief).named("gate"));
        }
    }

    /** Clocks are noisy, so a surprise is a warning and never a fault. */
    private static Finding costs(Cost measured, Cost declared) {
        double found = measured.seconds(HORIZON) / HORIZON;
        double claimed = declared.seconds(HORIZON) / HORIZON;
        String detail = Numbers.duration(found) + " a step over " + HORIZON + " steps"
                + (measured.grows() ? ", and growing" : "") + "; declared " + Numbers.duration(claimed);
        boolean understated = found > (measured.grows() && !declared.grows() ? 1 : 10) * claimed;
        return understated ? Finding.warning(detail + ", which is too low") : Finding.pass(detail);
    }

    /** Adds a track's setting under each of its plans, and if all are wanted also for each side, with a plan and on a population. */
    private void addForms(Setting own, Track track, boolean all) {
        MethodInfo info = own.problem().describe(method);
        boolean plans = info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN);
        long needed = info.has(Feature.NEEDS_PLAN) ? own.horizon() : 0;
        for (long plan : track.planned && plans ? track.plans(own.horizon()) : List.of(needed)) {
            add(own.with(own.design().withPlan(plan)), track.suite);
        }
        if (all) {
            Design plain = new Design(own.design().delta(), 0, Side.BOTH, needed);
            add(own.with(plain.withSide(Side.LOWER)), track.suite);
            add(own.with(plain.withSide(Side.UPPER)), track.suite);
            add(own.with(plain.withPlan(plans ? own.horizon() : 0)), track.suite);
            add(own.with(plain.withPopulation(own.drifts() ? 0 : own.horizon())), track.suite);
        }
    }

    /** Each setting gets an equal part of the time. */
    private Finding hunt(double seconds) {
        int fewest = Hunt.MOST_LAWS;
        for (Setting setting : hunted) {
            Hunt hunt = new Hunt(setting, method, cost);
            Optional<String> fault = attempt(setting, () -> hunt.run(FEWEST_LAWS, seconds / hunted.size(), 0));
            if (fault.isPresent()) {
                return Finding.fault(fault.get());
            }
            fewest = Math.min(fewest, hunt.laws);
        }
        return Finding.pass("no law was found that it misses too often on, among at least " + fewest + " for each of "
                        + Words.count(hunted.size(), "setting"))
                .weakIf(fewest < TELLING_LAWS);
    }

    private static Optional<String> attempt(Setting setting, Supplier<Optional<String>> search) {
        try {
            return search.get();
        } catch (RuntimeException failure) {
            return Optional.of("the method failed under " + setting + ": " + failure.getMessage());
        }
    }

    /** The runs that each test has had. */
    IntSummaryStatistics runs() {
        return tests.values().stream().mapToInt(test -> test.gate.whole.runs()).summaryStatistics();
    }

    Finding steer(BooleanSupplier late) {
        for (int turn = 0; turn < Gate.MOST_RUNS && (turn == 0 || !late.getAsBoolean()); turn++) {
            for (Test test : tests.values()) {
                int distribution = turn % test.scenarios.size();
                long seed = turn / test.scenarios.size();
                if (turn < Gate.mostRuns(test.setting.design()) && test.gate.isOpen(distribution)) {
                    Optional<String> fault = attempt(test.setting, () -> {
                        test.gate.add(distribution, weight(test, distribution, seed));
                        return test.gate.failure().map(where -> fault(test, where));
                    });
                    if (fault.isPresent()) {
                        return Finding.fault(fault.get());
                    }
                }
            }
        }
        double worst = tests.values().stream()
                .mapToDouble(test -> test.gate.whole.mean())
                .reduce(0, Math::max);
        long longest = hunted.stream().mapToLong(Setting::horizon).max().orElse(0);
        return Finding.pass(Words.count(tests.size(), "test") + " of " + runs().getMin() + " to " + runs().getMax()
                        + " steered runs of up to " + longest + " steps; the chance of a miss is estimated at up to "
                        + Numbers.fixed(worst, 2) + " delta")
                .weakIf(runs().getMin() < TELLING_RUNS);
    }

    /** The bet was on many distributions. The one that added most is shown, if a bet on it alone is won too. */
    private String fault(Test test, String where) {
        String fault = "on " + where + " it misses more often than delta allows, under " + test.setting + "; shown in "
                + Words.count(test.gate.whole.runs(), "steered run");
        int worst = test.gate.worst();
        Wager alone = new Wager();
        while (!alone.isWon() && !alone.isLost() && alone.runs() < Gate.MOST_RUNS_AT_TINY_DELTA) {
            alone.add(weight(test, worst, alone.runs()));
        }
        String law = test.scenarios.get(worst).origin().name();
        return alone.isWon() ? fault + test.setting.experiment("gate", method, law, alone.runs()) : fault;
    }

    private double weight(Test test, int distribution, long seed) {
        Scenario scenario = test.scenarios.get(distribution);
        long steps = Math.min(test.setting.horizon(), scenario.reach(method));
        secondsOfRuns += cost.seconds(steps);
        try (Tracker tracker =
                scenario.steered(seed, test.setting.design(), steps, buffer).start(method, steps)) {
            return GateKind.weight(tracker, test.setting.design().delta(), steps);
        }
    }
}
