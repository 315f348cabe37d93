package org.csbench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.csbench.internal.experiment.Cluster;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.experiment.Study;
import org.csbench.internal.experiment.Workload;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.Shard;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run experiments, and write their tables and figures. Stored runs are reused.",
        footer = {"", "Example:", "  csbench init && csbench run experiment.yaml"})
final class RunCommand extends StudyCommand {

    @Parameters(arity = "1..*", paramLabel = "EXPERIMENT.yaml", description = "The experiments.")
    private List<Path> files;

    @Mixin
    private StudyOptions options;

    @Option(names = "--dry-run", description = "Print the number of runs and an estimate of the time, and stop.")
    private boolean dryRun;

    @Option(names = "--shard", paramLabel = "I/N", description = "Make part I of N, from 1 to N, for 'csbench merge'.")
    private @Nullable String shardText;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Make the runs on Apache Spark (under spark-submit, its master is the default).")
    private @Nullable String master = System.getProperty("spark.master");

    @Override
    public Integer call() {
        Shard shard = shardText == null ? Shard.WHOLE : Shard.parse(shardText);
        List<Study> studies = options.read(files, options.registry(), err());
        Runner runner =
                options.runner(master == null || dryRun ? options.onThreads() : onCluster(master), out()::print, err());
        boolean finished = true;
        for (Study study : studies) {
            Path whole = StudyOptions.directory(options.out, study.experiment());
            Path directory = shardText == null ? whole : whole.resolve(shard.directoryName());
            if (dryRun) {
                out().println(Commentary.estimate(runner.pending(study, directory, shard), options.threads.count()));
            } else {
                finished &= shardText == null ? runner.run(study, directory) : runner.runShard(study, directory, shard);
            }
        }
        return finished ? 0 : 1;
    }

    private BiConsumer<Workload, Consumer<Run>> onCluster(String address) {
        Cluster cluster = ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--spark needs Spark and csbench's Spark support on the class path, and this jar has neither;"
                                + " docs/clusters.md says how to start it"));
        return (workload, finished) -> workload.runOn(cluster, address, options.methods.plugins(), finished);
    }
}
