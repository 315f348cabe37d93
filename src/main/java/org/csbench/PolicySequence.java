package org.csbench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.csbench.internal.math.engine.inversion.WholeLog;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Feature;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.State;

/**
 * A confidence sequence for what a new policy would earn, from the log of another. A row's weight is the probability of
 * its action under the new policy, over that under the logging one, which must be able to take every such action.
 *
 * <pre>{@code
 * PolicySequence value = PolicySequence.builder("policy-ladder").maxWeight(10).build();
 * value.observe(1, 0.9 / 0.2);
 * Interval interval = value.interval();
 * }</pre>
 */
public final class PolicySequence extends IntervalSequence {
    /** The methods sum the squares of weights, and multiply such sums. */
    private static final double HEAVIEST = 1e50;

    private final PolicyEstimator estimator;
    private final Rescaling scale;
    private final double maxWeight;
    private final Tally weights = new Tally();
    private final Tally weighted = new Tally();

    private PolicySequence(ResolvedMethod<PolicyMethod> choice, Options options, double maxWeight) {
        super(
                "policy " + choice.name(),
                options,
                Map.of(
                        "range",
                        options.range.lower() + " " + options.range.upper(),
                        "max-weight",
                        Double.toString(maxWeight)));
        this.maxWeight = maxWeight;
        scale = new Rescaling(options.range);
        estimator = choice.method().start(choice.arguments(), options, maxWeight);
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param method a name such as {@code policy-ladder}
     * @return a builder set to δ = 0.05, rewards in [0,1], both sides and no greatest weight
     * @throws IllegalArgumentException if the method is unknown
     */
    public static Builder builder(String method) {
        return builder(Methods.standard(), method);
    }

    /**
     * Begins the settings of a sequence, from a registry of your own.
     *
     * @param methods the registry
     * @param method the name of one of its methods for policies
     * @return a builder set to δ = 0.05, rewards in [0,1], both sides and no greatest weight
     * @throws IllegalArgumentException if the method is unknown
     */
    public static Builder builder(Methods methods, String method) {
        return new Builder(methods.of(PolicyMethod.class).choose(method), new Options(), Double.POSITIVE_INFINITY);
    }

    /**
     * Takes the next row of the log.
     *
     * @param reward what the logged action earned
     * @param weight its importance weight
     * @throws IllegalArgumentException if the reward is outside the range, or the weight is negative or above the
     *     greatest; the sequence is then unchanged
     */
    public void observe(double reward, double weight) {
        estimator.observe(admit(reward, weight), weight);
    }

    /** Counts a row, and gives its reward in [0,1]. */
    private double admit(double reward, double weight) {
        if (!(reward >= scale.low && reward <= scale.high)) {
            throw new IllegalArgumentException(
                    "the reward " + reward + " is outside the range " + scale.low + " to " + scale.high);
        }
        if (!(weight >= 0 && weight <= maxWeight && weight <= HEAVIEST)) {
            throw new IllegalArgumentException(
                    "the weight " + weight + " is not from 0 to " + Math.min(maxWeight, HEAVIEST));
        }
        double unit = scale.toUnit(reward);
        weights.add(weight);
        weighted.add(weight * unit);
        return unit;
    }

    @Override
    public long count() {
        return weights.count();
    }

    /** {@return Σwr/Σw, or NaN while every weight is 0} */
    @Override
    public double estimate() {
        return scale.fromUnit(weighted.sum() / weights.sum());
    }

    @Override
    public double lower() {
        return scale.lowerEndpoint(estimator.lower());
    }

    @Override
    public double upper() {
        return scale.upperEndpoint(estimator.upper());
    }

    @Override
    void exchange(State state) {
        weights.exchange(state.within("weights"));
        weighted.exchange(state.within("weighted"));
        estimator.exchange(state.within("method"));
    }

    @Override
    public void close() {
        estimator.close();
    }

    /** The settings of a sequence. Immutable and thread-safe: each setter returns a new builder. */
    public static final class Builder {
        private final ResolvedMethod<PolicyMethod> choice;
        private final Options options;
        private final double maxWeight;

        private Builder(ResolvedMethod<PolicyMethod> choice, Options options, double maxWeight) {
            this.choice = choice;
            this.options = options;
            this.maxWeight = maxWeight;
        }

        /**
         * Sets the bounds of the rewards, [0,1] unless set. They must be known beforehand.
         *
         * @param low the least possible reward
         * @param high the greatest possible reward
         * @return the new settings
         * @throws IllegalArgumentException unless low &lt; high, and both are finite
         */
        public Builder range(double low, double high) {
            return new Builder(choice, options.withRange(low, high), maxWeight);
        }

        /**
         * States the greatest weight that the two policies allow. Reading it from the data, or clipping weights to it,
         * voids the guarantee.
         *
         * @param greatest the weight, or infinity if it is not known
         * @return the new settings
         * @throws IllegalArgumentException unless it is above 1
         */
        public Builder maxWeight(double greatest) {
            if (!(greatest > 1)) {
                throw new IllegalArgumentException("the greatest weight must be above 1, but is " + greatest);
            }
            return new Builder(choice, options, greatest);
        }

        /**
         * Sets the error probability.
         *
         * @param delta the probability that the target is ever excluded; 0.05 unless set
         * @return the new settings
         * @throws IllegalArgumentException unless 0 &lt; delta &lt; 1
         */
        public Builder delta(double delta) {
            return new Builder(choice, options.withDelta(delta), maxWeight);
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
                choice.require(Feature.ONE_SIDED, "has no one-sided form", "policy-ladder");
            }
            return new Builder(choice, options.with(set -> set.side = side), maxWeight);
        }

        /**
         * Makes a randomised method repeatable. Unless this is set, each sequence draws a new seed.
         *
         * @param seed a number chosen without regard to the data
         * @return the new settings
         */
        public Builder seed(long seed) {
            return new Builder(choice, options.withSeed(seed), maxWeight);
        }

        /**
         * Carries on from a saved state.
         *
         * @param saved the text that {@link IntervalSequence#save()} gave
         * @return the sequence as it stood
         * @throws IllegalArgumentException if the text is damaged, or was saved with other settings
         */
        public PolicySequence resume(String saved) {
            choice.require(Feature.STATE, "cannot save or resume its state", "a built-in method");
            PolicySequence sequence = build();
            sequence.load(saved);
            return sequence;
        }

        /**
         * {@return a new sequence with no observations}
         *
         * @throws IllegalArgumentException if the method needs the greatest weight, and lacks it
         */
        public PolicySequence build() {
            if (choice.info().has(Feature.NEEDS_MAX_WEIGHT) && Double.isInfinite(maxWeight)) {
                throw new IllegalArgumentException(
                        choice.name() + " needs the greatest weight that the policies allow, as in --max-weight 10");
            }
            return new PolicySequence(choice, options.seededFor(choice.info()), maxWeight);
        }

        /**
         * Runs a new sequence over a whole log.
         *
         * @param rewards the rewards, in order
         * @param weights the weight of each
         * @return the interval after each row, as an unmodifiable list
         * @throws IllegalArgumentException if the lengths differ, or a row is one that {@link #observe} refuses
         */
        public List<Interval> intervals(double[] rewards, double[] weights) {
            if (rewards.length != weights.length) {
                throw new IllegalArgumentException(
                        "there are " + rewards.length + " rewards, but " + weights.length + " weights");
            }
            double[] lower = new double[rewards.length];
            double[] upper = new double[rewards.length];
            try (PolicySequence sequence = build()) {
                if (sequence.estimator instanceof WholeLog whole) {
                    double[] units = new double[rewards.length];
                    Arrays.setAll(units, i -> sequence.admit(rewards[i], weights[i]));
                    whole.intervals(units, weights, lower, upper);
                    Arrays.setAll(lower, i -> sequence.scale.lowerEndpoint(lower[i]));
                    Arrays.setAll(upper, i -> sequence.scale.upperEndpoint(upper[i]));
                } else {
                    for (int i = 0; i < rewards.length; i++) {
                        sequence.observe(rewards[i], weights[i]);
                        lower[i] = sequence.lower();
                        upper[i] = sequence.upper();
                    }
                }
            }
            return new IntervalList(lower, upper);
        }
    }
}
