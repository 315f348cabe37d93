package org.csbench.internal.ranking;

import java.util.List;
import org.csbench.internal.results.Combination;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;

/** What a kind of experiment is ranked by. */
public interface Yardstick {
    /**
     * How one run stood at one step.
     *
     * @param seconds the mean time of a step so far
     * @param price the size over that of the fixed-sample normal interval, or NaN
     */
    record Reading(double size, boolean missed, double seconds, double price) {}

    /** The steps at which a cell is scored. Those of a method that stops early are the first of the others'. */
    long[] steps(Experiment experiment, Combination cell);

    /** A reading for each of those steps. */
    List<Reading> readings(Experiment experiment, Combination cell, long[] steps, Run run);
}
