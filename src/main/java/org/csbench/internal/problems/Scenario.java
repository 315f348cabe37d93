package org.csbench.internal.problems;

import java.util.Optional;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;

/** One of a problem's distributions, which has a task for each seed. Immutable and thread-safe. */
public interface Scenario {
    /** What results record of it. */
    Experiment.Origin origin();

    /** Why it cannot give so many steps under a design, if it cannot. */
    default Optional<String> lack(Design design, long steps) {
        return Optional.empty();
    }

    /** Why a method cannot run on it, if it cannot, in words that follow the method's name. */
    default Optional<String> declines(String method) {
        return Optional.empty();
    }

    /** The last step that a method can reach on it. An experiment runs the method no further on any distribution. */
    default long reach(String method) {
        return Long.MAX_VALUE;
    }

    /** Starts a task, which may keep its stream in the buffer until the next one starts. */
    Task task(long seed, Design design, double[] buffer);

    /**
     * A task whose stream is steered towards a miss within the horizon, and whose trackers give its likelihood ratio.
     * Where a problem cannot steer, a plain count of misses serves.
     */
    default Task steered(long seed, Design design, long horizon, double[] buffer) {
        return task(seed, design, buffer);
    }
}
