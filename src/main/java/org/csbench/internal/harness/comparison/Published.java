package org.csbench.internal.harness.comparison;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.TableDiff;
import org.csbench.internal.io.Bundled;

/** The summaries that this release published, which its jar carries. */
public final class Published {
    private Published() {}

    /** Reports each number of a reproduction that differs, and gives the number compared. A plug-in's rows are passed over. */
    public static long compare(Path root, List<String> names, Consumer<String> differences) {

        long compared = 0;
        for (String name : names) {
            Experiment experiment = Manifest.read(root.resolve(name)).experiment();
            List<String> added = experiment.methods().stream()
                    .filter(method -> !method.fingerprint().isEmpty())
                    .map(Experiment.Contender::name)
                    .toList();
            TableDiff diff = new TableDiff(Set.of(), row -> !added.contains(row.text("method")), differences);

            TableDiff.Side own = new TableDiff.Side(root.resolve(name).resolve(Tables.SUMMARY), "this run");
            IOSupplier<InputStream> bytes = () -> Bundled.open("published/" + name + ".csv.gz");
            compared += diff.compare(new TableDiff.Side(Path.of(name + ".csv"), bytes, "the published result"), own);
        }
        return compared;
    }
}
