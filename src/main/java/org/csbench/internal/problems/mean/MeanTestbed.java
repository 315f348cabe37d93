package org.csbench.internal.problems.mean;

import com.google.auto.service.AutoService;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.csbench.Side;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Tilts;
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
        return new Scenario(catalogue, Options.USUAL, law, law.mean(), law.deviation()) {
            @Override
            protected boolean takesPopulation() {
                return !law.drifts() && !law.changesSpread();
            }

            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                if (design.population() == 0) {
                    return List.of(new Truth.OfNumber(law.averages(seed), 0));
                }
                DoubleSummaryStatistics all = new DoubleSummaryStatistics();
                stream.read(design.population(), all);
                return fixed(Math.max(all.getMin(), Math.min(all.getMax(), all.getAverage())), design.population());
            }

            @Override
            protected Optional<Steered> steer(long seed, Tilts.Course course) {
                return Optional.of(
                        law.drifts()
                                ? DriftSteering.of(law, seed, course)
                                : new Steering(law.stream(seed), course).steered());
            }
        };
    }

    /** A population's mean is a rounded sum, and so is the point that the interval ends as. */
    static List<Truth> fixed(double mean, long population) {
        return List.of(new Truth.OfNumber(t -> mean, population > 0 ? Truth.OfNumber.ROUNDING : 0));
    }
}
