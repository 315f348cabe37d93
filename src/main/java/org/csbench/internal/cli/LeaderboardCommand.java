package org.csbench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.io.Lock;
import org.csbench.internal.report.leaderboard.Leaderboard;
import org.csbench.internal.report.leaderboard.Track;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "leaderboard",
        description = {
            "Rank every method, and write the standings as CSV, HTML, Markdown and LaTeX.",
            "The jar carries the standard standings, so only a method that you add is run; --fresh runs all."
        },
        footer = {
            "",
            "Examples:",
            "  csbench leaderboard --plugin my.jar",
            "  csbench leaderboard --method ladder --method hedged --distribution beta:1,3 --horizon 1000"
        })
final class LeaderboardCommand extends StudyCommand {
    @Option(
            names = "--method",
            paramLabel = "M",
            description = "Enter only this method and the baseline. May be repeated.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--distribution",
            paramLabel = "D",
            description = "Score on this in place of the test suite. May be repeated.")
    private List<String> distributions = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "A..B", description = "Score on these seeds.")
    private @Nullable String seeds;

    @Option(
            names = "--horizon",
            paramLabel = "T",
            converter = Converters.Count.class,
            description = "Rank in one division, to this step.")
    private @Nullable Long horizon;

    @Option(
            names = "--track",
            paramLabel = "NAME|FILE",
            description =
                    "A track, or the YAML file of your own. May be repeated (default: all on the standard suite, else the first).")
    private Set<String> tracks = new LinkedHashSet<>();

    @Option(names = "--tune", description = "Choose every method's tuned setting anew, write tuning.csv, and stop.")
    private boolean tune;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        boolean standard = distributions.isEmpty() && seeds == null && horizon == null;
        if (tune && !(standard && methods.isEmpty() && tracks.isEmpty())) {
            throw new BadInputException(
                    "--tune has its own suite and methods, so leave the options that choose them out");
        }
        Path directory = options.out.resolve("leaderboard");
        Leaderboard leaderboard = new Leaderboard(options.runner(options.onThreads(), answer -> {}, err()), directory);
        try (Lock unused = Lock.onDirectory(directory, err()::println)) {
            if (tune) {
                out().print(leaderboard.tune());
                return 0;
            }
            Registry registry = options.registry();
            Stream<Track> chosen = tracks.isEmpty()
                    ? Track.bundled(registry).stream().limit(standard ? Long.MAX_VALUE : 1)
                    : tracks.stream().map(name -> Track.named(name, registry)).distinct();
            boolean finished = leaderboard.publish(
                    chosen.map(track ->
                                    track.on(distributions, Optional.ofNullable(seeds), Optional.ofNullable(horizon)))
                            .toList(),
                    methods,
                    out()::print);
            err().println("wrote " + directory.resolve(Leaderboard.PAGE));
            return finished ? 0 : 1;
        }
    }
}
