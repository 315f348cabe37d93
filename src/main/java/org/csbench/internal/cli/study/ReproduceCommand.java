package org.csbench.internal.cli.study;

import org.csbench.internal.harness.comparison.Published;
import org.csbench.internal.harness.experiment.Paper;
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
        Paper paper = Paper.bundled(runner.registry(), err()::println);
        if (!options.run(paper, runner::run, err())) {
            return 1;
        }
        Differences differences = new Differences(out(), "This run against the published numbers");
        return differences.conclude(Published.compare(options.out, paper.names(), differences)) ? 0 : 1;
    }
}
