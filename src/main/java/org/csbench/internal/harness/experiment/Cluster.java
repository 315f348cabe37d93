package org.csbench.internal.harness.experiment;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.csbench.internal.harness.results.Run;

/** Makes runs on other machines. {@code run --spark} finds one through {@link ServiceLoader}. */
public interface Cluster {
    /**
     * Makes the runs, and returns when all are in.
     *
     * @param master the address of the cluster
     * @param runs the numbers to give to {@link Worker#run}, ascending; neighbours share a stream
     * @param seconds the declared time of a run, by its number, for making tasks of an even size
     * @param finished stores a run at once. It is thread-safe, and a run that arrives twice does no harm
     */
    void run(String master, Job job, int[] runs, IntToDoubleFunction seconds, Consumer<Run> finished);
}
