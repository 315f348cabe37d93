package org.csbench.internal.analysis;

/** One method at work on one stream. */
public interface Monitor extends Bounds {
    /** Takes the row that starts at an index. Its value is the sum of some trials, of which there is one unless rows are totals. */
    void observe(double[] numbers, int at, long trials);

    double logWealth(double mean);
}
