package org.csbench.internal.spark;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.csbench.internal.harness.experiment.Job;
import org.csbench.internal.harness.experiment.Worker;
import org.csbench.internal.harness.results.Run;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which is one batch of runs. */
final class BatchTask extends AbstractFunction1<Iterator<int[]>, Run[]> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Job job;

    BatchTask(Job job) {
        this.job = job;
    }

    @Override
    public Run[] apply(Iterator<int[]> partition) {
        int[] runs = partition.next();
        Worker worker = job.worker();
        worker.warmUp(runs);
        return IntStream.of(runs).mapToObj(worker::run).toArray(Run[]::new);
    }
}
