package org.csbench.internal.problems.mean;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.csbench.Side;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Toy;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.Distribution;

/** The mean of values in [0,1]. The target is the average of the conditional means so far, or else a population's mean. */
@AutoService(Testbed.class)
public final class MeanTestbed implements Testbed {
    @Override
    public String name() {
        return Estimand.MEAN;
    }

    @Override
    public List<Toy> toys() {
        Options noTop = Options.USUAL.withSide(Side.LOWER).withRange(0, Double.POSITIVE_INFINITY);
        return List.of(
                Toy.of(Options.USUAL, "", 10, new double[][] {{0, 0.5}, {1, 0.5}}),
                Toy.of(Options.USUAL, "", 10, new double[][] {{0.05, 0.85}, {0.9, 0.15}}),
                Toy.of(Options.USUAL, "", 7, new double[][] {{0, 0.1}, {0.6, 0.4}, {1, 0.5}}),
                Toy.of(noTop, "a range with no top", 10, new double[][] {{0, 0.9}, {8, 0.1}}));
    }

    @Override
    public Optional<Truth> truth(Toy law) {
        double mean = law.mean(row -> row[0]);
        return Optional.of(new Truth.OfNumber(t -> mean, Truth.OfNumber.ROUNDING));
    }

    @Override
    public Scenario scenario(String distribution, Catalogue catalogue, Function<String, Distribution> values) {
        Distribution law = values.apply(distribution);
        Experiment.Origin origin =
                new Experiment.Origin(law.name(), law.label(), law.fingerprint(), law.mean(), law.deviation());
        return new Scenario(catalogue, Options.USUAL, law, origin) {
            @Override
            protected boolean takesPopulation() {
                return !law.drifts();
            }

            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                return design.population() > 0
                        ? fixed(stream.mean(design.population()), design)
                        : List.of(new Truth.OfNumber(law.averages(seed), 0));
            }

            @Override
            protected Optional<Steered> steer(long seed, long steeringSeed, Design design, long horizon) {
                if (law.drifts()) {
                    return Optional.of(DriftSteering.of(law, seed, steeringSeed, design, horizon));
                }
                Steering steering = new Steering(law.stream(seed), steeringSeed, design, horizon);
                return Optional.of(
                        new Steered(steering::stream, fixed(steering.mean, design), steering.tilts::likelihoodRatio));
            }
        };
    }

    /** A population's mean is a rounded sum, and so is the point that the interval ends as. */
    private static List<Truth> fixed(double mean, Design design) {
        return List.of(new Truth.OfNumber(t -> mean, design.population() > 0 ? Truth.OfNumber.ROUNDING : 0));
    }
}
