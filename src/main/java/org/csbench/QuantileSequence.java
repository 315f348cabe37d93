package org.csbench;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.inversion.WholeStream;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.State;

/**
 * A confidence sequence for a quantile of independent values from one distribution, with no bounds and any ties. It
 * covers every q with P(Y &lt; q) ≤ p ≤ P(Y ≤ q). An end is infinite while there are too few observations.
 *
 * <pre>{@code
 * QuantileSequence p95 = QuantileSequence.builder("beta-binomial", 0.95).build();
 * p95.observe(212.5);
 * Interval interval = p95.interval();
 * }</pre>
 */
public final class QuantileSequence extends IntervalSequence {
    private final Estimator estimator;

    /** The estimator itself if it is built in, and otherwise a second one, which only gives the estimate. */
    private final OrderStatistics sample;

    private QuantileSequence(ResolvedMethod<QuantileMethod> choice, Options options, double p) {
        super("quantile " + choice.name(), options, Map.of("p", Double.toString(p)));
        estimator = choice.method().start(choice.arguments(), options, p);
        sample = estimator instanceof OrderStatistics own ? own : OrderStatistics.forEstimate(p);
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param method a name such as {@code beta-binomial} or {@code spending}
     * @param p the level, such as 0.5 for the median
     * @return a builder set to δ = 0.05 and both sides
     * @throws IllegalArgumentException if the method is unknown, or p is not strictly between 0 and 1
     */
    public static Builder builder(String method, double p) {
        return builder(Methods.standard(), method, p);
    }

    /**
     * Begins the settings of a sequence, from a registry of your own.
     *
     * @param methods the registry
     * @param method the name of one of its methods for quantiles
     * @param p the level
     * @return a builder set to δ = 0.05 and both sides
     * @throws IllegalArgumentException if the method is unknown, or p is not strictly between 0 and 1
     */
    public static Builder builder(Methods methods, String method, double p) {
        if (!(p > 0 && p < 1)) {
            throw new IllegalArgumentException("p must be above 0 and below 1, but is " + p);
        }
        return new Builder(methods.of(QuantileMethod.class).choose(method), new Options(), p);
    }

    /**
     * Takes the next observation.
     *
     * @param value the observation
     * @throws IllegalArgumentException if it is NaN or infinite; the sequence is then unchanged
     */
    public void observe(double value) {
        estimator.observe(finite(value));
        if (!(estimator instanceof OrderStatistics)) {
            sample.observe(value);
        }
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite number");
        }
        return value;
    }

    @Override
    public long count() {
        return sample.count();
    }

    /**
     * {@return the sample quantile, which is the ⌈tp⌉-th least value} Values far outside the interval are not kept, so it
     * is NaN if drift has carried it there.
     */
    @Override
    public double estimate() {
        return sample.estimate();
    }

    @Override
    public double lower() {
        return estimator.lower();
    }

    @Override
    public double upper() {
        return estimator.upper();
    }

    @Override
    void exchange(State state) {
        estimator.exchange(state.within("method"));
        if (!(estimator instanceof OrderStatistics)) {
            sample.exchange(state.within("sample"));
        }
    }

    @Override
    public void close() {
        estimator.close();
    }

    /** The settings of a sequence. Immutable and thread-safe: each setter returns a new builder. */
    public static final class Builder {
        private final ResolvedMethod<QuantileMethod> choice;
        private final Options options;
        private final double p;

        private Builder(ResolvedMethod<QuantileMethod> choice, Options options, double p) {
            this.choice = choice;
            this.options = options;
            this.p = p;
        }

        /**
         * Sets the error probability.
         *
         * @param delta the probability that the target is ever excluded; 0.05 unless set
         * @return the new settings
         * @throws IllegalArgumentException unless 0 &lt; delta &lt; 1
         */
        public Builder delta(double delta) {
            return new Builder(choice, options.withDelta(delta), p);
        }

        /**
         * Asks for a one-sided bound.
         *
         * @param side the endpoint wanted; both unless set
         * @return the new settings
         * @throws IllegalArgumentException if the method has no one-sided form
         */
        public Builder side(Side side) {
            if (side != Side.BOTH) {
                choice.require(Feature.ONE_SIDED, "has no one-sided form", "spending");
            }
            return new Builder(choice, options.with(set -> set.side = side), p);
        }

        /**
         * Makes a randomised method repeatable. Unless this is set, each sequence draws a new seed.
         *
         * @param seed a number chosen without regard to the data
         * @return the new settings
         */
        public Builder seed(long seed) {
            return new Builder(choice, options.withSeed(seed), p);
        }

        /**
         * Carries on from a saved state.
         *
         * @param saved the text that {@link IntervalSequence#save()} gave
         * @return the sequence as it stood
         * @throws IllegalArgumentException if the text is damaged, or was saved with other settings
         */
        public QuantileSequence resume(String saved) {
            choice.require(Feature.STATE, "cannot save or resume its state", "a built-in method");
            QuantileSequence sequence = build();
            sequence.load(saved);
            return sequence;
        }

        /** {@return a new sequence with no observations} */
        public QuantileSequence build() {
            return new QuantileSequence(choice, options.seededFor(choice.info()), p);
        }

        /**
         * Runs a new sequence over a whole stream.
         *
         * @param values the observations, in order
         * @return the interval after each of them, as an unmodifiable list
         * @throws IllegalArgumentException if a value is NaN or infinite
         */
        public List<Interval> intervals(double[] values) {
            double[] lower = new double[values.length];
            double[] upper = new double[values.length];
            try (QuantileSequence sequence = build()) {
                if (sequence.estimator instanceof WholeStream whole) {
                    whole.intervals(
                            DoubleStream.of(values)
                                    .map(QuantileSequence::finite)
                                    .toArray(),
                            lower,
                            upper);
                } else {
                    for (int i = 0; i < values.length; i++) {
                        sequence.observe(values[i]);
                        lower[i] = sequence.lower();
                        upper[i] = sequence.upper();
                    }
                }
            }
            return new IntervalList(lower, upper);
        }
    }
}
