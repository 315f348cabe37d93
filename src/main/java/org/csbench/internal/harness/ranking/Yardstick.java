package org.csbench.internal.harness.ranking;

import java.util.List;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;

/** What a kind of experiment is ranked by. */
public interface Yardstick {
    /**
     * How one run stood at one stage.
     *
     * @param size NaN if it has none
     * @param capped whether the horizon cut it short, so that its size is too small
     * @param seconds the mean time of a step so far, or 0 if it was not timed
     * @param price the size over that of the fixed-sample normal interval, or NaN
     */
    record Reading(double size, boolean missed, boolean capped, double seconds, double price) {}

    /**
     * The words of its tables.
     *
     * @param column the first of {@code ranking.csv}
     * @param axis the title of the stages' axis
     * @param size what is compared
     */
    record Terms(String column, String axis, String size) {}

    Terms terms(Experiment experiment, Design design);

    /** The stages at which a cell is scored. Those of a method that stops early are among the others'. */
    List<Stage> stages(Experiment experiment, Combination cell);

    /** A reading for each of those stages. */
    List<Reading> readings(Experiment experiment, Combination cell, List<Stage> stages, Run run);
}
