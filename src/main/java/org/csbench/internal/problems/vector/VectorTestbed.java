package org.csbench.internal.problems.vector;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Toy;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.VectorLaw;

/** The mean of categories, shares or points of a cube. */
@AutoService(Testbed.class)
public final class VectorTestbed implements Testbed {
    /** A size takes some 20,000 evaluations of UP's wealth, so an experiment allows it a thousandth of a command's additions. */
    private static final double MOST_UP_ADDITIONS = 1e6;

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String memory() {
        return "O(log t)";
    }

    @Override
    public boolean hasEndpoints() {
        return false;
    }

    @Override
    public List<Toy> toys() {
        return List.of(
                toy(true, 6, new double[][] {{1, 0, 0, 0.5}, {0, 1, 0, 0.3}, {0, 0, 1, 0.2}}),
                toy(true, 9, new double[][] {{0.9, 0.1, 0.7}, {0, 1, 0.3}}),
                toy(false, 9, new double[][] {{0, 0, 0.5}, {1, 1, 0.5}}),
                toy(false, 6, new double[][] {{1, 0, 0.5, 0.2}, {0, 1, 0.5, 0.4}, {0, 0, 1, 0.4}}));
    }

    private static Toy toy(boolean shares, int steps, double[][] weighed) {
        int width = weighed[0].length - 1;
        return Toy.of(
                Options.USUAL.withRows(width, shares), width + (shares ? " shares" : " coordinates"), steps, weighed);
    }

    @Override
    public Optional<Truth> truth(Toy law) {
        double[] mean = new double[law.options().dimension()];
        Arrays.setAll(mean, j -> law.mean(row -> row[j]));
        return Optional.of(new VectorTruth(mean));
    }

    @Override
    public Scenario scenario(String distribution, Catalogue catalogue, Function<String, Distribution> values) {
        VectorLaw law = VectorLaw.parse(distribution);
        Options rows = Options.USUAL.withRows(law.width(), law.form() != VectorLaw.Form.POINT);
        return new Scenario(catalogue, rows, law, law.mean()[0], 0) {
            @Override
            protected boolean takesPopulation() {
                return true;
            }

            @Override
            public Optional<String> declines(String method) {
                try {
                    methods.setup(method, options.withPlan(10)).start().close();
                    return Optional.empty();
                } catch (IllegalArgumentException declined) {
                    return Optional.of("declines " + law.name() + ": " + declined.getMessage());
                }
            }

            /** Step t of UP adds d numbers to each of C(t + d − 1, d − 1) terms. */
            @Override
            public long reach(String method) {
                int d = law.width();
                LongPredicate affordable =
                        t -> d * CombinatoricsUtils.binomialCoefficientDouble((int) t + d, d) <= MOST_UP_ADDITIONS;
                return method.equals("up") && law.form() == VectorLaw.Form.SHARES
                        ? LongStream.iterate(1, affordable, t -> t + 1).count()
                        : Long.MAX_VALUE;
            }

            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                long items = design.population();
                return List.of(new VectorTruth(items > 0 ? meanOf(law, seed, items) : law.mean()));
            }

            @Override
            protected Optional<Steered> steer(long seed, Tilts.Course course) {
                return course.design().population() > 0
                        ? Optional.empty()
                        : Optional.of(VectorSteering.of(law, seed, course));
            }
        };
    }

    private static double[] meanOf(VectorLaw law, long seed, long rows) {
        DoubleSupplier numbers = law.stream(seed);
        List<Tally> tallies = Stream.generate(Tally::new).limit(law.width()).toList();
        for (long row = 0; row < rows; row++) {
            tallies.forEach(tally -> tally.add(numbers.getAsDouble()));
        }
        return tallies.stream().mapToDouble(Tally::mean).toArray();
    }
}
