package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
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
import org.csbench.internal.problems.Stopwatch;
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

    /** The time of a program's runs so far, at their measured cost, since this thread's clock does not see them. */
    private double secondsElsewhere;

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
            for (Setting each : List.of(
                    setting,
                    setting.with(new Design(Gate.TINY_DELTA, design.population(), design.side(), design.plan())))) {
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
                .filter(track -> track.problem.family().equals(problem.family())
                        && track.suits(info)
                        && track.declines(method).isEmpty())
                .toList();
        if (tracks.isEmpty()) {
            report.accept(Finding.pass("the method can enter no track, so only short streams were tried")
                    .weakIf(true)
                    .named("gate"));
            return;
        }
        Cost cost = MeasuredCost.of(tracks.get(0), HORIZON, registry, method);
        report.accept(costs(cost, info.cost()));
        long horizon = HORIZON;
        while (horizon > SHORTEST_HORIZON && cost.seconds(horizon) > SECONDS_A_RUN) {
            horizon /= 10;
        }
        GateCheck check = new GateCheck(method, cost);
        Track first = tracks.get(0);
        for (Track track : tracks) {
            check.addForms(track.setting(horizon, registry), track, track.equals(first) || track.drifts());
        }
        // The user's own level, and any harder form that the method promises, go with the first track.
        Setting usual = first.setting(horizon, registry);
        check.addForms(usual.with(problem), first, false);
        problem.testbed()
                .promisedBy(info)
                .ifPresent(form -> check.addForms(usual.with(problem.with(form)), first, false));
        boolean brief = horizon < HORIZON;
        Finding hunt = check.hunt(seconds / 2);
        report.accept(hunt.weakIf(brief).named("hunt"));
        if (!hunt.isFault()) {
            double end = check.seconds() + seconds / 2;
            Finding steered = check.steer(() -> check.seconds() > end);
            report.accept(steered.weakIf(brief).named("gate"));
        }
    }

    /** Clocks are noisy, so a surprise is a warning and never a fault. */
    private static Finding costs(Cost measured, Cost declared) {
        String detail = Numbers.duration(measured.seconds(HORIZON) / HORIZON) + " a step over " + HORIZON + " steps"
                + (measured.grows() ? ", and growing" : "") + "; declared "
                + Numbers.duration(declared.seconds(HORIZON) / HORIZON);
        boolean understated = measured.seconds(HORIZON)
                > (measured.grows() && !declared.grows() ? 1 : 10) * declared.seconds(HORIZON);
        return (understated ? Finding.of(Finding.Outcome.WARN, detail + ", which is too low") : Finding.pass(detail))
                .named("cost");
    }

    /** Adds a track's setting under each of its plans, and if all are wanted also for each side, with a plan and on a population. */
    private void addForms(Setting own, Track track, boolean all) {
        MethodInfo info = own.problem().describe(method);
        Design design = own.design();
        boolean plans = info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN);
        long needed = info.has(Feature.NEEDS_PLAN) ? own.horizon() : 0;
        List<Design> designs = new ArrayList<>();
        for (long plan : track.planned && plans ? track.plans(own.horizon()) : List.of(needed)) {
            designs.add(new Design(design.delta(), design.population(), design.side(), plan));
        }
        if (all) {
            designs.add(new Design(design.delta(), 0, Side.LOWER, needed));
            designs.add(new Design(design.delta(), 0, Side.UPPER, needed));
            designs.add(new Design(design.delta(), 0, Side.BOTH, plans ? own.horizon() : 0));
            designs.add(new Design(design.delta(), own.drifts() ? 0 : own.horizon(), Side.BOTH, needed));
        }
        designs.forEach(each -> add(own.with(each), track.suite));
    }

    private double seconds() {
        return 1e-9 * (double) Stopwatch.FINEST.nanos() + secondsElsewhere;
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
                .max()
                .orElse(0);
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
        secondsElsewhere += test.setting.problem().describe(method).has(Feature.EXTERNAL) ? cost.seconds(steps) : 0;
        try (Tracker tracker =
                scenario.steered(seed, test.setting.design(), steps, buffer).start(method, steps)) {
            return GateKind.weight(tracker, test.setting.design().delta(), steps);
        }
    }
}
