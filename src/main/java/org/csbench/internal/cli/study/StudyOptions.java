package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Utf8Arguments;
import org.csbench.internal.harness.experiment.Paper;
import org.csbench.internal.harness.experiment.PaperPage;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Runner;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.leaderboard.Leaderboard;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that make results, as a picocli mixin. */
final class StudyOptions {
    @Option(names = "--out", paramLabel = "DIRECTORY", description = "Where results go (default: results).")
    Path out = Path.of("results");

    @Option(names = "--fresh", description = "Make every run again, instead of reusing stored ones.")
    boolean fresh;

    @Mixin
    ThreadsOption threads;

    @Mixin
    MethodOptions methods;

    /** Reads and checks all the files before any is run. */
    List<Paper> read(List<Path> files, PrintWriter err) {
        Map<String, Path> byName = new HashMap<>();
        List<Paper> papers = new ArrayList<>();
        for (Path file : files) {
            Paper paper = Paper.read(file, registry(), err::println);
            for (String name : paper.names()) {
                Path earlier = byName.put(name.toLowerCase(Locale.ROOT), file);
                refuseIf(
                        earlier != null,
                        earlier + " and " + file + " are both named '" + name + "', so one would overwrite the other");
            }
            papers.add(paper);
        }
        return papers;
    }

    /** Runs a paper's experiments, writes any page of their results, and says whether every run finished. */
    boolean run(Paper paper, Leaderboard.Launcher launcher, PrintWriter err) {
        boolean paged = launcher.completes() && !paper.page().isEmpty();
        PaperPage page = paged ? new PaperPage(place(out, paper.page()), paper) : null;
        boolean finished = true;
        for (Study part : paper.parts()) {
            finished &= launcher.launch(part, place(out, part.experiment().name()));
        }
        if (page != null) {
            page.write(paper.names().stream().map(name -> place(out, name)).toList());
            err.println("wrote " + page.file());
        }
        return finished;
    }

    /** Where a result or a page goes, even if the locale cannot spell its name. */
    static Path place(Path out, String name) {
        return out.resolve(Utf8Arguments.path(name).getFileName());
    }

    Registry registry() {
        return methods.registry();
    }

    Workload.Executor onThreads() {
        int count = threads.count();
        return (workload, finished) -> workload.runOn(count, finished);
    }

    Runner runner(Workload.Executor executor, boolean draws, Consumer<String> answers, PrintWriter err) {
        return new Runner(registry(), fresh, draws, Commentary.around(executor, err), answers, err::println);
    }
}
