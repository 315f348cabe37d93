package org.csbench.internal.core.estimands;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.math.engine.region.SharePortfolio;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.State;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/** The mean of rows of bounded numbers. Its targets are the coordinates, and its region answers for any other direction. */
public final class VectorRows extends RowSequence implements RegionSequence {
    private final boolean shares;
    private final Rescaling scale;
    private final VectorEstimator estimator;
    private final double[][] directions;
    private final Tally[] tallies;
    private final double[] unit;

    /** The problem. */
    @AutoService(Estimand.class)
    public static final class Vector implements Estimand {
        @Override
        public String name() {
            return "vector";
        }

        @Override
        public Class<VectorMethod> methodType() {
            return VectorMethod.class;
        }

        @Override
        public Stream<NamedMethod> derivedMethods(Methods registry) {
            Catalogue means = new Catalogue(registry, MEAN);
            return Stream.of(new ScalarPolytope("box", means), new ScalarPolytope("facets", means));
        }

        @Override
        public String usualMethod(Options options) {
            return options.population().isPresent() ? "facets" : "facets:stakes";
        }

        @Override
        public int width(Options options) {
            return options.dimension();
        }

        @Override
        public List<String> programWords(Options options) {
            return List.of(Integer.toString(options.dimension()), options.shares() ? "shares" : "points");
        }

        @Override
        public RowSequence start(Setup setup) {
            return new VectorRows(setup, setup.options());
        }
    }

    private VectorRows(Setup setup, Options options) {
        super(setup, "rows", "delta", "range", "population", "plan");
        shares = options.shares();
        scale = new Rescaling(options.range());
        unit = new double[width];
        tallies = Stream.generate(Tally::new).limit(width).toArray(Tally[]::new);
        estimator = start(VectorEstimator.class, options, (method, arguments) -> ((VectorMethod) method)
                .start(arguments, options, width, shares));
        directions = Stream.of(estimator.directions()).map(double[]::clone).toArray(double[][]::new);
        for (double[] direction : directions) {
            if (direction.length != width || !Arrays.stream(direction).allMatch(Double::isFinite)) {
                estimator.close();
                throw new IllegalStateException(setup.method().name() + " gave the direction "
                        + Arrays.toString(direction) + ", which is not " + width + " finite numbers");
            }
        }
    }

    @Override
    public void observe(double... row) {
        ScaledRegion.requireLength(row, width);
        observe(row, 0);
    }

    @Override
    public void observe(double[] rows, int at) {
        requireRoom(count());
        System.arraycopy(rows, at, unit, 0, width);
        convert(unit, 0);
        estimator.observe(unit);
        for (int j = 0; j < width; j++) {
            tallies[j].add(unit[j]);
        }
    }

    @Override
    protected void convert(double[] rows, int at) {
        String fault = ScaledRegion.toUnit(rows, at, width, scale, shares);
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
    }

    @Override
    public long count() {
        return tallies[0].count();
    }

    @Override
    public double[] mean() {
        return IntStream.range(0, width).mapToDouble(this::estimate).toArray();
    }

    @Override
    public Region region() {
        double[] lower = new double[directions.length];
        double[] upper = new double[directions.length];
        for (int i = 0; i < directions.length; i++) {
            lower[i] = estimator.lower(i);
            upper[i] = estimator.upper(i);
        }
        var curve = estimator instanceof SharePortfolio portfolio ? portfolio.wealth() : null;
        return new ScaledRegion(new ConvexSet(width, shares, directions, lower, upper, curve), scale);
    }

    @Override
    public int targets() {
        return width;
    }

    @Override
    public double estimate(int target) {
        return scale.fromUnit(tallies[target].mean());
    }

    @Override
    public Interval interval(int target) {
        return region().coordinate(target);
    }

    @Override
    public double estimate() {
        return estimate(0);
    }

    @Override
    public double lower() {
        return interval(0).lower();
    }

    @Override
    public double upper() {
        return interval(0).upper();
    }

    @Override
    public void exchange(State state) {
        for (int j = 0; j < width; j++) {
            tallies[j].exchange(state.within("coordinate" + j));
        }
        estimator.exchange(state.within("method"));
    }

    @Override
    public void close() {
        estimator.close();
    }
}
