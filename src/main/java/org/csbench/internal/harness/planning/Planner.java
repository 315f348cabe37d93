package org.csbench.internal.harness.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.kinds.FirstSteps;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Feature;

/** Answers "how many observations will I need?" with a stopping experiment, whose horizon and seeds it chooses. */
public record Planner(Registry registry, double delta, Workload.Executor executor) {
    /** Betting needs some five times the fixed-sample size, and a slow method or an unlucky run several times that. */
    private static final double HORIZON_OVER_FIXED = 60;

    private static final double MOST_FIXED = 5e6;

    /** The seeds are as many as keep a method to about this many fixed-sample sizes in all. */
    private static final double STEPS_BUDGET = 8e6;

    /** The values from which the variance is taken. */
    private static final int PILOT = 200_000;

    private static final int FEWEST_SEEDS = 20;
    private static final int MOST_SEEDS = 400;

    /** How long a method took, over the seeds. */
    public record Answer(String method, FirstSteps stops) {}

    /**
     * Simulates until the interval is narrower than a width, or without one until it excludes ½. A method that can use a plan
     * is tried again with its first median as the plan.
     */
    public List<Answer> simulate(String distribution, OptionalDouble width, List<String> methods) {
        Problem mean = registry.problems().get(0);
        Distribution source =
                Distributions.parse(distribution, Path.of(""), mean.generators().ofLength(PILOT));
        DoubleStream pilot = DoubleStream.generate(source.stream(0)).limit(Math.min(source.length(), PILOT));
        double deviation = Math.sqrt(StatUtils.variance(pilot.toArray()));
        double radius = width.orElse(2 * Math.abs(source.mean() - 0.5)) / 2;
        // The second term is what a stream with no variance needs.
        double fixed = Math.log(2 / delta) * (Math.pow(deviation / radius, 2) + 1 / radius);
        if (!(fixed <= MOST_FIXED)) {
            throw new BadInputException(
                    "this needs more than " + Numbers.grouped((long) MOST_FIXED)
                            + " observations, too many to simulate; halving a width or a difference needs a little over four times as many");
        }
        int seeds = (int) Math.max(FEWEST_SEEDS, Math.min(MOST_SEEDS, STEPS_BUDGET / fixed));
        Draft keys = new Draft("plan")
                .with("name", "plan")
                .with("kind", "stopping")
                .with("delta", delta)
                .with("horizon", Math.min(source.length(), (long) (HORIZON_OVER_FIXED * fixed)))
                .with("seeds", "0.." + (seeds - 1))
                .with("distributions", distribution)
                .with("methods", methods)
                .with(width.isPresent() ? "stop-width" : "stop-excludes", width.orElse(0.5));
        List<Answer> answers = new ArrayList<>(run(keys));
        for (Answer first : List.copyOf(answers)) {
            double median = first.stops().percentile(50);
            if (mean.describe(first.method()).has(Feature.PLAN) && median > 0) {
                long plan = (long) Numbers.round(median, 1);
                Draft told = keys.with("methods", first.method()).with("plan", plan);
                answers.add(new Answer(
                        first.method() + " --plan " + plan, run(told).get(0).stops()));
            }
        }
        answers.sort(Comparator.comparingDouble(answer -> answer.stops().percentile(50)));
        return answers;
    }

    private List<Answer> run(Draft keys) {
        Study study = keys.read(registry);
        List<Answer> answers = study.experiment().methodNames().stream()
                .map(method -> new Answer(method, new FirstSteps()))
                .toList();
        executor.execute(new Workload(study, registry, run -> true, run -> false), run -> {
            Answer answer = answers.get(run.number() % answers.size());
            if (run.hasFailed()) {
                throw new IllegalStateException(answer.method() + " failed: " + run.failure());
            }
            synchronized (answer) {
                answer.stops().add((long) run.values()[0]);
            }
        });
        return answers;
    }
}
