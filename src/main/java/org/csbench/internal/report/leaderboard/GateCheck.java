package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.csbench.internal.check.Finding;
import org.csbench.internal.experiment.Draft;
import org.csbench.internal.experiment.Kinds;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tracker;
import org.csbench.internal.results.Combination;
import org.csbench.internal.results.Design;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.text.Words;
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

    private final Problem problem;
    private final String method;
    private final Suite suite;
    private final List<Scenario> scenarios;
    private final Map<Experiment, Gate> tests = new LinkedHashMap<>();
    private final double[] buffer = new double[(int) HORIZON];

    /** Sets up a test for each of some settings that the method takes. */
    GateCheck(Registry registry, Problem problem, String method, Suite suite, List<Draft> settings) {
        this.problem = problem;
        this.method = method;
        this.suite = suite;
        scenarios = suite.names().stream()
                .map(name -> problem.scenario(name, Path.of("")))
                .toList();
        Set<Design> known = new HashSet<>();
        for (Draft keys : settings) {
            Experiment test = keys.with("name", "gate").read(registry).experiment();
            Design design = test.designs().get(0);
            if (design.lack(problem.describe(method)).isEmpty() && known.add(design)) {
                tests.put(test, new Gate(suite));
            }
        }
    }

    /** Tests a method of the default problem under the settings of every track that it can enter. */
    public static Finding run(Registry registry, String method, double seconds) {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        Problem problem = registry.problems().get(0);
        List<Track> tracks = Track.bundled(registry).stream()
                .filter(track -> track.problem.equals(problem))
                .toList();
        MethodInfo info = problem.describe(method);
        Cost cost = problem.isAdded(method) ? MeasuredCost.of(tracks.get(0), HORIZON, registry, method) : info.cost();
        long horizon = HORIZON;
        while (horizon > SHORTEST_HORIZON && cost.seconds(horizon) > SECONDS_A_RUN) {
            horizon /= 10;
        }
        List<Draft> settings = new ArrayList<>();
        for (Track track : tracks) {
            Draft keys = track.keys(horizon).with("methods", track.baseline);
            boolean planned = info.has(Feature.NEEDS_PLAN) || (track.planned && info.has(Feature.PLAN));
            settings.addAll(
                    Gate.tests(planned ? keys.with("plan", horizon) : keys, tracks.get(0).suite, Design.USUAL_DELTA));
        }
        return new GateCheck(registry, problem, method, tracks.get(0).suite, settings)
                .until(() -> System.nanoTime() > end);
    }

    /** The runs of the test that has had the most. */
    int mostRuns() {
        return tests.values().stream().mapToInt(gate -> gate.whole.runs()).max().orElse(0);
    }

    Finding until(BooleanSupplier late) {
        int distributions = scenarios.size();
        for (int turn = 0; turn < Gate.MOST_RUNS && (turn == 0 || !late.getAsBoolean()); turn++) {
            for (Map.Entry<Experiment, Gate> test : tests.entrySet()) {
                Gate gate = test.getValue();
                if (turn < Gate.mostRuns(test.getKey()) && gate.isOpen(turn % distributions)) {
                    try {
                        gate.add(
                                turn % distributions,
                                weight(test.getKey(), turn % distributions, turn / distributions));
                    } catch (RuntimeException failure) {
                        return finding(
                                Finding.Outcome.FAIL,
                                "the method failed under " + words(test.getKey()) + ": " + failure.getMessage());
                    }
                    Optional<String> where = gate.failure();
                    if (where.isPresent()) {
                        return finding(
                                Finding.Outcome.FAIL,
                                "on " + where.get() + " it misses more often than delta allows, under "
                                        + words(test.getKey()) + "; shown in "
                                        + Words.count(gate.whole.runs(), "steered run"));
                    }
                }
            }
        }
        double worst = tests.values().stream()
                .mapToDouble(gate -> gate.whole.mean())
                .max()
                .orElse(0);
        String detail = Words.count(tests.size(), "test") + " of up to " + mostRuns() + " steered runs of "
                + tests.keySet().iterator().next().horizon() + " steps, on suite " + suite.version()
                + "; the chance of a miss is estimated at up to " + Numbers.fixed(worst, 2) + " delta";
        return mostRuns() < TELLING_RUNS
                ? finding(Finding.Outcome.WARN, detail + "; so few runs show little")
                : finding(Finding.Outcome.PASS, detail);
    }

    private double weight(Experiment test, int distribution, long seed) {
        Kind kind = Kinds.of(test);
        Combination cell = test.cell(test.cellIndex(distribution, 0, 0));
        try (Tracker tracker = kind.task(scenarios.get(distribution), seed, cell, buffer)
                .start(problem.canonical(method), cell.horizon())) {
            return kind.measure(tracker, test, cell)[0];
        }
    }

    private static String words(Experiment test) {
        return String.join(", ", test.designs().get(0).describe(Design.KEYS)).replace("δ =", "delta");
    }

    private static Finding finding(Finding.Outcome outcome, String detail) {
        return new Finding("gate", outcome, detail, List.of(), List.of());
    }
}
