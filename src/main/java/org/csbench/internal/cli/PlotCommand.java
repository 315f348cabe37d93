package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.csbench.internal.experiment.Publisher;
import org.csbench.internal.io.Lock;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.results.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code csbench plot}. */
@Command(
        name = "plot",
        description = "Redraw the figures of stored results from their tables alone.",
        footer = {"", "Example:", "  csbench plot results/figure2"})
final class PlotCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RESULT_DIRECTORY", description = "A result, or a directory of results.")
    private Path root;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        for (Path directory : Manifest.resultsUnder(root)) {
            try (Lock unused = Lock.onDirectory(directory, err::println)) {
                Map<String, Figure> figures = Publisher.figures(directory, Manifest.read(directory), err::println);
                figures.forEach((file, figure) -> figure.write(directory.resolve(file)));
                err.println(directory + ": drew " + String.join(", ", figures.keySet()));
            }
        }
        return 0;
    }
}
