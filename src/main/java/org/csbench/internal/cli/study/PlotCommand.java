package org.csbench.internal.cli.study;

import java.nio.file.Path;
import java.util.Map;
import org.csbench.internal.harness.experiment.Publisher;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.Lock;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Fonts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Redraw the figures of stored results from their tables alone.",
        footer = {"", "Example:", "  csbench plot results/figure2"})
public final class PlotCommand extends StudyCommand {

    @Parameters(paramLabel = "RESULT_DIRECTORY", description = "A result, or a directory of results.")
    private Path root;

    @Override
    public Integer call() {
        for (Path directory : Manifest.resultsUnder(root)) {
            try (Lock unused = Lock.onDirectory(directory, err()::println)) {
                Map<String, Figure> figures = Publisher.figures(directory, Manifest.read(directory), err()::println);
                Fonts.drawing(
                        "then run this again",
                        () -> figures.forEach((file, figure) -> figure.write(directory.resolve(file))));
                err().println(directory + ": drew " + String.join(", ", figures.keySet()));
            }
        }
        return 0;
    }
}
