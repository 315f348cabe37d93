package org.csbench;

/**
 * An interval that holds at all steps at once, with probability at least 1 − δ. It is in the data's own units, and reading it
 * never changes a later result.
 *
 * <p>A sequence is not thread-safe, even for reading, and separate sequences share nothing. Only the library implements
 * these interfaces, so they may grow.
 */
public interface IntervalSequence extends AutoCloseable {
    /** {@return the number of observations so far} */
    long count();

    /** {@return the point estimate, or NaN if there is none} */
    double estimate();

    /** {@return the lower endpoint, or NaN if the interval is empty} */
    double lower();

    /** {@return the upper endpoint, or NaN if the interval is empty} */
    double upper();

    /** {@return both endpoints} An intersected interval can be empty: with probability at most δ, or if the data change. */
    default Interval interval() {
        return new Interval(lower(), upper());
    }

    /**
     * {@return the whole state, as versioned text for {@link Builder#resume}}
     *
     * @throws UnsupportedOperationException if the method cannot save its state
     */
    String save();

    /** Frees what a plug-in holds, such as a process. The built-in methods hold nothing and need no closing. */
    @Override
    void close();
}
