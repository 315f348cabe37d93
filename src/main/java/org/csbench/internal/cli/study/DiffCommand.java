package org.csbench.internal.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.harness.comparison.ResultDiff;
import org.csbench.internal.harness.results.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Compare two stored results, and report each number that differs by more than 1e-9."
                + " Timings are not compared.",
        footer = {"", "Example:", "  csbench diff results/figure2 elsewhere/figure2"})
public final class DiffCommand extends StudyCommand {

    @Parameters(index = "0", paramLabel = "A", description = "A result, or a directory of results.")
    private Path first;

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private Path second;

    @Override
    public Integer call() {
        List<Path> inFirst =
                Manifest.resultsUnder(first).stream().map(first::relativize).toList();
        List<Path> inSecond =
                Manifest.resultsUnder(second).stream().map(second::relativize).toList();
        boolean agree = true;
        for (Path result :
                Stream.concat(inFirst.stream(), inSecond.stream()).distinct().toList()) {
            Path a = first.resolve(result);
            Path b = second.resolve(result);
            if (inFirst.contains(result) && inSecond.contains(result)) {
                Differences differences = new Differences(out(), a + " and " + b);
                agree &= differences.conclude(ResultDiff.compare(a, b, differences, err()::println));
            } else {
                out().println((inFirst.contains(result) ? a : b) + ": the other side has no such result");
                agree = false;
            }
        }
        return agree ? 0 : 1;
    }
}
