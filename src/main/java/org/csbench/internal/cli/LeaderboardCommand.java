package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.csbench.internal.io.Lock;
import org.csbench.internal.report.leaderboard.Leaderboard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code csbench leaderboard}. */
@Command(
        name = "leaderboard",
        description = "Run every method over the standard suite, and rank them on a page in HTML, Markdown and LaTeX."
                + " It takes a few minutes; stored runs are reused.",
        footer = {"", "Example:", "  csbench leaderboard --out results"})
final class LeaderboardCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Path directory = options.out.resolve("leaderboard");
        try (Lock unused = Lock.onDirectory(directory, err::println)) {
            boolean finished = options.runBundled(
                    List.of("leaderboard/coverage", "leaderboard/short", "leaderboard/long"), directory, err);
            Leaderboard leaderboard = new Leaderboard(
                    List.of(directory.resolve("short"), directory.resolve("long")), directory.resolve("coverage"));
            leaderboard.write(directory);
            spec.commandLine().getOut().print(leaderboard.headline());
            err.println("wrote " + directory.resolve(Leaderboard.PAGE));
            return finished ? 0 : 1;
        }
    }
}
