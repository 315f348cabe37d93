package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.harness.leaderboard.Leaderboard;
import org.csbench.internal.harness.leaderboard.Request;
import org.csbench.internal.io.Lock;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "leaderboard",
        description = {
            "Rank every method, and write the standings as CSV, HTML, Markdown and LaTeX.",
            "The jar carries the standard standings, so only a method that you add is run; --rerun runs all."
        },
        footer = {
            "",
            "Examples:",
            "  csbench leaderboard --plugin my.jar",
            "  csbench leaderboard --python mine=my.py:my_cs --enter 'mine:{0.5,0.75,0.9}' --track anytime",
            "  csbench leaderboard --method ladder --method hedged --distribution beta:1,3 --horizon 1000"
        })
public final class LeaderboardCommand extends StudyCommand {
    @Option(
            names = "--method",
            paramLabel = "M",
            description = "Enter only this method and the baseline. May be repeated.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--enter",
            paramLabel = "M",
            description =
                    "Enter this setting against the whole field. Up to six of one method are tuned, and the best is entered.")
    private List<String> entered = new ArrayList<>();

    @Option(
            names = "--distribution",
            paramLabel = "D",
            description = "Score on this in place of the suite. May be repeated.")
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
    private List<String> tracks = new ArrayList<>();

    @Option(
            names = "--division",
            paramLabel = "T",
            converter = Converters.Count.class,
            description = "Only the divisions that end at this step. May be repeated.")
    private List<Long> divisions = new ArrayList<>();

    @Option(
            names = "--suite-seed",
            paramLabel = "S",
            converter = Converters.Whole.class,
            description = "Score on a fresh draw from the suite's families.")
    private @Nullable Long suiteSeed;

    @Option(
            names = "--rerun",
            description = "Pass over the published standings, but reuse stored runs, which --fresh does not.")
    private boolean rerun;

    @Option(names = "--tune", description = "Choose every method's tuned setting anew, write tuning.csv, and stop.")
    private boolean tune;

    @Option(names = "--for-publication", description = "Mark csbench's own methods, as the published page does.")
    private boolean forPublication;

    @Mixin
    private StudyOptions options;

    @Mixin
    private LaunchOptions launch;

    @Override
    public Integer call() {
        Request request = new Request(
                tracks,
                divisions,
                methods,
                entered,
                distributions,
                Optional.ofNullable(seeds),
                Optional.ofNullable(horizon),
                Optional.ofNullable(suiteSeed),
                rerun || tune || options.fresh,
                forPublication);
        refuseIf(
                tune && !(request.isFrozen() && methods.isEmpty()),
                "--tune has its own suite and methods, so leave the options that choose them out");
        Path directory = options.out.resolve("leaderboard");
        Leaderboard.Launcher launcher = launch.launcher(options, false, out(), err());
        Leaderboard leaderboard = new Leaderboard(options.registry(), request, launcher, directory, err()::println);
        // Shards run side by side, each in directories of its own, and a dry run writes nothing.
        try (Lock unused = launcher.completes() ? Lock.onDirectory(directory, err()::println) : null) {
            boolean finished = true;
            if (tune) {
                out().print(leaderboard.tune());
            } else {
                finished = leaderboard.publish(out()::print);
            }
            if (launch.isDryRun()) {
                String all = "in all: about " + Numbers.duration(launch.pendingSeconds() + leaderboard.otherSeconds());
                out().println(launch.pendingSeconds() > 0 ? all : "nothing is left to run");
            } else if (launcher.completes() && !tune) {
                err().println("wrote " + directory.resolve(Leaderboard.PAGE));
            }
            return finished ? 0 : 1;
        }
    }
}
