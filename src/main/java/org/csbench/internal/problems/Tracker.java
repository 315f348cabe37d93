package org.csbench.internal.problems;

import java.util.function.LongPredicate;

/** One method on one task. Every reading is of the step that it has reached. */
public interface Tracker extends AutoCloseable {
    /** Takes the next observation, untimed. */
    void step();

    /** Goes on to step t, and gives the nanoseconds that the method alone took. */
    long runTo(long t);

    /** Whether the answer is empty or excludes the target. */
    boolean missed();

    /** How large the answer is, or NaN if it is empty. Rankings compare this. */
    double size();

    /** The column {@code width}. It differs from the size only for a bound, whose other end says nothing. */
    default double width() {
        return size();
    }

    /** NaN if the answer is empty, or is no interval. */
    default double lower() {
        return Double.NaN;
    }

    default double upper() {
        return Double.NaN;
    }

    /** Only a method that declares a wealth is asked for it. */
    default double logWealth(double candidate) {
        throw new UnsupportedOperationException("this problem's methods have no wealth");
    }

    /** How many times likelier the stream so far is than if it had not been steered. */
    default double likelihoodRatio() {
        return 1;
    }

    /** Steps from the start until a test holds, and gives that step, or 0 if the horizon comes first. */
    default long until(long horizon, LongPredicate holds) {
        for (long t = 1; t <= horizon; t++) {
            step();
            if (holds.test(t)) {
                return t;
            }
        }
        return 0;
    }

    @Override
    default void close() {}
}
