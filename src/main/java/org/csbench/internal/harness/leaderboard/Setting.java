package org.csbench.internal.harness.leaderboard;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;

/**
 * One setting under which a method's coverage is tried.
 *
 * @param drifts whether the method must also cover a mean that moves
 */
record Setting(Problem problem, Design design, long horizon, boolean drifts) {
    /** The same with a shorter stream, to which any plan or population is cut. */
    Setting cutTo(long steps) {
        Design cut =
                design.withPopulation(design.population() * steps / horizon).withPlan(Math.min(design.plan(), steps));
        return steps >= horizon ? this : new Setting(problem, cut, steps, drifts);
    }

    Setting with(Design other) {
        return new Setting(problem, other, other.plan() > 0 ? other.plan() : horizon, drifts);
    }

    Setting with(Problem other) {
        return new Setting(other, design, horizon, drifts);
    }

    /** An experiment that makes some of its runs again, as the indented lines of a file. */
    String experiment(String kind, String method, String distribution, int runs) {
        return Stream.of(
                        "name: fault",
                        "kind: " + kind,
                        "problem: \"" + problem.name() + "\"",
                        "methods: [\"" + method + "\"]",
                        "distributions: [\"" + distribution + "\"]",
                        "delta: " + design.text("delta"),
                        design.side() == Side.BOTH ? "" : "side: " + Node.word(design.side()),
                        design.plan() == 0 ? "" : "plan: " + design.plan(),
                        design.population() == 0 ? "" : "population: " + design.population(),
                        "horizon: " + horizon,
                        "seeds: \"0.." + (runs - 1) + "\"")
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n      ", "; 'csbench run' shows it again, on this file:\n      ", ""));
    }

    @Override
    public String toString() {
        return (problem.isMean() ? "" : problem.name() + ", ")
                + (drifts ? "drift, " : "")
                + String.join(", ", design.describe(Design.KEYS)).replace("δ =", "delta");
    }
}
