package org.csbench.internal.cli.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Utf8Arguments;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.experiment.Paper;
import org.csbench.internal.harness.experiment.PaperPage;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Runner;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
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
    List<Paper> read(List<Path> files, Registry registry, PrintWriter err) {
        Map<String, Path> byName = new HashMap<>();
        List<Paper> papers = files.stream()
                .map(file -> Paper.read(file, registry, err::println))
                .toList();
        for (int i = 0; i < files.size(); i++) {
            for (String name : papers.get(i).names()) {
                Path earlier = byName.put(name.toLowerCase(Locale.ROOT), files.get(i));
                if (earlier != null) {
                    throw new BadInputException(earlier + " and " + files.get(i) + " are both named '" + name
                            + "', so one would overwrite the other");
                }
            }
        }
        return papers;
    }

    /**
     * Runs a paper's experiments, and says whether every run finished.
     *
     * @param completes whether they leave finished results, of which a page can be made
     */
    boolean run(Paper paper, BiPredicate<Study, Path> launcher, boolean completes, PrintWriter err) {
        Optional<PaperPage> page = completes && !paper.page().isEmpty()
                ? Optional.of(new PaperPage(
                        out.resolve(Utf8Arguments.path(paper.page()).getFileName()), paper))
                : Optional.empty();
        List<Path> results = paper.parts().stream()
                .map(part -> directory(out, part.experiment()))
                .toList();
        boolean finished = true;
        for (int i = 0; i < results.size(); i++) {
            finished &= launcher.test(paper.parts().get(i), results.get(i));
        }
        page.ifPresent(own -> {
            own.write(results);
            err.println("wrote " + own.file());
        });
        return finished;
    }

    /** Where an experiment's result goes, even if the locale cannot spell its name. */
    static Path directory(Path out, Experiment experiment) {
        return out.resolve(Utf8Arguments.path(experiment.name()).getFileName());
    }

    Registry registry() {
        return methods.registry();
    }

    BiConsumer<Workload, Consumer<Run>> onThreads() {
        int count = threads.count();
        return (workload, finished) -> workload.runOn(count, finished);
    }

    Runner runner(
            BiConsumer<Workload, Consumer<Run>> executor, boolean draws, Consumer<String> answers, PrintWriter err) {
        return new Runner(registry(), fresh, draws, Commentary.around(executor, err), answers, err::println);
    }
}
