package org.csbench;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.estimands.ScaledRegion;

/**
 * Regions for the mean of rows of bounded numbers, which hold at all steps at once with probability at least 1 − δ. As an
 * {@link IntervalSequence} it speaks of the first coordinate.
 *
 * <pre>{@code
 * RegionSequence votes = RegionSequence.builder("facets:stakes", 3).shares().build();
 * votes.observe(0, 1, 0);
 * Interval lead = votes.region().difference(1, 0);
 * }</pre>
 */
public interface RegionSequence extends IntervalSequence {
    /**
     * {@return a builder set to δ = 0.05 and points of the unit cube}
     *
     * @param method {@code facets}, {@code box}, {@code kt} or {@code up}. The first two may name their method for one mean, as in
     *     {@code box:hedged}
     * @param dimension the numbers in a row, from 2 to 100
     */
    static Builder builder(String method, int dimension) {
        return builder(Methods.standard(), method, dimension);
    }

    /**
     * {@return a builder for a method from a registry of your own}
     *
     * @param methods the registry
     * @param method the name of one of its methods for vectors
     * @param dimension the numbers in a row
     */
    static Builder builder(Methods methods, String method, int dimension) {
        return new Builder(new Catalogue(methods, "vector").setup(method, Options.USUAL.withRows(dimension, false)));
    }

    /**
     * Takes the next row.
     *
     * @param row one number for each coordinate. Shares may miss 1 by 1e-6, and are then scaled to it
     * @throws IllegalArgumentException if the row is not possible, is past the end of the population, or is more than the
     *     method can take; the sequence is then unchanged
     */
    void observe(double... row);

    /** {@return the sample mean of each coordinate, which is NaN before the first row} */
    double[] mean();

    /** {@return the region as it stands} It solves nothing until it is asked. */
    Region region();

    /** The settings of a sequence. */
    final class Builder extends org.csbench.Builder<Builder, RegionSequence> {
        private Builder(Setup setup) {
            super(setup, Builder::new, RegionSequence.class);
        }

        /** {@return these settings, for rows that add up to 1} A category is a row with a single 1. */
        public Builder shares() {
            return with(setup.options().withRows(setup.options().dimension(), true));
        }

        /**
         * Runs a new sequence over a whole stream.
         *
         * @param rows the rows, in order
         * @param action is given the region after each of them
         */
        public void forEachRegion(double[][] rows, Consumer<Region> action) {
            int dimension = setup.options().dimension();
            Stream.of(rows).forEach(row -> ScaledRegion.requireLength(row, dimension));
            setup.run(
                    Stream.of(rows).flatMapToDouble(Arrays::stream).toArray(),
                    sequence -> action.accept(((RegionSequence) sequence).region()));
        }
    }
}
