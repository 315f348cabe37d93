package org.csbench.internal.problems.policy;

import static org.csbench.internal.core.text.Guards.require;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Toy;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.LoggedBandit;
import org.csbench.spi.Feature;

/** A new policy's value. A method is told the log's greatest weight if it has one, unless the problem is {@code policy:unknown}. */
@AutoService(Testbed.class)
public record PolicyTestbed(boolean tellsMaxWeight) implements Testbed {
    public PolicyTestbed() {
        this(true);
    }

    @Override
    public String name() {
        return tellsMaxWeight ? "policy" : "policy:unknown";
    }

    @Override
    public Testbed with(String argument) {
        require(
                argument.isEmpty() || argument.equals("unknown"),
                "write the problem as policy, or as policy:unknown to tell no method the greatest weight");
        return new PolicyTestbed(argument.isEmpty());
    }

    /** A row is a reward and a weight. */
    @Override
    public List<Toy> toys() {
        List<Toy> toys = new ArrayList<>();
        for (Options told :
                tellsMaxWeight ? List.of(Options.USUAL.withMaxWeight(4), Options.USUAL) : List.of(Options.USUAL)) {
            String words = "a greatest weight of " + told.maxWeight();
            toys.add(Toy.of(told, words, 10, new double[][] {{0.9, 0.25, 0.8}, {0.1, 4, 0.2}}));
            toys.add(Toy.of(told, words, 10, new double[][] {{0, 1, 0.5}, {1, 1, 0.5}}));
            toys.add(Toy.of(told, words, 6, new double[][] {{1, 0, 0.5}, {0, 2, 0.2}, {1, 2, 0.3}}));
        }
        return toys;
    }

    @Override
    public Optional<Truth> truth(Toy law) {
        double value = law.mean(row -> row[0] * row[1]);
        return Math.abs(law.mean(row -> row[1]) - 1) < Truth.OfNumber.ROUNDING
                ? Optional.of(new Truth.OfNumber(t -> value, 0))
                : Optional.empty();
    }

    @Override
    public Scenario scenario(String distribution, Catalogue catalogue, Function<String, Distribution> values) {
        LoggedBandit law = LoggedBandit.parse(distribution);
        Options told = tellsMaxWeight ? Options.USUAL.withMaxWeight(law.maxWeight()) : Options.USUAL;
        return new Scenario(catalogue, told, law, law.value(), 0) {
            @Override
            public Optional<String> declines(String method) {
                return Double.isInfinite(options.maxWeight())
                                && methods.describe(method).has(Feature.NEEDS_MAX_WEIGHT)
                        ? Optional.of("needs the greatest weight")
                        : Optional.empty();
            }

            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                return List.of(new Truth.OfNumber(t -> law.value(), 0));
            }

            @Override
            protected Optional<Steered> steer(long seed, Tilts.Course course) {
                return PolicySteering.of(law.stream(seed), course);
            }
        };
    }
}
