package org.csbench.internal.problems.policy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.RowChecks;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.CatalogueProblem;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.laws.LoggedBandit;
import org.csbench.spi.Feature;

/** A new policy's value. A method is told the log's greatest weight if it has one, unless the problem is {@code policy:unknown}. */
public final class PolicyProblem extends CatalogueProblem {
    private static final String UNKNOWN = "unknown";

    private final boolean tellsMaxWeight;

    public PolicyProblem(Methods registered) {
        this(registered, true);
    }

    private PolicyProblem(Methods registered, boolean tellsMaxWeight) {
        super(registered, "policy");
        this.tellsMaxWeight = tellsMaxWeight;
    }

    @Override
    public String name() {
        return tellsMaxWeight ? "policy" : "policy:" + UNKNOWN;
    }

    @Override
    public Problem with(String argument) {
        if (!argument.isEmpty() && !argument.equals(UNKNOWN)) {
            throw new IllegalArgumentException(
                    "write the problem as policy, or as policy:unknown to tell no method the greatest weight");
        }
        return new PolicyProblem(registered, argument.isEmpty());
    }

    @Override
    public boolean check(String method, Consumer<Finding> report) {
        List<RowChecks.Toy> toys = new ArrayList<>();
        for (double told : describe(method).has(Feature.NEEDS_MAX_WEIGHT)
                ? List.of(4.0)
                : List.of(4.0, Double.POSITIVE_INFINITY)) {
            toys.add(toy(method, told, List.of(0.5, 0.5), 10, new double[][] {{0, 1}, {1, 1}}));
            toys.add(toy(method, told, List.of(0.8, 0.2), 10, new double[][] {{0.9, 0.25}, {0.1, 4}}));
            toys.add(toy(method, told, List.of(0.5, 0.2, 0.3), 6, new double[][] {{1, 0}, {0, 2}, {1, 2}}));
        }
        return RowChecks.check(describe(method), toys, report);
    }

    private RowChecks.Toy toy(String method, double maxWeight, List<Double> chances, int steps, double[][] rows) {
        double value = IntStream.range(0, rows.length)
                .mapToDouble(i -> chances.get(i) * rows[i][0] * rows[i][1])
                .sum();
        PolicySequence.Builder builder =
                PolicySequence.builder(registered, method).maxWeight(maxWeight).seed(0);
        return new RowChecks.Toy(
                "the rewards and weights " + Arrays.deepToString(rows) + " with the chances " + chances,
                List.of(rows),
                chances,
                steps,
                (delta, log) -> builder
                        .delta(delta)
                        .intervals(
                                log.stream().mapToDouble(row -> row[0]).toArray(),
                                log.stream().mapToDouble(row -> row[1]).toArray())
                        .stream()
                        .map(List::of)
                        .toList(),
                answer -> answer.get(0).contains(value));
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        LoggedBandit law = LoggedBandit.parse(distribution);
        return new Log(law, tellsMaxWeight ? law.maxWeight() : Double.POSITIVE_INFINITY);
    }

    private final class Log implements Scenario {
        private final LoggedBandit law;
        private final double maxWeight;

        Log(LoggedBandit law, double maxWeight) {
            this.law = law;
            this.maxWeight = maxWeight;
        }

        @Override
        public Experiment.Origin origin() {
            return new Experiment.Origin(law.name(), law.label(), law.name(), law.value(), 0);
        }

        @Override
        public Optional<String> declines(String method) {
            return Double.isInfinite(maxWeight) && describe(method).has(Feature.NEEDS_MAX_WEIGHT)
                    ? Optional.of("needs the greatest weight")
                    : Optional.empty();
        }

        @Override
        public Task task(long seed, Design design, double[] buffer) {
            return task(
                    seed,
                    design,
                    new PolicyTracker.Truth(
                            new BufferedStream(() -> law.stream(seed), 2, buffer), law.value(), t -> 1));
        }

        @Override
        public Task steered(long seed, Design design, long horizon, double[] buffer) {
            return PolicySteering.of(law.stream(seed), hash(law.name(), seed, "steering"), design, horizon, buffer)
                    .map(truth -> task(seed, design, truth))
                    .orElseGet(() -> task(seed, design, buffer));
        }

        private Task task(long seed, Design design, PolicyTracker.Truth truth) {
            return (method, horizon) -> new PolicyTracker(
                    PolicySequence.builder(registered, method)
                            .delta(design.delta())
                            .side(design.side())
                            .maxWeight(maxWeight)
                            .seed(hash(law.name(), seed)),
                    describe(method),
                    design,
                    horizon,
                    truth);
        }
    }
}
