package org.csbench.internal.cli.study;

import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.harness.experiment.Publisher;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Tenancy;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.ShardSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Join the shards of an experiment into its tables and figures.",
        footer = {"", "Example:", "  csbench merge results/my-study"})
public final class MergeCommand extends StudyCommand {

    @Parameters(arity = "1..*", paramLabel = "DIRECTORY", description = "Shards, or directories that hold them.")
    private List<Path> roots;

    @Option(names = "--out", paramLabel = "DIRECTORY", description = "Where results go (default: results).")
    private Path out = Path.of("results");

    @Override
    public Integer call() {
        boolean finished = true;
        for (ShardSet shards : ShardSet.under(roots)) {
            finished &= merge(shards);
        }
        return finished ? 0 : 1;
    }

    private boolean merge(ShardSet shards) {
        Path directory = StudyOptions.place(out, shards.manifest.experiment().name());
        Manifest manifest = Study.of(shards.first, shards.manifest).moved(shards.manifest, directory);
        return Tenancy.occupy(directory, manifest, true, err()::println, log -> {
            shards.forEachRun(log::add);
            err().println(directory + ": merged " + manifest.shard().count() + " shards, "
                    + manifest.experiment().runCount() + " runs");
            return Publisher.publish(directory, manifest, log, true, out()::print, err()::println);
        });
    }
}
