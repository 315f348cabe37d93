package org.csbench.internal.cli.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.io.Numbers;

/** Says what a study is about to do, and what it did. */
final class Commentary {
    private static final int FAILURES_SHOWN = 5;

    private Commentary() {}

    static String estimate(Workload workload, double seconds, int threads) {
        return workload.experiment().name() + ": " + counts(workload, "to compute") + "; about "
                + Numbers.duration(seconds) + " on " + Words.count(threads, "thread");
    }

    /** The same executor, with a progress bar, its first failures and its time. */
    static Workload.Executor around(Workload.Executor executor, PrintWriter err) {
        return (workload, store) -> {
            Experiment experiment = workload.experiment();
            long start = System.nanoTime();
            Map<Long, List<String>> stopped = new TreeMap<>();
            experiment.methods().forEach(method -> stopped.computeIfAbsent(method.horizon(), t -> new ArrayList<>())
                    .add(method.name()));
            stopped.remove(experiment.horizon());
            stopped.forEach((t, names) ->
                    err.println(experiment.name() + ": max-seconds, or a limit of their own, stops these at t = " + t
                            + ": " + String.join(", ", names)));
            AtomicInteger failures = new AtomicInteger();
            Consumer<Run> watched = run -> {
                store.accept(run);
                if (run.hasFailed() && failures.incrementAndGet() <= FAILURES_SHOWN) {
                    Combination cell = experiment.cellOfRun(run.number());
                    err.println("failed: " + cell.method().name() + " on "
                            + cell.distribution().name() + ", seed " + experiment.seedOf(run.number()) + ": "
                            + run.failure());
                }
            };

            Progress.track(workload, err, watched, finished -> executor.execute(workload, finished));
            err.println(experiment.name() + ": " + counts(workload, "computed") + " in "
                    + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s");
        };
    }

    private static String counts(Workload workload, String verb) {
        return workload.total() + " runs, " + (workload.total() - workload.pending()) + " reused, " + workload.pending()
                + " " + verb;
    }
}
