package org.csbench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.math.engine.region.SharePortfolio;
import org.csbench.internal.math.engine.region.WholeRows;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Feature;
import org.csbench.spi.State;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;
import org.jspecify.annotations.Nullable;

/**
 * Regions for the mean of rows of bounded numbers, which hold at all steps at once with probability at least 1 − δ.
 *
 * <pre>{@code
 * RegionSequence votes = RegionSequence.builder("facets", 3).shares().build();
 * votes.observe(0, 1, 0);
 * Interval lead = votes.region().difference(1, 0);
 * }</pre>
 *
 * <p>Reading never changes a later result. A sequence is not thread-safe.
 */
public final class RegionSequence implements AutoCloseable {
    private static final int MOST_COORDINATES = 100;

    private final Builder builder;
    private final Rescaling scale;
    private final VectorEstimator estimator;
    private final double[][] directions;
    private final Tally[] tallies;
    private final double[] unit;

    private RegionSequence(Builder builder) {
        this.builder = builder;
        scale = new Rescaling(builder.options.range);
        unit = new double[builder.dimension];
        tallies = Stream.generate(Tally::new).limit(unit.length).toArray(Tally[]::new);
        ResolvedMethod<VectorMethod> choice = builder.choice;
        estimator = choice.method()
                .start(choice.arguments(), builder.options.seededFor(choice.info()), unit.length, builder.shares);
        directions = Stream.of(estimator.directions()).map(double[]::clone).toArray(double[][]::new);
        for (double[] direction : directions) {
            if (direction.length != unit.length || !Arrays.stream(direction).allMatch(Double::isFinite)) {
                estimator.close();
                throw new IllegalStateException(choice.name() + " gave the direction " + Arrays.toString(direction)
                        + ", which is not " + unit.length + " finite numbers");
            }
        }
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param method {@code facets}, {@code box}, {@code kt} or {@code up}. The first two may name their method for one mean, as in
     *     {@code box:hedged}
     * @param dimension the numbers in a row
     * @return a builder set to δ = 0.05 and points of [0,1]^dimension
     * @throws IllegalArgumentException if the method is unknown, or the dimension is not from 2 to 100
     */
    public static Builder builder(String method, int dimension) {
        return builder(Methods.standard(), method, dimension);
    }

    /**
     * Begins the settings of a sequence, from a registry of your own.
     *
     * @param methods the registry
     * @param method the name of one of its methods for vectors
     * @param dimension the numbers in a row
     * @return a builder set to δ = 0.05 and points of [0,1]^dimension
     * @throws IllegalArgumentException if the method is unknown, or the dimension is not from 2 to 100
     */
    public static Builder builder(Methods methods, String method, int dimension) {
        if (dimension < 2 || dimension > MOST_COORDINATES) {
            throw new IllegalArgumentException(
                    "a region takes from 2 to " + MOST_COORDINATES + " coordinates, not " + dimension);
        }
        return new Builder(methods.of(VectorMethod.class).choose(method), new Options(), dimension, false);
    }

    /**
     * Takes the next row.
     *
     * @param row one number for each coordinate. Shares may miss 1 by 1e-6, and are then scaled to it
     * @throws IllegalArgumentException if the row is not possible, is past the end of the population, or is more than the
     *     method can take; the sequence is then unchanged
     */
    public void observe(double... row) {
        requireRoom(count() + 1);
        estimator.observe(admit(row, scale, builder.shares, unit));
        for (int j = 0; j < unit.length; j++) {
            tallies[j].add(unit[j]);
        }
    }

    private void requireRoom(long count) {
        long population = builder.options.population.orElse(Long.MAX_VALUE);
        if (count > population) {
            throw new IllegalArgumentException("more observations than the population of " + population);
        }
    }

    static double[] admit(double[] row, Rescaling scale, boolean shares, double[] unit) {
        Region.requireLength(row, unit.length);
        String fault = toUnit(row, scale, shares, unit);
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        return unit;
    }

    /** Fills in the row as a method sees it, or says why it is not possible. */
    static @Nullable String toUnit(double[] row, Rescaling scale, boolean shares, double[] unit) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            if (!(row[j] >= scale.low && row[j] <= (shares ? 1 + ConvexSet.SHARE_SLACK : scale.high))) {
                return row[j] + " is outside the range " + scale.low + " to " + scale.high;
            }
            unit[j] = scale.toUnit(row[j]);
            sum += row[j];
        }
        if (shares && Math.abs(sum - 1) > ConvexSet.SHARE_SLACK) {
            return "the shares add up to " + (float) sum + ", not 1";
        }
        for (int j = 0; j < row.length && shares && sum != 1; j++) {
            unit[j] /= sum;
        }
        return null;
    }

    /** {@return the number of rows so far} */
    public long count() {
        return tallies[0].count();
    }

    /** {@return the sample mean of each coordinate, which is NaN before the first row} */
    public double[] mean() {
        return Stream.of(tallies)
                .mapToDouble(each -> scale.fromUnit(each.mean()))
                .toArray();
    }

    /** {@return the region as it stands} It solves nothing until it is asked. */
    public Region region() {
        double[] lower = new double[directions.length];
        double[] upper = new double[directions.length];
        for (int i = 0; i < directions.length; i++) {
            lower[i] = estimator.lower(i);
            upper[i] = estimator.upper(i);
        }
        return region(lower, upper);
    }

    private Region region(double[] lower, double[] upper) {
        var curve = estimator instanceof SharePortfolio portfolio ? portfolio.wealth() : null;
        return new Region(new ConvexSet(unit.length, builder.shares, directions, lower, upper, curve), scale);
    }

    /**
     * {@return the whole state, as versioned text for {@link Builder#resume}}
     *
     * @throws UnsupportedOperationException if the method cannot save its state
     */
    public String save() {
        StateWriter writer = new StateWriter();
        builder.settings().forEach(writer::line);
        exchange(writer);
        return writer.finish();
    }

    private void exchange(State state) {
        for (int j = 0; j < tallies.length; j++) {
            tallies[j].exchange(state.within("coordinate" + j));
        }
        estimator.exchange(state.within("method"));
    }

    /** Frees what a plug-in holds, such as a process. The built-in methods hold nothing and need no closing. */
    @Override
    public void close() {
        estimator.close();
    }

    /** The settings of a sequence. Immutable and thread-safe: each setter returns a new builder. */
    public static final class Builder {
        private final ResolvedMethod<VectorMethod> choice;
        private final Options options;
        private final int dimension;
        private final boolean shares;

        private Builder(ResolvedMethod<VectorMethod> choice, Options options, int dimension, boolean shares) {
            if (shares && !options.range.equals(new Interval(0, 1))) {
                throw new IllegalArgumentException("shares add up to 1, so they take no range");
            }
            this.choice = choice;
            this.options = options;
            this.dimension = dimension;
            this.shares = shares;
        }

        private Builder with(Options changed) {
            return new Builder(choice, changed, dimension, shares);
        }

        /**
         * Sets the error probability.
         *
         * @param delta the probability that the mean is ever excluded; 0.05 unless set
         * @return the new settings
         * @throws IllegalArgumentException unless 0 &lt; delta &lt; 1
         */
        public Builder delta(double delta) {
            return with(options.withDelta(delta));
        }

        /**
         * States that every row adds up to 1. A category is a row with a single 1.
         *
         * @return the new settings
         * @throws IllegalArgumentException if a range was set
         */
        public Builder shares() {
            return new Builder(choice, options, dimension, true);
        }

        /**
         * Sets the bounds of every coordinate, [0,1] unless set. They must be known beforehand.
         *
         * @param low the least possible value
         * @param high the greatest possible value
         * @return the new settings
         * @throws IllegalArgumentException unless both are finite and low &lt; high, or if the rows are shares
         */
        public Builder range(double low, double high) {
            return with(options.withRange(low, high));
        }

        /**
         * States that the rows are drawn without replacement, in random order, from a finite population.
         *
         * @param size the number of rows, whose mean is then the target
         * @return the new settings
         * @throws IllegalArgumentException if size is below 1, or the method cannot sample without replacement
         */
        public Builder population(long size) {
            Options drawn = options.withPopulation(size);
            choice.require(
                    Feature.POPULATION, "cannot sample without replacement", "facets or box, on ladder or fast-up");
            return with(drawn);
        }

        /**
         * States, before the data, the step at which you expect to finish. A method with no use for it passes over it.
         *
         * @param steps the planned number of rows
         * @return the new settings
         * @throws IllegalArgumentException if steps is below 1
         */
        public Builder plan(long steps) {
            return with(options.withPlan(steps, choice.info()));
        }

        /**
         * Makes a randomised method repeatable. Unless this is set, each sequence draws a new seed.
         *
         * @param seed a number chosen without regard to the data
         * @return the new settings
         */
        public Builder seed(long seed) {
            return with(options.withSeed(seed));
        }

        /**
         * {@return a new sequence with no rows}
         *
         * @throws IllegalArgumentException with the reason, if the method declines such rows or lacks a plan that it needs
         */
        public RegionSequence build() {
            options.requirePlanFor(choice);
            return new RegionSequence(this);
        }

        /**
         * Carries on from a saved state.
         *
         * @param saved the text that {@link RegionSequence#save()} gave
         * @return the sequence as it stood
         * @throws IllegalArgumentException if the text is damaged, or was saved with other settings
         */
        public RegionSequence resume(String saved) {
            choice.require(Feature.STATE, "cannot save or resume its state", "a built-in method");
            StateReader reader = new StateReader(saved);
            settings().forEach(reader::requireSetting);
            RegionSequence sequence = build();
            try {
                sequence.exchange(reader);
                reader.finish();
            } catch (RuntimeException refused) {
                sequence.close();
                throw refused;
            }
            return sequence;
        }

        private Map<String, String> settings() {
            Map<String, String> settings = new LinkedHashMap<>();
            settings.put("method", "vector " + choice.name());
            settings.put("rows", dimension + (shares ? " shares" : " coordinates"));
            settings.put("delta", Double.toString(options.delta));
            settings.put("range", options.range.lower() + " " + options.range.upper());
            settings.put("population", written(options.population));
            settings.put("plan", written(options.plan));
            return settings;
        }

        private static String written(OptionalLong number) {
            return number.isPresent() ? Long.toString(number.getAsLong()) : "none";
        }

        /**
         * Runs a new sequence over a whole stream.
         *
         * @param rows the rows, in order
         * @param action is given the region after each of them
         * @throws IllegalArgumentException if {@link RegionSequence#observe} would refuse a row
         */
        public void forEachRegion(double[][] rows, Consumer<Region> action) {
            try (RegionSequence sequence = build()) {
                if (sequence.estimator instanceof WholeRows whole) {
                    sequence.requireRoom(rows.length);
                    double[][] lower = new double[rows.length][sequence.directions.length];
                    double[][] upper = new double[rows.length][sequence.directions.length];
                    double[][] units = new double[rows.length][];
                    Arrays.setAll(units, t -> admit(rows[t], sequence.scale, shares, new double[dimension]));
                    whole.bounds(units, lower, upper);
                    for (int t = 0; t < rows.length; t++) {
                        action.accept(sequence.region(lower[t], upper[t]));
                    }
                } else {
                    for (double[] row : rows) {
                        sequence.observe(row);
                        action.accept(sequence.region());
                    }
                }
            }
        }
    }
}
