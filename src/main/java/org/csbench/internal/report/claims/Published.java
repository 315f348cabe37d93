package org.csbench.internal.report.claims;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.csbench.Methods;
import org.csbench.internal.experiment.Kinds;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.TableDiff;

/** The summaries that this release published, which its jar carries. */
public final class Published {
    private Published() {}

    /** Reports each number of a reproduction that differs, and gives the number compared. A plug-in's rows are passed over. */
    public static long compare(Path root, Consumer<String> differences) {
        Registry builtIn = new Registry(Methods.standard(), "");
        return ClaimsPage.EXPERIMENTS.stream()
                .mapToLong(name -> {
                    Path result = root.resolve(name);
                    Experiment experiment = Manifest.read(result).experiment();
                    Set<String> added = experiment.methodNames().stream()
                            .filter(builtIn::isAdded)
                            .collect(Collectors.toSet());
                    TableDiff diff = new TableDiff(
                            Kinds.of(experiment).roundedColumns(),
                            Set.of(),
                            row -> !added.contains(row.text("method")),
                            differences);
                    return Bundled.withFile("published/" + name + ".csv.gz", file -> {
                        diff.compare(
                                new TableDiff.Side(file, "the published result"),
                                new TableDiff.Side(result.resolve(Tables.SUMMARY), "this run"));
                        return diff.compared();
                    });
                })
                .sum();
    }
}
