package org.csbench.internal.problems.vector;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Testbed;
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
        return Optional.of(new VectorTruth(IntStream.range(0, law.options().dimension())
                .mapToDouble(j -> law.mean(row -> row[j]))
                .toArray()));
    }

    @Override
    public Scenario scenario(String distribution, Catalogue methods, Function<String, Distribution> values) {
        return new Rows(methods, VectorLaw.parse(distribution));
    }

    private static final class Rows extends Scenario {
        private final VectorLaw law;

        Rows(Catalogue methods, VectorLaw law) {
            super(
                    methods,
                    Options.USUAL.withRows(law.width(), law.form != VectorLaw.Form.POINT),
                    law,
                    new Experiment.Origin(law.name(), law.label, law.name(), law.mean()[0], 0));
            this.law = law;
        }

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
            return method.equals("up") && law.form == VectorLaw.Form.SHARES
                    ? LongStream.iterate(1, t -> t + 1)
                            .takeWhile(t -> d * CombinatoricsUtils.binomialCoefficientDouble((int) t + d, d)
                                    <= MOST_UP_ADDITIONS)
                            .count()
                    : Long.MAX_VALUE;
        }

        @Override
        protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
            return List.of(new VectorTruth(
                    design.population() > 0 ? meanOf(law.stream(seed), design.population()) : law.mean()));
        }

        private double[] meanOf(DoubleSupplier numbers, long rows) {
            List<Tally> tallies = Stream.generate(Tally::new).limit(law.width()).toList();
            for (long row = 0; row < rows; row++) {
                tallies.forEach(tally -> tally.add(numbers.getAsDouble()));
            }
            return tallies.stream().mapToDouble(Tally::mean).toArray();
        }

        @Override
        protected Optional<Steered> steer(long seed, long steeringSeed, Design design, long horizon) {
            if (design.population() > 0) {
                return Optional.empty();
            }
            VectorSteering steering = new VectorSteering(law, seed, steeringSeed, design, horizon);
            return Optional.of(
                    new Steered(steering::stream, List.of(new VectorTruth(steering.mean)), steering::likelihoodRatio));
        }
    }
}
