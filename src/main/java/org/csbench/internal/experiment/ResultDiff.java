package org.csbench.internal.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.TableDiff;

/** Compares two stored results: the settings that decide their numbers, then each table. */
public final class ResultDiff {
    private ResultDiff() {}

    /** Reports each difference, and gives the number of values compared. */
    public static long compare(Path first, Path second, Consumer<String> differences, Consumer<String> notes) {
        Manifest a = Manifest.read(first);
        Manifest b = Manifest.read(second);
        Map<String, String> others = settings(b.experiment());
        settings(a.experiment()).forEach((key, value) -> {
            if (!value.equals(others.get(key))) {
                differences.accept(key + " is " + value + " in A and " + others.get(key) + " in B");
            }
        });
        if (!a.experiment().kind().equals(b.experiment().kind())) {
            return 0;
        }
        Set<String> added = a.format() == b.format() ? Set.of() : TableDiff.SINCE_FORMAT_2;
        TableDiff diff = new TableDiff(Kinds.of(a.experiment()).roundedColumns(), added, row -> true, differences);
        List<String> tables = Stream.concat(a.files().stream(), b.files().stream())
                .filter(file -> file.endsWith(".csv") && !added.contains(file))
                .distinct()
                .toList();
        for (String file : tables) {
            boolean inFirst = Files.exists(first.resolve(file));
            boolean inSecond = Files.exists(second.resolve(file));
            if (inFirst && inSecond) {
                diff.compare(
                        new TableDiff.Side(first.resolve(file), "A"), new TableDiff.Side(second.resolve(file), "B"));
            } else {
                // The table of single runs is large and often not kept, so its absence is no difference.
                (file.equals(Kinds.of(a.experiment()).runTable) ? notes : differences)
                        .accept(file + " is missing from " + (inFirst ? "B" : inSecond ? "A" : "both")
                                + ", so it is not compared");
            }
        }
        return diff.compared();
    }

    private static Map<String, String> settings(Experiment experiment) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("kind", experiment.kind());
        settings.put(
                "delta",
                experiment.deltas().stream().sorted().map(Numbers::plain).collect(Collectors.joining(", ")));
        settings.put("horizon", Long.toString(experiment.horizon()));
        settings.put("seeds", experiment.seeds().toString());
        settings.put(
                "the design",
                experiment.design().describe().isEmpty()
                        ? "the default"
                        : String.join(", ", experiment.design().describe()));
        return settings;
    }
}
