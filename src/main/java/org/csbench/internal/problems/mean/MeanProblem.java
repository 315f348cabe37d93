package org.csbench.internal.problems.mean;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import org.csbench.Methods;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.external.Generators;
import org.csbench.internal.external.ReportedTime;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.CatalogueProblem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** The mean of values in [0,1], by the methods of the library and any that the user added. */
public final class MeanProblem extends CatalogueProblem {
    /** What a generator is asked for at a time where no experiment gives a length, as in the gate of a check. */
    private static final long USUAL_HORIZON = 10_000;

    private final Generators generators;

    public MeanProblem(Methods registered) {
        this(registered, Generators.NONE);
    }

    public MeanProblem(Methods registered, Generators generators) {
        super(registered, Estimand.MEAN);
        this.generators = generators;
    }

    @Override
    public String name() {
        return Experiment.MEAN;
    }

    @Override
    public boolean check(String method, Consumer<Finding> report) {
        MethodInfo info = describe(method);
        boolean timesItself = info.has(Feature.WHOLE_STREAM) && info.has(Feature.EXTERNAL);
        return Soundness.check(registered, method, timesItself ? ReportedTime::nanos : System::nanoTime, report);
    }

    @Override
    public boolean isSound(String method) {
        return Soundness.faults(registered, method).isEmpty();
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        return scenario(distribution, base, USUAL_HORIZON);
    }

    @Override
    public Scenario scenario(String distribution, Path base, long horizon) {
        return new MeanScenario(registered, Distributions.parse(distribution, base, generators.ofLength(horizon)));
    }

    /** The target is the average of the conditional means so far, or else a population's mean. */
    private record MeanScenario(Methods methods, Distribution law) implements Scenario {
        @Override
        public Experiment.Origin origin() {
            return new Experiment.Origin(law.name(), law.label(), law.fingerprint(), law.mean(), law.deviation());
        }

        @Override
        public Optional<String> lack(Design design, long steps) {
            long needed = Math.max(steps, design.population());
            if (law.length() < needed) {
                return Optional.of("has " + law.length() + " values, but the experiment needs " + needed);
            }
            return design.population() > 0 && law.drifts()
                    ? Optional.of("drifts, but a population is drawn in random order")
                    : Optional.empty();
        }

        @Override
        public Task task(long seed, Design design, double[] buffer) {
            BufferedStream stream = new BufferedStream(() -> law.stream(seed), buffer);
            double census = design.population() > 0 ? stream.mean(design.population()) : Double.NaN;
            LongToDoubleFunction target = design.population() > 0 ? t -> census : law.averages(seed);
            return task(seed, design, new MeanTracker.Truth(stream, target, t -> 1));
        }

        @Override
        public Task steered(long seed, Design design, long horizon, double[] buffer) {
            long ownSeed = hash(law.name(), seed, "steering");
            if (law.drifts()) {
                return task(seed, design, DriftSteering.of(law, seed, ownSeed, design, horizon, buffer));
            }
            Steering steering = new Steering(law.stream(seed), ownSeed, design, horizon);
            return task(
                    seed,
                    design,
                    new MeanTracker.Truth(
                            new BufferedStream(steering::stream, buffer),
                            t -> steering.mean,
                            steering.tilts::likelihoodRatio));
        }

        private Task task(long seed, Design design, MeanTracker.Truth truth) {
            long ownSeed = hash(law.name(), seed);
            return (method, horizon) -> new MeanTracker(
                    design.apply(methods.builder(method).seed(ownSeed)),
                    methods.describe(method),
                    design,
                    horizon,
                    truth);
        }
    }
}
