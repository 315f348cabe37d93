package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.harness.results.TableDiff;

/**
 * Takes a study from its stored runs to a finished directory, under that directory's lock.
 *
 * @param draws whether to write figures and reports beside the tables
 *
 */
public record Runner(
        Registry registry,
        boolean fresh,
        boolean draws,
        Workload.Executor executor,
        Consumer<String> answers,
        Consumer<String> notes) {

    /** What a run would compute. Nothing is written. */
    public Workload pending(Study study, Path directory, Shard shard) {
        Tenancy.require(directory, study.manifest(directory, shard));
        if (fresh || !Files.isRegularFile(directory.resolve(RunLog.FILE))) {
            return workload(study, shard, run -> false);
        }
        Experiment experiment = study.experiment();
        try (RunLog log = RunLog.read(directory, experiment, CodeVersion.CURRENT.digest())) {
            Set<String> changed = changed(study, log);
            IntPredicate stale =
                    run -> changed.contains(experiment.cellOfRun(run).method().name());
            return workload(study, shard, stale.negate().and(log::hasFinished));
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
            String method = cell.method().name();
            Experiment.Origin law = cell.distribution();
            if (cell.runsUsersCode()
                    && log.hasFinished(run)
                    && tried.add(cell.method().fingerprint().isEmpty() ? law : method)
                    && !repeats(study, log.get(run).orElseThrow())) {
                changed.addAll(law.isGenerated() ? experiment.methodNames() : List.of(method));
                notes.accept(experiment.name() + ": " + method + " on " + law.name()
                        + " no longer gives its stored numbers, so its runs are not reused");
            }
        }
        return changed;
    }

    private boolean repeats(Study study, Run stored) {
        Kind kind = Kinds.of(study.experiment());
        double[] then = kind.untimed(stored);
        double[] now = kind.untimed(study.workers(registry, 1).get().run(stored.number()));
        return then.length == now.length
                && IntStream.range(0, then.length)
                        .allMatch(i -> Precision.equalsIncludingNaN(then[i], now[i], TableDiff.TOLERANCE));
    }

    /** Makes the runs, tables and figures, and says whether every run finished. */
    public boolean run(Study study, Path directory) {
        Manifest manifest = study.manifest(directory, Shard.WHOLE);
        return Tenancy.occupy(directory, manifest, fresh, notes, log -> {
            makeRuns(study, Shard.WHOLE, log);
            return Publisher.publish(directory, manifest, log, draws, answers, notes);
        });
    }

    /** Makes a shard's runs, and leaves the tables to {@code merge}. */
    public boolean runShard(Study study, Path directory, Shard shard) {
        Manifest manifest = study.manifest(directory, shard);
        return Tenancy.occupy(directory, manifest, fresh, notes, log -> {
            manifest.write(directory);
            makeRuns(study, shard, log);
            return workload(study, shard, log::hasFinished).pending() == 0;
        });
    }

    private Workload workload(Study study, Shard shard, IntPredicate stored) {
        return new Workload(study, registry, run -> shard.holds(study.experiment(), run), stored);
    }

    private void makeRuns(Study study, Shard shard, RunLog log) {
        changed(study, log).forEach(log::forget);
        executor.execute(workload(study, shard, log::hasFinished), log::add);
    }
}
