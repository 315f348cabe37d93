package org.csbench.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;

/** The commands that run experiments and read their results. */
final class StudyCommands {
    private StudyCommands() {}

    static List<Callable<Integer>> all() {
        return List.of(
                new InitCommand(),
                new RunCommand(),
                new PlotCommand(),
                new MergeCommand(),
                new VerifyCommand(),
                new DiffCommand(),
                new ReproduceCommand(),
                new LeaderboardCommand());
    }
}
