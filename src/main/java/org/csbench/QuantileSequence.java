package org.csbench;

import java.util.List;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.Setup;

/**
 * A confidence sequence for a quantile of independent values from one distribution, with no bounds and any ties. It
 * covers every q with P(Y &lt; q) ≤ p ≤ P(Y ≤ q). An end is infinite while there are too few observations. The estimate is
 * the ⌈tp⌉-th least value, or NaN if drift has carried that far outside an intersected interval.
 *
 * <pre>{@code
 * QuantileSequence p95 = QuantileSequence.builder("beta-binomial-now", 0.95).build();
 * p95.observe(212.5);
 * Interval interval = p95.interval();
 * }</pre>
 */
public interface QuantileSequence extends IntervalSequence {
    /**
     * {@return a builder set to δ = 0.05 and both sides}
     *
     * @param method a name such as {@code beta-binomial-now} or {@code spending}
     * @param p the level, strictly between 0 and 1, such as 0.5 for the median
     */
    static Builder builder(String method, double p) {
        return builder(Methods.standard(), method, p);
    }

    /**
     * {@return a builder for a method from a registry of your own}
     *
     * @param methods the registry
     * @param method the name of one of its methods for quantiles
     * @param p the level
     */
    static Builder builder(Methods methods, String method, double p) {
        return new Builder(new Catalogue(methods, "quantile").setup(method, Options.USUAL.withLevel(p)));
    }

    /**
     * Takes the next observation.
     *
     * @param value the observation, which may be infinite, as for a timeout
     * @throws IllegalArgumentException if it is NaN; the sequence is then unchanged
     */
    void observe(double value);

    /** The settings of a sequence. */
    final class Builder extends org.csbench.Builder<Builder, QuantileSequence> {
        private Builder(Setup setup) {
            super(setup, Builder::new, QuantileSequence.class);
        }

        /**
         * {@return the interval after each value of a whole stream, as an unmodifiable list}
         *
         * @param values the observations, in order
         */
        public List<Interval> intervals(double[] values) {
            return setup.intervals(values);
        }
    }
}
