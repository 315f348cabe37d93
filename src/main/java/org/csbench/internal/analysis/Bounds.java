package org.csbench.internal.analysis;

import org.csbench.Interval;
import org.jspecify.annotations.Nullable;

/** What is known of a mean so far. */
public interface Bounds {
    long count();

    double mean();

    Interval interval();

    /** An interval for the average of the means so far, which holds however they drift, if one has been kept. */
    @Nullable
    Interval driftProof();

    /** Against the design's null mean, or NaN if there is no wealth to give it. */
    default double logEValue() {
        return Double.NaN;
    }

    default double logPValue() {
        return Double.NaN;
    }
}
