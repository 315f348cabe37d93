package org.csbench.internal.problems.quantile;

import static org.csbench.internal.core.text.Guards.require;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Toy;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * The quantile of level p, of any distribution whose values are independent.
 *
 * @param every whether each percentile that is a multiple of 5, and the 1st and 99th, are asked for too, each at all of δ
 */
@AutoService(Testbed.class)
public record QuantileTestbed(double p, boolean every) implements Testbed {
    /** The median, until {@link #with} says otherwise. */
    public QuantileTestbed() {
        this(0.5, false);
    }

    @Override
    public String name() {
        return "quantile:" + (every ? "every" : Numbers.plain(p));
    }

    @Override
    public Testbed with(String argument) {
        if (argument.equals("every")) {
            return new QuantileTestbed(0.5, true);
        }
        double level = argument.matches("\\d*\\.?\\d+(e-?\\d+)?") ? Double.parseDouble(argument) : Double.NaN;
        require(
                level > 0 && level < 1,
                "write the problem as quantile:P, with P above 0 and below 1, as in quantile:0.95");
        return new QuantileTestbed(level, false);
    }

    @Override
    public Optional<String> promisedBy(MethodInfo method) {
        return method.has(Feature.EVERY_QUANTILE) ? Optional.of("every") : Optional.empty();
    }

    @Override
    public String memory() {
        return "O(√t)";
    }

    /** The first two put p on the edge of an atom, where both neighbours are quantiles. */
    @Override
    public List<Toy> toys() {
        return List.of(
                toy(0.5, 10, new double[][] {{-3, 0.5}, {5, 0.5}}),
                toy(0.75, 10, new double[][] {{-3, 0.75}, {5, 0.25}}),
                toy(0.3, 7, new double[][] {{0, 0.25}, {1e9, 0.625}, {2e9, 0.125}}),
                toy(p, 5, new double[][] {{1, 0.25}, {2, 0.25}, {3, 0.25}, {4, 0.25}}));
    }

    private static Toy toy(double level, int steps, double[][] weighed) {
        return Toy.of(Options.USUAL.withLevel(level), "p = " + level, steps, weighed);
    }

    @Override
    public Optional<Truth> truth(Toy law) {
        return Optional.of(new QuantileTarget(
                y -> law.mean(row -> row[0] <= y ? 1 : 0), law.options().level()));
    }

    @Override
    public Scenario scenario(String distribution, Catalogue catalogue, Function<String, Distribution> values) {
        Distribution law = values.apply(distribution);
        DoubleUnaryOperator cdf = law.cdf();
        if (cdf == null) {
            throw new IllegalArgumentException("distribution '" + distribution
                    + "' has no known quantile: its values must be independent and alike");
        }
        return new Scenario(catalogue, Options.USUAL, law, new QuantileTarget(cdf, p).least(), 0) {
            @Override
            public int load() {
                return targets(cdf).size();
            }

            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                return targets(cdf);
            }

            /** The score is F(q) − 1{y ≤ q}, with the atoms' own F, which ties move away from p. */
            @Override
            protected Optional<Steered> steer(long seed, Tilts.Course course) {
                double[][] atoms = SteeredAtoms.draw(law.stream(seed), 1);
                DoubleUnaryOperator own = Distribution.shareAtMost(
                        Stream.of(atoms).mapToDouble(y -> y[0]).toArray());
                double quantile = new QuantileTarget(own, p).least();
                double share = own.applyAsDouble(quantile);
                SteeredAtoms steered = new SteeredAtoms(atoms, y -> 1, course);
                return Optional.of(
                        steered.along(y -> share - (y[0] <= quantile ? 1 : 0)).towards(targets(own)));
            }
        };
    }

    private List<Truth> targets(DoubleUnaryOperator cdf) {
        DoubleStream others = IntStream.range(1, every ? 100 : 0)
                .filter(percent -> percent % 5 == 0 || percent == 1 || percent == 99)
                .mapToDouble(percent -> percent / 100.0);
        return DoubleStream.concat(DoubleStream.of(p), others)
                .distinct()
                .<Truth>mapToObj(level -> new QuantileTarget(cdf, level))
                .toList();
    }
}
