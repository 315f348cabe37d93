package org.csbench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.distributions.Distribution;
import org.csbench.internal.distributions.Distributions;
import org.csbench.internal.experiment.ExperimentFile;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.experiment.Study;
import org.csbench.internal.experiment.Workload;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.kinds.FirstSteps;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;
import org.csbench.internal.text.BadInputException;
import org.csbench.spi.Feature;

/** Answers "how many observations will I need?" with a stopping experiment, whose horizon and seeds it chooses. */
public record Planner(Registry registry, double delta, BiConsumer<Workload, Consumer<Run>> executor) {
    /** Betting needs some five times the fixed-sample size, and a slow method or an unlucky run several times that. */
    private static final double HORIZON_OVER_FIXED = 60;

    private static final double MOST_FIXED = 5e6;

    /** The seeds are as many as keep a method to about this many fixed-sample sizes in all. */
    private static final double STEPS_BUDGET = 8e6;

    private static final int FEWEST_SEEDS = 20;
    private static final int MOST_SEEDS = 400;

    /** How long a method took, over the seeds. */
    public record Answer(String method, FirstSteps stops) {}

    /**
     * Simulates until the interval is narrower than a width, or without one until it excludes ½. A method that can use a plan
     * is tried again with its first median as the plan.
     */
    public List<Answer> simulate(String distribution, OptionalDouble width, List<String> methods) {
        Distribution source = Distributions.parse(distribution, Path.of(""));
        double deviation = Math.sqrt(StatUtils.variance(DoubleStream.generate(source.stream(0))
                .limit(Math.min(source.length(), 200_000))
                .toArray()));
        double radius = width.orElse(2 * Math.abs(source.mean() - 0.5)) / 2;
        // The second term is what a stream with no variance needs.
        double fixed = Math.log(2 / delta) * (Math.pow(deviation / radius, 2) + 1 / radius);
        if (!(fixed <= MOST_FIXED)) {
            throw new BadInputException(
                    "this needs more than " + Numbers.grouped((long) MOST_FIXED)
                            + " observations, too many to simulate; halving a width or a difference needs a little over four times as many");
        }
        int seeds = (int) Math.max(FEWEST_SEEDS, Math.min(MOST_SEEDS, STEPS_BUDGET / fixed));
        Map<String, List<?>> keys = new HashMap<>(Map.of(
                "name",
                List.of("plan"),
                "kind",
                List.of("stopping"),
                "delta",
                List.of(delta),
                "horizon",
                List.of(Math.min(source.length(), (long) (HORIZON_OVER_FIXED * fixed))),
                "seeds",
                List.of("0.." + (seeds - 1)),
                "distributions",
                List.of(distribution),
                "methods",
                methods,
                width.isPresent() ? "stop-width" : "stop-excludes",
                List.of(width.orElse(0.5))));
        List<Answer> answers = new ArrayList<>(run(keys));
        for (Answer first : List.copyOf(answers)) {
            double median = first.stops().percentile(50);
            if (registry.methods().describe(first.method()).has(Feature.PLAN) && median > 0) {
                long plan = (long) Double.parseDouble(Numbers.rounded(median, 1));
                keys.putAll(Map.of("methods", List.of(first.method()), "plan", List.of(plan)));
                answers.add(new Answer(
                        first.method() + " --plan " + plan, run(keys).get(0).stops()));
            }
        }
        answers.sort(Comparator.comparingDouble(answer -> answer.stops().percentile(50)));
        return answers;
    }

    private List<Answer> run(Map<String, List<?>> keys) {
        Study study = ExperimentFile.of("plan", keys, registry);
        Experiment experiment = study.experiment();
        Map<String, FirstSteps> stops = new LinkedHashMap<>();
        experiment.methodNames().forEach(method -> stops.put(method, new FirstSteps()));
        executor.accept(new Workload(study, registry.methods(), run -> true, run -> false), run -> {
            String method =
                    experiment.cell(experiment.cellOf(run.number())).method().name();
            if (run.hasFailed()) {
                throw new IllegalStateException(method + " failed: " + run.failure());
            }
            synchronized (stops) {
                Objects.requireNonNull(stops.get(method))
                        .add((long) run.numbers().get());
            }
        });
        return stops.entrySet().stream()
                .map(entry -> new Answer(entry.getKey(), entry.getValue()))
                .toList();
    }
}
