package org.csbench.internal.harness.results;

import java.util.List;

/**
 * A statement that a measure of some methods, or its ratio to that of each of some others, is within bounds on every one
 * of some distributions, at every step of a span.
 *
 * @param than the others, or none
 * @param atLeast 0 if there is no such bound
 * @param atMost infinite if there is none. With no bound at all, a ratio must be below 1, and misses at most δ
 */
public record Claim(
        String says,
        Measure measure,
        List<String> methods,
        List<String> than,
        List<String> distributions,
        long from,
        long to,
        double atLeast,
        double atMost) {
    public static final String FILE = "claims.csv";

    /** What is measured. */
    public enum Measure {
        /** The size that a ranking compares. */
        WIDTH,
        /** The steps until a rule stops a run. */
        STEPS,
        /** The seconds so far. */
        TIME,
        /** The slope of log time on log t. */
        GROWTH,
        /** The share of runs that miss. */
        MISSES,
        /** The wealth against each candidate mean, in each run. */
        WEALTH
    }

    public boolean hasBounds() {
        return atLeast > 0 || atMost < Double.POSITIVE_INFINITY;
    }
}
