package org.csbench.internal.harness.leaderboard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.kinds.gate.Wager;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Numbers;
import org.csbench.spi.Cost;

/**
 * The bets that a method must survive to be ranked: one against it on a whole suite, and one on each family, since a
 * fault on one kind of data is lost in the mean over all.
 */
final class Gate {
    /** An interval that is a few percent too narrow misses many times too often here, and hardly more at 0.05. */
    static final double TINY_DELTA = 1e-8;

    static final String FAILS = "fails coverage";
    static final String RUNS_FAILED = "runs failed";
    static final int MOST_RUNS = 8_000;
    static final int MOST_RUNS_AT_TINY_DELTA = 2_000;

    /** However slow a method is, it gets this many runs of up to 10,000 steps, and in proportion fewer of longer ones, down to the next. */
    private static final int FEWEST_RUNS = 500;

    private static final int FEWEST_LONG_RUNS = 30;

    private static final double SECONDS_TO_START = 1e-4;

    /**
     * How a method did in one test.
     *
     * @param chance its estimated chance of a miss
     * @param objection why it may not be ranked, or the empty text
     */
    record Ruling(int runs, double chance, String objection) {}

    final Wager whole = new Wager();
    private final Suite suite;
    private final Map<String, Wager> byFamily = new LinkedHashMap<>();
    private final double[] sums;

    Gate(Suite suite) {
        this.suite = suite;
        sums = new double[suite.members().size()];
    }

    /** The keys of a test, at each δ. The scored experiment gives the rest. */
    static List<Draft> tests(Draft scored, Suite suite, double delta) {
        Draft keys = scored.without(key -> key.startsWith("stop"))
                .with("kind", "gate")
                .with("seeds", 0)
                .with("distributions", suite.names());
        return DoubleStream.of(delta, TINY_DELTA)
                .distinct()
                .mapToObj(each -> keys.with("delta", each))
                .toList();
    }

    static int mostRuns(Design design) {
        return design.delta() == TINY_DELTA ? MOST_RUNS_AT_TINY_DELTA : MOST_RUNS;
    }

    /**
     * The runs that fit a time: the suite's size times a power of two, so that few experiments serve all methods. A steered
     * run lasts about a third of the horizon.
     */
    static int runs(Experiment test, Cost cost, boolean wholeStream, double seconds) {
        double each = cost.seconds(wholeStream ? test.horizon() : test.horizon() / 3) + SECONDS_TO_START;
        double fewest = FEWEST_RUNS * Math.min(1, 1e4 / (double) test.horizon());
        int size = test.distributions().size();
        double rounds = Math.max(fewest, Math.min(mostRuns(test.design()), seconds / each)) / size;
        return Math.max(Math.min(size, FEWEST_LONG_RUNS), (int) Math.scalb((double) size, Math.getExponent(rounds)));
    }

    void add(int distribution, double z) {
        whole.add(z);
        wager(distribution).add(z);
        sums[distribution] += z;
    }

    /** The distribution whose runs have counted most against the method. */
    int worst() {
        return ArrayUtils.indexOf(sums, StatUtils.max(sums));
    }

    private Wager wager(int distribution) {
        return byFamily.computeIfAbsent(suite.members().get(distribution).family(), family -> new Wager());
    }

    /** Whether more runs on a distribution could still tell anything. */
    boolean isOpen(int distribution) {
        return !whole.isLost() || !wager(distribution).isLost();
    }

    /** Where a bet against the method has been won, if one has. */
    Optional<String> failure() {
        Stream<String> families = byFamily.entrySet().stream()
                .filter(bet -> bet.getValue().isWon())
                .map(Map.Entry::getKey);
        return whole.isWon() ? Optional.of("the whole suite") : families.findFirst();
    }

    /** Each seed goes round all the distributions, so that the bet on the whole suite sees them evenly. */
    static Map<String, Ruling> judge(Experiment test, RunLog log, Suite suite) {
        Map<String, Ruling> verdicts = new HashMap<>();
        int distributions = test.distributions().size();
        int turns = distributions * test.seeds().size();
        for (int method = 0; method < test.methods().size(); method++) {
            Gate gate = new Gate(suite);
            for (int turn = 0; turn < turns; turn++) {
                int distribution = turn % distributions;
                log.get(test.run(test.cellIndex(distribution, 0, method), turn / distributions))
                        .filter(run -> !run.hasFailed())
                        .ifPresent(run -> gate.add(distribution, run.values()[0]));
            }
            int runs = gate.whole.runs();
            String unfinished = runs < turns ? RUNS_FAILED : "";
            double chance = Numbers.round(gate.whole.mean() * test.design().delta(), 5);
            verdicts.put(
                    test.methodNames().get(method),
                    new Ruling(runs, chance, gate.failure().isPresent() ? FAILS : unfinished));
        }
        return verdicts;
    }
}
