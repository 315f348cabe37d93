package org.csbench.internal.analysis;

/** The bounds that one method keeps on one stream. */
public interface Estimate extends Bounds {
    /** Takes the sum of some trials, of which there is one unless the design is of totals. */
    void observe(double sum, long trials);

    double logWealth(double mean);
}
