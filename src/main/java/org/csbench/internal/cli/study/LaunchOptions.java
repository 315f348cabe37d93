package org.csbench.internal.cli.study;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.experiment.Cluster;
import org.csbench.internal.harness.experiment.Runner;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.leaderboard.Leaderboard;
import org.csbench.internal.harness.results.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the runs of a command are made, and whether they are, as a picocli mixin. */
final class LaunchOptions {
    /**
     * What it takes to begin drawing, and to draw each row of a figure, in units of the time that this command took to start.
     * Both are mostly the loading and compiling of code, and so slow down alike on a slow or busy machine.
     */
    private static final double STARTS_AT_FIRST = 5.5;

    private static final double STARTS_A_ROW = 0.3;

    @Option(
            names = "--dry-run",
            description = "Print the number of runs and the time that a few trial runs suggest, and stop.")
    private boolean dryRun;

    @Option(names = "--shard", paramLabel = "I/N", description = "Make part I of N, from 1 to N, for 'csbench merge'.")
    private @Nullable String shardText;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Make the runs on Apache Spark (under spark-submit, its master is the default).")
    private @Nullable String master = System.getProperty("spark.master");

    private double pendingSeconds;

    boolean isDryRun() {
        return dryRun;
    }

    /** What a dry run has estimated so far. */
    double pendingSeconds() {
        return pendingSeconds;
    }

    /**
     * Checks the options.
     *
     * @param draws whether a finished result gets figures and reports
     */
    Leaderboard.Launcher launcher(StudyOptions options, boolean draws, PrintWriter out, PrintWriter err) {
        Shard shard = shardText == null ? Shard.WHOLE : Shard.parse(shardText);
        Workload.Executor executor = master == null || dryRun ? options.onThreads() : onCluster(master, options);
        Runner runner =
                options.runner(executor, draws, answer -> out.append(answer).flush(), err);
        double start = 1e-3 * (double) ManagementFactory.getRuntimeMXBean().getUptime();
        return new Leaderboard.Launcher() {
            @Override
            public boolean launch(Study study, Path whole) {
                Path directory = shardText == null ? whole : whole.resolve(shard.directoryName());
                if (dryRun) {
                    Workload pending = runner.pending(study, directory, shard);
                    int rows = Math.min(Scene.MOST_ROWS, study.experiment().groupCount());
                    double drawing = draws && shardText == null
                            ? start * ((pendingSeconds == 0 ? STARTS_AT_FIRST : 1) + STARTS_A_ROW * rows)
                            : 0;
                    double seconds = pending.secondsOn(options.threads.count()) + drawing;
                    out.println(Commentary.estimate(pending, seconds, options.threads.count()));
                    pendingSeconds += seconds;
                    return true;
                }
                return shardText == null ? runner.run(study, directory) : runner.runShard(study, directory, shard);
            }

            @Override
            public boolean completes() {
                return !dryRun && shardText == null;
            }

            @Override
            public boolean isShard() {
                return shardText != null;
            }
        };
    }

    private static Workload.Executor onCluster(String address, StudyOptions options) {
        Cluster cluster = ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--spark needs Spark and csbench's Spark support on the class path, and this jar has neither;"
                                + " docs/clusters.md says how to start it"));
        return (workload, finished) -> workload.runOn(cluster, address, options.methods.plugins(), finished);
    }
}
