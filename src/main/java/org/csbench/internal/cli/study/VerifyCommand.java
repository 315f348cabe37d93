package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.harness.comparison.ResultDiff;
import org.csbench.internal.harness.comparison.Verifier;
import org.csbench.internal.harness.experiment.CodeVersion;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.results.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Rerun stored results from their manifests, and report each number that differs by more than 1e-9."
                        + " Timings are not compared.",
        footer = {"", "Example:", "  csbench verify results --sample 3"})
public final class VerifyCommand extends StudyCommand {

    @Parameters(paramLabel = "RESULT_DIRECTORY", description = "A result, or a directory of results.")
    private Path root;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Rerun N cells of each result, picked at random. A cell is one method on one distribution.")
    private int sample = Integer.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "S", description = "The seed that picks the sample (default: 0).")
    private long seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private MethodOptions methodOptions;

    @Override
    public Integer call() throws IOException {
        refuseIf(sample < 1, "--sample must be at least 1, but is " + sample);
        Registry registry = methodOptions.registry();
        boolean agree = true;
        for (Path directory : Manifest.resultsUnder(root)) {
            agree &= verify(directory, registry);
        }
        return agree ? 0 : 1;
    }

    private boolean verify(Path directory, Registry registry) throws IOException {
        Manifest manifest = Manifest.read(directory);
        if (!manifest.code().digest().equals(CodeVersion.CURRENT.digest())) {
            err().println(directory + ": note: other code made this result (csbench "
                    + manifest.code().version() + ", " + manifest.code().digest() + ")");
        }
        ResultDiff.incomparable(directory, manifest, err()::println);
        Verifier verifier = new Verifier(directory, manifest, registry);
        BitSet cells = verifier.sample(sample, seed, cell -> true);
        int all = manifest.experiment().cellCount();
        Differences differences =
                new Differences(out(), directory + ", " + cells.cardinality() + " of " + all + " cells");
        Workload.Executor executor = Progress.onThreads(threads.count(), err());
        return differences.conclude(verifier.verify(cells, executor, differences));
    }
}
