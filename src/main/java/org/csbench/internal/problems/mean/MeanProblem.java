package org.csbench.internal.problems.mean;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.csbench.Methods;
import org.csbench.internal.check.Soundness;
import org.csbench.internal.distributions.Distribution;
import org.csbench.internal.distributions.Distributions;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.results.Design;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.text.Digests;
import org.csbench.spi.MethodInfo;

/** The mean of values in [0,1], by the methods of the library and any that the user added. */
public record MeanProblem(Methods registered) implements Problem {
    @Override
    public String name() {
        return Experiment.MEAN;
    }

    @Override
    public List<String> methods() {
        return registered.variants();
    }

    @Override
    public String canonical(String method) {
        return registered.canonical(method);
    }

    @Override
    public MethodInfo describe(String method) {
        return registered.describe(method);
    }

    @Override
    public boolean isAdded(String method) {
        try {
            Methods.standard().describe(method);
            return false;
        } catch (IllegalArgumentException added) {
            return true;
        }
    }

    @Override
    public boolean isSound(String method) {
        return Soundness.faults(registered, method).isEmpty();
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        return new MeanScenario(registered, Distributions.parse(distribution, base));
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
            LongToDoubleFunction target = design.population() > 0 ? t -> census : law.averages();
            return task(seed, design, new MeanTracker.Truth(stream, target, t -> 1));
        }

        @Override
        public Task steered(long seed, Design design, long horizon, double[] buffer) {
            Steering steering = new Steering(law.stream(seed), hash(law.name(), seed, "steering"), design, horizon);
            return task(
                    seed,
                    design,
                    new MeanTracker.Truth(
                            new BufferedStream(steering::stream, buffer),
                            t -> steering.mean,
                            steering::likelihoodRatio));
        }

        private Task task(long seed, Design design, MeanTracker.Truth truth) {
            long ownSeed = hash(law.name(), seed);
            return (method, horizon) -> new MeanTracker(
                    methods.builder(method).seed(ownSeed), methods.describe(method), design, horizon, truth);
        }

        /** A seed whose random numbers are unrelated to the stream's. */
        private static long hash(Object... parts) {
            return HexFormat.fromHexDigitsToLong(Digests.of(List.of(parts)), 0, 16);
        }
    }
}
