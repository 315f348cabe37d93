package org.csbench.internal.analysis;

import java.util.Optional;
import org.csbench.Interval;
import org.jspecify.annotations.Nullable;

/** What is known of a target so far. */
public interface Bounds {
    long count();

    /** The point estimate. */
    double mean();

    Interval interval();

    /** An interval for the average of the means so far, which holds however they drift, if one has been kept. */
    default @Nullable Interval driftProof() {
        return null;
    }

    /** Against the design's null mean, or NaN if there is no wealth to give it. */
    default double logEValue() {
        return Double.NaN;
    }

    default double logPValue() {
        return Double.NaN;
    }

    /** What the user must be told to understand the interval, in words that follow its name. */
    default Optional<String> remark() {
        return Optional.empty();
    }
}
