package org.csbench.spi;

/** What a method declares about itself. Later releases may add constants. */
public enum Feature {
    /** It is a {@link Gambler}, so it has a log wealth and an e-value. */
    WEALTH,
    /** Each interval lies inside the one before. */
    NESTED,
    /** It honours {@link Settings#side()}. */
    ONE_SIDED,
    /** It honours {@link Settings#population()}. */
    POPULATION,
    /** It implements {@link Procedure#exchange}. */
    STATE,
    /** Its memory grows with the stream. */
    HISTORY,
    /** It covers the running average of the conditional means, so the mean may drift. */
    DRIFT,
    /** It works outside the calling thread, so it is timed by the wall clock and not by that thread's CPU time. */
    EXTERNAL,
    /** It has no guarantee at all steps at once. It is shown as a warning, and never ranked. */
    INVALID,
    /** It makes use of {@link Settings#plan()}, if there is one. */
    PLAN,
    /** It cannot start without {@link Settings#plan()}. */
    NEEDS_PLAN,
    /** It draws random numbers, all of which follow from {@link Settings#seed()}. */
    RANDOMISED,
    /** It computes every interval from the whole stream at once, so reading it at each step is slow. */
    WHOLE_STREAM,
    /** Its lower bound does not depend on the top of the range, so the range may have none. */
    UNBOUNDED,
    /** Its intervals hold for all quantiles at once, so several need not share δ. */
    EVERY_QUANTILE,
    /** It cannot estimate a policy's value unless the greatest weight is known. */
    NEEDS_MAX_WEIGHT
}
