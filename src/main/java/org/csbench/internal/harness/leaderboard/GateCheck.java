package org.csbench.internal.harness.leaderboard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** As much of the gate as fits a time, for one method. The tests take turns, and each ends once its bets are decided. */
public final class GateCheck {
    private static final long HORIZON = 10_000;
    private static final long SHORTEST_HORIZON = 100;

    /** A method too slow to make a run in this time gets shorter ones. */
    private static final double SECONDS_A_RUN = 0.5;

    private static final int TELLING_RUNS = 250;

    /** One setting on one suite, and the bets on it so far. */
    private record Test(Experiment experiment, Problem problem, Suite suite, List<Scenario> scenarios, Gate gate) {}

    private final Registry registry;
    private final String method;
    private final Map<List<Object>, Test> tests = new LinkedHashMap<>();
    private final double[] buffer = new double[(int) HORIZON];

    GateCheck(Registry registry, String method) {
        this.registry = registry;
        this.method = method;
    }

    /** Adds a test for each of some settings that the method takes, and that none has yet. */
    GateCheck add(Suite suite, List<Draft> settings) {
        for (Draft keys : settings) {
            Experiment test = keys.with("name", "gate").read(registry).experiment();
            Problem problem = registry.problem(test);
            Design design = test.designs().get(0);
            if (design.lack(problem.describe(method)).isEmpty()) {
                tests.computeIfAbsent(
                        List.of(test.problem(), design, suite.version()),
                        key -> new Test(test, problem, suite, suite.scenarios(problem), new Gate(suite)));
            }
        }
        return this;
    }

    /** Tests a method under the settings of every track of its problem that it can enter. */
    public static Finding run(Registry registry, Problem problem, String method, double seconds) {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        MethodInfo info = problem.describe(method);
        List<Track> tracks = Track.bundled(registry).stream()
                .filter(track -> track.problem.family().equals(problem.family())
                        && track.suits(info)
                        && track.declines(method).isEmpty())
                .toList();
        if (tracks.isEmpty()) {
            return finding(Finding.Outcome.SKIP, "the method can enter no track");
        }
        Cost cost = problem.isAdded(method) ? MeasuredCost.of(tracks.get(0), HORIZON, registry, method) : info.cost();
        long horizon = HORIZON;
        while (horizon > SHORTEST_HORIZON && cost.seconds(horizon) > SECONDS_A_RUN) {
            horizon /= 10;
        }
        GateCheck check = new GateCheck(registry, method);
        for (Track track : tracks) {
            Draft keys =
                    track.keys(Math.min(horizon, track.legs.get(0).horizon())).with("methods", track.baseline);
            boolean planned = info.has(Feature.NEEDS_PLAN) || (track.planned && info.has(Feature.PLAN));
            check.add(
                    track.suite,
                    Gate.tests(planned ? keys.with("plan", horizon) : keys, track.suite, Design.USUAL_DELTA));
        }
        return check.until(() -> System.nanoTime() > end);
    }

    /** The runs of the test that has had the most. */
    int mostRuns() {
        return tests.values().stream()
                .mapToInt(test -> test.gate.whole.runs())
                .max()
                .orElse(0);
    }

    Finding until(BooleanSupplier late) {
        for (int turn = 0; turn < Gate.MOST_RUNS && (turn == 0 || !late.getAsBoolean()); turn++) {
            for (Test test : tests.values()) {
                int distribution = turn % test.scenarios.size();
                if (turn < Gate.mostRuns(test.experiment) && test.gate.isOpen(distribution)) {
                    try {
                        test.gate.add(distribution, weight(test, distribution, turn / test.scenarios.size()));
                    } catch (RuntimeException failure) {
                        return finding(
                                Finding.Outcome.FAIL,
                                "the method failed under " + words(test) + ": " + failure.getMessage());
                    }
                    Optional<String> where = test.gate.failure();
                    if (where.isPresent()) {
                        return finding(
                                Finding.Outcome.FAIL,
                                "on " + where.get() + " it misses more often than delta allows, under " + words(test)
                                        + "; shown in " + Words.count(test.gate.whole.runs(), "steered run"));
                    }
                }
            }
        }
        double worst = tests.values().stream()
                .mapToDouble(test -> test.gate.whole.mean())
                .max()
                .orElse(0);
        String detail = Words.count(tests.size(), "test") + " of up to " + mostRuns() + " steered runs of "
                + tests.values().iterator().next().experiment.horizon() + " steps, on suite "
                + tests.values().stream()
                        .map(test -> test.suite.version())
                        .distinct()
                        .collect(Collectors.joining(" and "))
                + "; the chance of a miss is estimated at up to " + Numbers.fixed(worst, 2) + " delta";
        return mostRuns() < TELLING_RUNS
                ? finding(Finding.Outcome.WARN, detail + "; so few runs show little")
                : finding(Finding.Outcome.PASS, detail);
    }

    private double weight(Test test, int distribution, long seed) {
        Kind kind = Kinds.of(test.experiment);
        Scenario scenario = test.scenarios.get(distribution);
        Combination usual = test.experiment.cell(test.experiment.cellIndex(distribution, 0, 0));
        Combination cell = new Combination(
                usual.distribution(),
                usual.design(),
                new Experiment.Contender(
                        test.problem.canonical(method),
                        "",
                        Math.min(usual.horizon(), scenario.reach(method)),
                        "",
                        true));
        try (Tracker tracker =
                kind.task(scenario, seed, cell, buffer).start(cell.method().name(), cell.horizon())) {
            return kind.measure(tracker, test.experiment, cell)[0];
        }
    }

    private static String words(Test test) {
        return (test.problem.name().equals(Experiment.MEAN) ? "" : test.problem.name() + ", ")
                + String.join(", ", test.experiment.designs().get(0).describe(Design.KEYS))
                        .replace("δ =", "delta");
    }

    private static Finding finding(Finding.Outcome outcome, String detail) {
        return new Finding("gate", outcome, detail, List.of(), List.of());
    }
}
