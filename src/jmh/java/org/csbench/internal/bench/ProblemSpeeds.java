package org.csbench.internal.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.ListStatistics;

/** The cost of a step for drift, quantiles, policies and vectors, beside FastUP's for a mean. */
final class ProblemSpeeds {
    private static final int STEPS = 100_000;

    /** A problem, the distribution that it is timed on, and which of its methods are. */
    private record Trial(String problem, String distribution, Predicate<MethodInfo> wanted) {}

    private static final List<Trial> TRIALS = List.of(
            new Trial("mean", "beta:1,3", method -> method.has(Feature.DRIFT)),
            new Trial("quantile:0.5", "beta:1,3", method -> true),
            new Trial("policy", "bandit:9,1,beta:1,3+1,1,beta:2,2", method -> true),
            new Trial("vector", "categorical:5:3:2", method -> true));

    private ProblemSpeeds() {}

    static List<Block> table(Jmh jmh) throws RunnerException {
        Registry registry = new Registry(Methods.standard(), "");
        double baseline = measure(jmh, TRIALS.get(0), "fast-up").getMean();
        List<List<Block.Entry>> rows = new ArrayList<>();
        for (Trial trial : TRIALS) {
            Problem problem = registry.problem(new Node.Scalar("problem", 0, trial.problem));
            for (String method : problem.methods()) {
                if (trial.wanted.test(problem.describe(method))) {
                    ListStatistics nanos = measure(jmh, trial, method);
                    rows.add(Stream.of(
                                    trial.problem,
                                    method,
                                    BenchReport.spread(nanos.getMean(), nanos.getStandardDeviation()),
                                    Numbers.fixed(nanos.getMean() / baseline, 2))
                            .map(Block.Entry::of)
                            .toList());
                }
            }
        }
        return List.of(
                new Block.Paragraph(
                        "Mean cost of a step over 100,000 steps for other targets, in ns, and as a multiple of the "
                                + Math.round(baseline) + " ns that fast-up takes for a mean:"),
                new Block.Table(List.of("problem", "method", "cost", "× fast-up"), 2, rows),
                new Block.Paragraph(
                        "Mean cost of a step of facets over 10,000 steps, in ns, and as a multiple of its sequences, run in step or each alone:"),
                facets(jmh));
    }

    private static Block facets(Jmh jmh) throws RunnerException {
        Map<Integer, Map<String, Double>> nanos = new TreeMap<>();
        for (RunResult run : jmh.run(FacetsBenchmark.class, new Jmh.Pace(2000, 3, 500), options -> options)) {
            nanos.computeIfAbsent(Integer.valueOf(run.getParams().getParam("columns")), columns -> new HashMap<>())
                    .put(
                            run.getPrimaryResult().getLabel(),
                            run.getPrimaryResult().getScore() / FacetsBenchmark.STEPS);
        }
        List<List<Block.Entry>> rows = new ArrayList<>();
        nanos.forEach((columns, costs) -> {
            double own = costs.getOrDefault("together", Double.NaN);
            Stream<String> ratios = Stream.of("inStep", "alone")
                    .map(other -> Numbers.fixed(own / costs.getOrDefault(other, Double.NaN), 2));
            rows.add(Stream.concat(Stream.of(columns.toString(), Numbers.fixed(own, 0)), ratios)
                    .map(Block.Entry::of)
                    .toList());
        });
        return new Block.Table(List.of("columns", "facets", "× in step", "× alone"), 0, rows);
    }

    private static ListStatistics measure(Jmh jmh, Trial trial, String method) throws RunnerException {
        RunResult run = jmh.run(ProblemBenchmark.class, new Jmh.Pace(1500, 2, 250), options -> options.param(
                                "problem", trial.problem)
                        .param("method", method)
                        .param("distribution", trial.distribution)
                        .param("steps", Integer.toString(STEPS)))
                .get(0);
        return Jmh.perStep(run, "nanos", STEPS);
    }
}
