package org.csbench.internal.harness.comparison;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.TableDiff;

/** Compares two stored results: the settings that decide their numbers, then each table. */
public final class ResultDiff {
    private static final List<String> SETTINGS = List.of("horizon", "kind", "problem", "seeds", "the design");

    private ResultDiff() {}

    /** Reports each difference, and gives the number of values compared. */
    public static long compare(Path first, Path second, Consumer<String> differences, Consumer<String> notes) {
        Manifest a = Manifest.read(first);
        Manifest b = Manifest.read(second);
        List<Object> inA = settings(a.experiment());
        List<Object> inB = settings(b.experiment());
        for (int i = 0; i < SETTINGS.size(); i++) {
            if (!inA.get(i).equals(inB.get(i))) {
                differences.accept(SETTINGS.get(i) + " is " + inA.get(i) + " in A and " + inB.get(i) + " in B");
            }
        }
        if (!a.experiment().kind().equals(b.experiment().kind())) {
            return 0;
        }
        // Verdicts follow from the other tables, and some from timings.
        Set<String> added = new HashSet<>(Set.of(Claim.FILE));
        if (a.format() != b.format()) {
            added.addAll(incomparable(first, a, notes));
            added.addAll(incomparable(second, b, notes));
        }
        if (a.experiment().judging() != b.experiment().judging() && added.add(Ranking.FILE)) {
            notes.accept("the two have different errors, so " + Ranking.FILE + " is not compared");
        }
        TableDiff diff = new TableDiff(added, row -> true, differences);
        List<String> tables = Stream.concat(a.files().stream(), b.files().stream())
                .filter(file -> file.endsWith(".csv") && !added.contains(file))
                .distinct()
                .toList();
        long compared = 0;
        for (String file : tables) {
            boolean inFirst = Files.exists(first.resolve(file));
            boolean inSecond = Files.exists(second.resolve(file));
            if (inFirst && inSecond) {
                compared += diff.compare(
                        new TableDiff.Side(first.resolve(file), "A"), new TableDiff.Side(second.resolve(file), "B"));
            } else {
                // The table of single runs is large and often not kept, so its absence is no difference.
                (file.equals(Kinds.of(a.experiment()).runTable) ? notes : differences)
                        .accept(file + " is missing from " + (inFirst ? "B" : inSecond ? "A" : "both")
                                + ", so it is not compared");
            }
        }
        return compared;
    }

    /** What of a result cannot be compared, with a note if its ranking is among that. */
    public static Set<String> incomparable(Path directory, Manifest manifest, Consumer<String> notes) {
        if (manifest.files().contains(Ranking.FILE) && manifest.incomparable().contains(Ranking.FILE)) {
            notes.accept(directory + ": note: an earlier release ranked by other rules, so " + Ranking.FILE
                    + " is not compared");
        }
        return manifest.incomparable();
    }

    private static List<Object> settings(Experiment of) {
        String designs = of.designs().stream()
                .map(design -> String.join(", ", design.describe(Design.KEYS)))
                .sorted()
                .collect(Collectors.joining("; "));
        return List.of(of.horizon(), of.kind(), of.problem(), of.seeds(), designs);
    }
}
