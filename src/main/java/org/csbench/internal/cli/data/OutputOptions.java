package org.csbench.internal.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.core.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which steps to print, and in what form. */
final class OutputOptions {
    @Option(
            names = "--every",
            paramLabel = "K",
            description = "Print steps K, 2K, ... and the last (default: the last alone).")
    @Nullable
    Long every;

    @Option(names = "--at", paramLabel = "T", split = ",", description = "Print these steps.")
    List<Long> at = new ArrayList<>();

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the rows (default table).")
    RowWriter.Form format = RowWriter.Form.TABLE;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the whole stream as .png, .svg or .pdf.")
    @Nullable
    Path plot;

    When when() {
        if (every != null && !at.isEmpty()) {
            throw new BadInputException("give --every or --at, not both");
        }
        return new When(every == null ? Long.MAX_VALUE : every, new TreeSet<>(at));
    }
}
