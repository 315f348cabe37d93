package org.csbench.internal.kinds;

import java.util.Map;
import org.csbench.internal.results.Run;

/** Turns runs into the tables of one kind of experiment, one distribution and δ at a time. */
public interface Tabulator {
    /** Takes the finished runs of one seed, by the place of their method. */
    void add(long seed, Map<Integer, Run> runs);

    /** Writes what holds over all the seeds that were added. */
    void summarise();
}
