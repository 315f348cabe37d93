package org.csbench.internal.cli.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Utf8Arguments;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.experiment.ExperimentFile;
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
    List<Study> read(List<Path> files, Registry registry, PrintWriter err) {
        Map<String, Path> byName = new HashMap<>();
        List<Study> studies = new ArrayList<>();
        for (Path file : files) {
            Study study = ExperimentFile.read(file, registry, err::println);
            Path earlier = byName.put(study.experiment().name().toLowerCase(Locale.ROOT), file);
            if (earlier != null) {
                throw new BadInputException(earlier + " and " + file + " are both named '"
                        + study.experiment().name() + "', so one would overwrite the other");
            }
            studies.add(study);
        }
        return studies;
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
