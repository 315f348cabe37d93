package org.csbench.internal.core.estimands;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.ResolvedMethod;
import org.csbench.internal.core.Setup;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/**
 * The regions that sequences for one mean leave, by a union bound. {@code box} has one for each coordinate, at δ/d.
 * {@code facets}, our own, gives the coordinates half of δ, and splits the rest among the differences y_i − y_j and, except for
 * shares, the sums y_i + y_j. Two shares are one mean, with one sequence at δ.
 *
 * <p>The argument names any method of the same registry, as in {@code facets:lbup:3}, which is why these two are not services.
 */
record ScalarPolytope(String name, Catalogue means) implements VectorMethod {
    private static final String USUAL_SCALAR = "ladder";
    private static final int MOST_FACET_COORDINATES = 32;

    /** What the region has if its sequences do. */
    private static final List<Feature> INHERITED = List.of(
            Feature.NESTED,
            Feature.POPULATION,
            Feature.STATE,
            Feature.HISTORY,
            Feature.DRIFT,
            Feature.EXTERNAL,
            Feature.INVALID,
            Feature.PLAN,
            Feature.NEEDS_PLAN,
            Feature.RANDOMISED);

    private boolean hasPairs() {
        return name.equals("facets");
    }

    private ResolvedMethod scalar(Arguments arguments) {
        return means.choose(arguments.words().isEmpty() ? USUAL_SCALAR : String.join(",", arguments.words()));
    }

    /** The cost is that of a point with three coordinates. */
    @Override
    public MethodInfo describe(Arguments arguments) {
        MethodInfo scalar = scalar(arguments).info();
        int count = hasPairs() ? 9 : 3;
        Cost each = scalar.cost();
        return MethodInfo.of(
                        (hasPairs() ? "Facets" : "Box")
                                + (arguments.words().isEmpty() ? "" : "(" + scalar.label() + ")"),
                        "a sequence for each coordinate" + (hasPairs() ? ", difference and sum" : "") + "; " + name
                                + ":METHOD chooses it",
                        new Cost(count * each.nanos(), count * each.nanosPerPastStep(), count * each.nanosPerMove()))
                .withResolution(scalar.resolution())
                .with(INHERITED.stream().filter(scalar::has).toArray(Feature[]::new));
    }

    @Override
    public VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
        if (hasPairs() && dimension > MOST_FACET_COORDINATES) {
            throw new IllegalArgumentException("facets takes at most " + MOST_FACET_COORDINATES + " coordinates, not "
                    + dimension + ", since it has a sequence for each pair; use box");
        }
        boolean single = shares && dimension == 2;
        int coordinates = single ? 1 : dimension;
        int pairs = hasPairs() && !single ? dimension * (dimension - 1) / (shares ? 2 : 1) : 0;
        double half = pairs > 0 ? settings.delta() / 2 : settings.delta();
        Run run = new Run(new Setup(means.estimand(), scalar(arguments), Options.USUAL), settings, dimension);
        for (int i = 0; i < coordinates; i++) {
            run.add(i, 0, i, half / coordinates);
        }
        for (int i = 0; i < dimension && pairs > 0; i++) {
            for (int j = i + 1; j < dimension; j++) {
                run.add(i, -1, j, half / pairs);
                if (!shares) {
                    run.add(i, 1, j, half / pairs);
                }
            }
        }
        return run;
    }

    /** A sequence for y_first + sign·y_second. */
    private record Facet(int first, int sign, int second, MeanRows sequence) {}

    private static final class Run implements VectorEstimator {
        private final List<Facet> facets = new ArrayList<>();
        private final Setup scalar;
        private final Settings settings;
        private final int dimension;
        private final SplittableRandom seeds;

        Run(Setup scalar, Settings settings, int dimension) {
            this.scalar = scalar;
            this.settings = settings;
            this.dimension = dimension;
            seeds = new SplittableRandom(settings.seed());
        }

        void add(int first, int sign, int second, double delta) {
            Options options = Options.USUAL
                    .withDelta(delta)
                    .withRange(Math.min(0, sign), Math.max(1, 1 + sign))
                    .withSeed(seeds.nextLong());
            options = settings.population().isPresent()
                    ? options.withPopulation(settings.population().getAsLong())
                    : options;
            options = settings.plan().isPresent()
                    ? options.withPlan(settings.plan().getAsLong())
                    : options;
            facets.add(new Facet(
                    first, sign, second, (MeanRows) scalar.with(options).start()));
        }

        @Override
        public double[][] directions() {
            return facets.stream()
                    .map(facet -> {
                        double[] direction = ConvexSet.axis(dimension, facet.first());
                        direction[facet.second()] += facet.sign();
                        return direction;
                    })
                    .toArray(double[][]::new);
        }

        @Override
        public void observe(double[] row) {
            for (Facet facet : facets) {
                facet.sequence().observe(row[facet.first()] + facet.sign() * row[facet.second()]);
            }
        }

        @Override
        public double lower(int direction) {
            return facets.get(direction).sequence().lower();
        }

        @Override
        public double upper(int direction) {
            return facets.get(direction).sequence().upper();
        }

        @Override
        public void exchange(State state) {
            for (int i = 0; i < facets.size(); i++) {
                facets.get(i).sequence().exchange(state.within("facet" + i));
            }
        }

        @Override
        public void close() {
            facets.forEach(facet -> facet.sequence().close());
        }
    }
}
