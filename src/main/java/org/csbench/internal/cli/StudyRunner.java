package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.csbench.Methods;
import org.csbench.internal.experiment.Cluster;
import org.csbench.internal.experiment.CodeVersion;
import org.csbench.internal.experiment.Study;
import org.csbench.internal.experiment.Workload;
import org.csbench.internal.io.Lock;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.plugin.Plugins;
import org.csbench.internal.report.Publisher;
import org.csbench.internal.results.Cell;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Kind;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.results.Shard;
import org.csbench.internal.results.Tables;

/** Takes a study from its stored runs to a finished directory, and says what it did. */
final class StudyRunner {
    private static final int FAILURES_SHOWN = 5;

    private final Methods methods;
    private final boolean fresh;
    private final int threads;
    private final PrintWriter err;
    private BiConsumer<Workload, Consumer<Run>> executor;

    StudyRunner(Methods methods, StudyOptions options, PrintWriter err) {
        this.methods = methods;
        this.err = err;
        fresh = options.fresh;
        threads = options.threads.count();
        executor = (workload, finished) -> workload.runOn(threads, finished);
    }

    void use(Cluster cluster, String master, Plugins plugins) {
        executor = (workload, finished) -> workload.runOn(cluster, master, plugins, finished);
    }

    /** One line on what {@link #run} would do. Nothing is written. */
    String estimate(Study study, Path directory, Shard shard) {
        Experiment experiment = study.experiment();
        IntPredicate wanted = run -> shard.holds(experiment, run);
        Workload workload;
        if (fresh || !Files.isRegularFile(directory.resolve(RunLog.FILE))) {
            workload = new Workload(study, methods, wanted, run -> false);
        } else {
            try (RunLog log =
                    RunLog.read(directory, experiment, CodeVersion.current().digest())) {
                workload = new Workload(study, methods, wanted, log::hasFinished);
            }
        }
        return experiment.name() + ": " + counts(workload, "to compute") + "; "
                + (experiment.kind() == Kind.STOPPING ? "at most " : "") + "about "
                + Numbers.duration(workload.secondsOn(threads))
                + " on " + threads + (threads == 1 ? " thread" : " threads");
    }

    /** Makes the runs, tables and figures, and says whether every run finished. */
    boolean run(Study study, Path directory) {
        return withLog(study, directory, log -> {
            compute(study, directory, Shard.WHOLE, log);
            return publish(directory, study.manifest(directory, Shard.WHOLE), log, err);
        });
    }

    /** Makes a shard's runs, and leaves the tables to {@code merge}. */
    boolean runShard(Study study, Path directory, Shard shard) {
        return withLog(study, directory, log -> {
            study.manifest(directory, shard).write(directory);
            return compute(study, directory, shard, log);
        });
    }

    private boolean withLog(Study study, Path directory, Predicate<RunLog> work) {
        try (Lock unused = Lock.onDirectory(directory, err::println);
                RunLog log = RunLog.open(
                        directory, study.experiment(), CodeVersion.current().digest(), fresh)) {
            if (log.damagedBytes() > 0) {
                err.println(directory.resolve(RunLog.FILE) + ": the last " + log.damagedBytes()
                        + " bytes were cut short or damaged; their runs are made again");
            }
            return work.test(log);
        }
    }

    private boolean compute(Study study, Path directory, Shard shard, RunLog log) {
        Experiment experiment = study.experiment();
        long start = System.nanoTime();
        Workload workload = new Workload(study, methods, run -> shard.holds(experiment, run), log::hasFinished);
        experiment.methods().stream()
                .filter(method -> method.horizon() < experiment.horizon())
                .collect(Collectors.groupingBy(
                        Experiment.Contender::horizon,
                        TreeMap::new,
                        Collectors.mapping(Experiment.Contender::name, Collectors.joining(", "))))
                .forEach((t, names) ->
                        err.println(experiment.name() + ": max-seconds stops these at t = " + t + ": " + names));
        AtomicInteger failures = new AtomicInteger();
        Consumer<Run> store = run -> {
            log.add(run);
            if (run.hasFailed() && failures.incrementAndGet() <= FAILURES_SHOWN) {
                Cell cell = experiment.cell(experiment.cellOf(run.number()));
                err.println("failed: " + cell.method().name() + " on "
                        + cell.distribution().name() + ", seed " + experiment.seedOf(run.number()) + ": "
                        + run.failure());
            }
        };
        Progress.track(experiment.name(), workload, err, store, finished -> executor.accept(workload, finished));
        err.println(directory + ": " + counts(workload, "computed") + " in "
                + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s");
        return failures.get() == 0;
    }

    private static String counts(Workload workload, String verb) {
        return workload.total() + " runs, " + (workload.total() - workload.pending()) + " reused, " + workload.pending()
                + " " + verb;
    }

    /** Writes the tables and figures, says what in them needs attention, and says whether every run finished. */
    static boolean publish(Path directory, Manifest manifest, RunLog log, PrintWriter err) {
        int failures = Publisher.publish(directory, manifest, log, err::println);
        if (manifest.experiment().kind() == Kind.COVERAGE) {
            Set<String> invalid = new LinkedHashSet<>();
            TableReader.forEach(directory.resolve(Tables.VERDICTS), row -> {
                if (row.text("verdict").equals("fail")) {
                    invalid.add(row.text("method"));
                }
            });
            err.println(directory.resolve(Tables.VERDICTS) + ": coverage fails for "
                    + (invalid.isEmpty() ? "no method" : String.join(", ", invalid)));
        }
        if (failures > 0) {
            err.println("error: " + failures + " of the runs failed; the tables hold the rest, and "
                    + directory.resolve(Tables.FAILURES) + " gives each cause");
        }
        return failures == 0;
    }
}
