package org.csbench;

/**
 * An interval for the mean of a bounded stream that holds at all steps at once, with probability at least 1 − δ.
 *
 * <pre>{@code
 * ConfidenceSequence rating = ConfidenceSequence.builder("fast-up").range(1, 5).build();
 * rating.observe(4);
 * Interval interval = rating.interval();
 * }</pre>
 *
 * <p>Values, means and endpoints are all in the data's own units. Reading never changes a later result.
 *
 * <p>A sequence is not thread-safe, even for reading: give it to one thread, or guard it with a lock. Separate
 * sequences share nothing. To add a method, implement {@link org.csbench.spi.Method}; this interface is sealed so that
 * it can grow.
 */
public sealed interface ConfidenceSequence extends AutoCloseable permits RangedSequence {
    /**
     * Starts a two-sided sequence for data in [0,1].
     *
     * @param method a name such as {@code fast-up} or {@code lbup:3}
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

    /** {@return the number of observations so far} */
    long count();

    /** {@return the sample mean, or NaN before the first observation} */
    double mean();

    /** {@return the lower endpoint, or NaN if the interval is empty} */
    double lower();

    /** {@return the upper endpoint, or NaN if the interval is empty} */
    double upper();

    /** {@return both endpoints} The interval can be empty: with probability at most δ, or if the mean drifts. */
    default Interval interval() {
        return new Interval(lower(), upper());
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
     * {@return the natural logarithm of the anytime-valid p-value, min(1, 1 / the greatest e-value so far)}
     *
     * @throws IllegalStateException if no {@link SequenceBuilder#nullMean} was set
     */
    double logPValue();

    /**
     * {@return the whole state, as versioned text for {@link SequenceBuilder#resume}}
     *
     * @throws UnsupportedOperationException if the method cannot save its state
     */
    String save();

    /** Frees what a plug-in holds, such as a process. The built-in methods hold nothing and need no closing. */
    @Override
    void close();
}
