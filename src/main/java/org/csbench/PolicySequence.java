package org.csbench;

import java.util.List;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.Setup;

/**
 * A confidence sequence for what a new policy would earn, from the log of another. A row's weight is the probability of
 * its action under the new policy, over that under the logging one, which must be able to take every such action. The
 * estimate is Σwr/Σw.
 *
 * <pre>{@code
 * PolicySequence value = PolicySequence.builder("policy-ladder-now").maxWeight(10).build();
 * value.observe(1, 0.9 / 0.2);
 * Interval interval = value.interval();
 * }</pre>
 */
public interface PolicySequence extends IntervalSequence {
    /**
     * {@return a builder set to δ = 0.05, rewards in [0,1], both sides and no greatest weight}
     *
     * @param method a name such as {@code policy-ladder-now}
     */
    static Builder builder(String method) {
        return builder(Methods.standard(), method);
    }

    /**
     * {@return a builder for a method from a registry of your own}
     *
     * @param methods the registry
     * @param method the name of one of its methods for policies
     */
    static Builder builder(Methods methods, String method) {
        return new Builder(new Catalogue(methods, "policy").setup(method, Options.USUAL));
    }

    /**
     * Takes the next row of the log.
     *
     * @param reward what the logged action earned
     * @param weight its importance weight
     * @throws IllegalArgumentException if the reward is outside the range, or the weight is negative or above the
     *     greatest; the sequence is then unchanged
     */
    void observe(double reward, double weight);

    /** The settings of a sequence. */
    final class Builder extends org.csbench.Builder<Builder, PolicySequence> {
        private Builder(Setup setup) {
            super(setup, Builder::new, PolicySequence.class);
        }

        /**
         * {@return these settings, with the greatest weight that the two policies allow} Reading it from the data, or clipping
         * weights to it, voids the guarantee.
         *
         * @param greatest above 1, or infinity if it is not known
         */
        public Builder maxWeight(double greatest) {
            return with(setup.options().withMaxWeight(greatest));
        }

        /**
         * {@return the interval after each row of a whole log, as an unmodifiable list}
         *
         * @param rewards the rewards, in order
         * @param weights the weight of each
         */
        public List<Interval> intervals(double[] rewards, double[] weights) {
            return setup.intervals(Setup.rowsOf(List.of(rewards, weights)));
        }
    }
}
