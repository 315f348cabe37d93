package org.csbench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.io.Lock;
import org.csbench.internal.report.leaderboard.Leaderboard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "leaderboard",
        description = "Run every method over the standard suite, and rank them on a page in HTML, Markdown and LaTeX."
                + " It takes a few minutes; stored runs are reused.",
        footer = {"", "Example:", "  csbench leaderboard --out results"})
final class LeaderboardCommand extends StudyCommand {

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        Path directory = options.out.resolve("leaderboard");
        try (Lock unused = Lock.onDirectory(directory, err()::println)) {
            boolean finished = options.runBundled(
                    List.of("leaderboard/coverage", "leaderboard/short", "leaderboard/long"), directory, err());
            Leaderboard leaderboard = new Leaderboard(
                    List.of(directory.resolve("short"), directory.resolve("long")), directory.resolve("coverage"));
            leaderboard.write(directory);
            out().print(leaderboard.headline());
            err().println("wrote " + directory.resolve(Leaderboard.PAGE));
            return finished ? 0 : 1;
        }
    }
}
