package org.csbench.internal.cli.study;

import org.csbench.internal.harness.claims.ClaimsPage;
import org.csbench.internal.harness.claims.Published;
import org.csbench.internal.harness.experiment.ExperimentFile;
import org.csbench.internal.harness.experiment.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "reproduce",
        description = "Redraw the paper's figures and the new ones, check the paper's claims against them,"
                + " and say whether the numbers are the published ones.",
        footer = {"", "Example:", "  csbench reproduce --out results"})
public final class ReproduceCommand extends StudyCommand {

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        Runner runner = options.runner(options.onThreads(), true, answer -> {}, err());
        boolean finished = true;
        for (String name : ClaimsPage.EXPERIMENTS) {
            finished &= runner.run(
                    ExperimentFile.bundled(name, runner.registry(), err()::println), options.out.resolve(name));
        }
        if (!finished) {
            return 1;
        }
        err().println("wrote " + ClaimsPage.write(options.out));
        Differences differences = new Differences(out(), "This run against the published numbers");
        return differences.conclude(Published.compare(options.out, differences)) ? 0 : 1;
    }
}
