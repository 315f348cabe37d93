package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.io.Lock;

/**
 * Takes a study from its stored runs to a finished directory, under that directory's lock.
 *
 * @param draws whether to write figures and reports beside the tables
 * @param executor makes the pending runs and hands each over
 */
public record Runner(
        Registry registry,
        boolean fresh,
        boolean draws,
        BiConsumer<Workload, Consumer<Run>> executor,
        Consumer<String> answers,
        Consumer<String> notes) {

    /** What a run would compute. Nothing is written. */
    public Workload pending(Study study, Path directory, Shard shard) {
        if (fresh || !Files.isRegularFile(directory.resolve(RunLog.FILE))) {
            return workload(study, shard, run -> false);
        }
        try (RunLog log =
                RunLog.read(directory, study.experiment(), CodeVersion.current().digest())) {
            return workload(study, shard, log::hasFinished);
        }
    }

    /** Makes the runs, tables and figures, and says whether every run finished. */
    public boolean run(Study study, Path directory) {
        return withLog(study, directory, log -> {
            executor.accept(workload(study, Shard.WHOLE, log::hasFinished), log::add);
            return Publisher.publish(directory, study.manifest(directory, Shard.WHOLE), log, draws, answers, notes);
        });
    }

    /** Makes a shard's runs, and leaves the tables to {@code merge}. */
    public boolean runShard(Study study, Path directory, Shard shard) {
        return withLog(study, directory, log -> {
            study.manifest(directory, shard).write(directory);
            executor.accept(workload(study, shard, log::hasFinished), log::add);
            return workload(study, shard, log::hasFinished).pending() == 0;
        });
    }

    private Workload workload(Study study, Shard shard, IntPredicate stored) {
        return new Workload(study, registry, run -> shard.holds(study.experiment(), run), stored);
    }

    private <T> T withLog(Study study, Path directory, Function<RunLog, T> work) {
        try (Lock unused = Lock.onDirectory(directory, notes);
                RunLog log = RunLog.open(
                        directory, study.experiment(), CodeVersion.current().digest(), fresh)) {
            if (log.damagedBytes() > 0) {
                notes.accept(directory.resolve(RunLog.FILE) + ": the last " + log.damagedBytes()
                        + " bytes were cut short or damaged; their runs are made again");
            }
            return work.apply(log);
        }
    }
}
