package org.csbench.internal.cli.study;

import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.harness.experiment.Paper;
import org.csbench.internal.harness.leaderboard.Leaderboard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run experiments, and write their tables and figures. Stored runs are reused.",
        footer = {"", "Example:", "  csbench init && csbench run experiment.yaml"})
public final class RunCommand extends StudyCommand {

    @Parameters(arity = "1..*", paramLabel = "EXPERIMENT.yaml", description = "The experiments.")
    private List<Path> files;

    @Mixin
    private StudyOptions options;

    @Mixin
    private LaunchOptions launch;

    @Override
    public Integer call() {
        List<Paper> papers = options.read(files, err());
        Leaderboard.Launcher launcher = launch.launcher(options, true, out(), err());
        boolean finished = true;
        for (Paper paper : papers) {
            finished &= options.run(paper, launcher, err());
        }
        return finished ? 0 : 1;
    }
}
