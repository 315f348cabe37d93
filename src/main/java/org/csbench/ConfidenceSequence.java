package org.csbench;

/**
 * An interval for the mean of a bounded stream that holds at all steps at once, with probability at least 1 − δ.
 *
 * <pre>{@code
 * ConfidenceSequence rating = ConfidenceSequence.builder("stakes").range(1, 5).build();
 * rating.observe(4);
 * Interval interval = rating.interval();
 * }</pre>
 */
public interface ConfidenceSequence extends IntervalSequence {
    /**
     * Starts a two-sided sequence for data in [0,1].
     *
     * @param method a name such as {@code stakes} or {@code lbup:3}
     * @param delta the probability that the mean is ever excluded
     * @return a sequence with no observations
     * @throws IllegalArgumentException if the method is unknown or delta is not between 0 and 1
     */
    static ConfidenceSequence of(String method, double delta) {
        return builder(method).delta(delta).build();
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param method a name that {@link Methods#standard()} knows
     * @return a builder set to δ = 0.05, the range [0,1] and both sides
     * @throws IllegalArgumentException if the method is unknown
     */
    static SequenceBuilder builder(String method) {
        return Methods.standard().builder(method);
    }

    /**
     * Takes the next observation.
     *
     * @param value the observation
     * @throws IllegalArgumentException if it is NaN, outside the range or past the end of the population; the
     *     sequence is then unchanged
     */
    void observe(double value);

    /** {@return the sample mean, or NaN before the first observation} */
    default double mean() {
        return estimate();
    }

    /**
     * Gives the evidence against a mean.
     *
     * @param mean a candidate strictly inside the range
     * @return the natural logarithm of the present wealth of a gambler who bets against it
     * @throws IllegalArgumentException if the candidate is not strictly inside the range
     * @throws UnsupportedOperationException if the method has no wealth
     */
    double logWealth(double mean);

    /**
     * {@return the natural logarithm of the present e-value against the null mean}
     *
     * @throws IllegalStateException if no {@link SequenceBuilder#nullMean} was set
     */
    double logEValue();

    /**
     * {@return the natural logarithm of the anytime-valid p-value, which is 1 over the greatest e-value so far and at most 1} For a
     * method that is not intersected, such as {@code stakes}, only the present e-value counts.
     *
     * @throws IllegalStateException if no {@link SequenceBuilder#nullMean} was set
     */
    double logPValue();
}
