package org.csbench.internal.analysis;

/** One method at work on one stream. */
public interface Monitor extends Bounds {
    /** Takes the sum of some trials, of which there is one unless the design is of totals. */
    void observe(double sum, long trials);

    double logWealth(double mean);
}
