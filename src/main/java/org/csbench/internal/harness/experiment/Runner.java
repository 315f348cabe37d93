package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.harness.results.TableDiff;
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
        Tenancy.require(directory, study.manifest(directory, shard));
        if (fresh || !Files.isRegularFile(directory.resolve(RunLog.FILE))) {
            return workload(study, shard, run -> false);
        }
        try (RunLog log =
                RunLog.read(directory, study.experiment(), CodeVersion.current().digest())) {
            Set<String> changed = changed(study, log);
            return workload(
                    study,
                    shard,
                    run -> log.hasFinished(run)
                            && !changed.contains(
                                    study.experiment().cellOfRun(run).method().name()));
        }
    }

    /**
     * The methods whose stored runs are stale. A user's method or generator may read files that no fingerprint covers, so
     * one stored run of each is made again and compared.
     */
    private Set<String> changed(Study study, RunLog log) {
        Experiment experiment = study.experiment();
        Set<Object> tried = new HashSet<>();
        Set<String> changed = new TreeSet<>();
        for (int run = 0; run < experiment.runCount(); run++) {
            Combination cell = experiment.cellOfRun(run);
            boolean entrant = !cell.method().fingerprint().isEmpty();
            if (cell.runsUsersCode()
                    && log.hasFinished(run)
                    && tried.add(entrant ? cell.method().name() : cell.distribution())
                    && !repeats(study, log.get(run).orElseThrow())) {
                changed.addAll(
                        cell.distribution().isGenerated()
                                ? experiment.methodNames()
                                : List.of(cell.method().name()));
                notes.accept(experiment.name() + ": " + cell.method().name() + " on "
                        + cell.distribution().name()
                        + " no longer gives its stored numbers, so its runs are not reused");
            }
        }
        return changed;
    }

    private boolean repeats(Study study, Run stored) {
        Kind kind = Kinds.of(study.experiment());
        double[] then = kind.untimed(stored);
        double[] now = kind.untimed(study.worker(registry, 1).run(stored.number()));
        return then.length == now.length
                && IntStream.range(0, then.length)
                        .allMatch(i -> Precision.equalsIncludingNaN(then[i], now[i], TableDiff.TOLERANCE));
    }

    /** Makes the runs, tables and figures, and says whether every run finished. */
    public boolean run(Study study, Path directory) {
        return withLog(study, directory, Shard.WHOLE, log -> {
            executor.accept(workload(study, Shard.WHOLE, log::hasFinished), log::add);
            return Publisher.publish(directory, study.manifest(directory, Shard.WHOLE), log, draws, answers, notes);
        });
    }

    /** Makes a shard's runs, and leaves the tables to {@code merge}. */
    public boolean runShard(Study study, Path directory, Shard shard) {
        return withLog(study, directory, shard, log -> {
            study.manifest(directory, shard).write(directory);
            executor.accept(workload(study, shard, log::hasFinished), log::add);
            return workload(study, shard, log::hasFinished).pending() == 0;
        });
    }

    private Workload workload(Study study, Shard shard, IntPredicate stored) {
        return new Workload(study, registry, run -> shard.holds(study.experiment(), run), stored);
    }

    private <T> T withLog(Study study, Path directory, Shard shard, Function<RunLog, T> work) {
        try (Lock unused = Tenancy.take(directory, study.manifest(directory, shard), notes);
                RunLog log = RunLog.open(
                        directory, study.experiment(), CodeVersion.current().digest(), fresh)) {
            if (log.damagedBytes() > 0) {
                notes.accept(directory.resolve(RunLog.FILE) + ": the last " + log.damagedBytes()
                        + " bytes were cut short or damaged; their runs are made again");
            }
            changed(study, log).forEach(log::forget);
            return work.apply(log);
        }
    }
}
