package org.csbench.internal.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.kinds.Tables;
import org.csbench.internal.kinds.widths.Ranking;
import org.csbench.internal.results.Cell;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.Run;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.results.TableDiff;

/** Makes the runs of a stored result again, with the present code, and compares the tables. */
public record Verifier(Path directory, Manifest manifest, Methods methods) {

    /** Picks cells at random, from those that are eligible. */
    public BitSet sample(int count, long seed, Predicate<Cell> eligible) {
        Experiment experiment = manifest.experiment();
        List<Integer> cells = IntStream.range(0, experiment.cellCount())
                .filter(cell -> eligible.test(experiment.cell(cell)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cells, new Random(seed));
        BitSet chosen = new BitSet();
        cells.stream().limit(count).forEach(chosen::set);
        return chosen;
    }

    /** The runs of some cells. */
    public Workload workload(BitSet cells) {
        Experiment experiment = manifest.experiment();
        return new Workload(
                Study.of(directory, manifest), methods, run -> cells.get(experiment.cellOf(run)), run -> false);
    }

    /**
     * Compares the rows of some cells, and gives the number of values compared. The table of single runs, which is
     * large and often not kept, is compared if it is there.
     *
     * @param rerun makes the runs of {@link #workload} and hands each over
     */
    public long verify(BitSet cells, Consumer<Consumer<Run>> rerun, Consumer<String> differences) {
        Experiment experiment = manifest.experiment();
        boolean whole = cells.cardinality() == experiment.cellCount();
        Set<List<String>> keys = cells.stream()
                .mapToObj(experiment::cell)
                .map(cell -> List.of(
                        cell.distribution().name(),
                        cell.method().name(),
                        experiment.sweepsDelta() ? Numbers.exact(cell.delta()) : ""))
                .collect(Collectors.toSet());
        Set<String> ignored = new HashSet<>(manifest.format() == 1 ? TableDiff.SINCE_FORMAT_2 : Set.of());
        if (!whole) {
            ignored.addAll(Kinds.of(experiment).relativeColumns());
            ignored.add(Ranking.FILE);
        }
        TableDiff diff = new TableDiff(
                Kinds.of(experiment).roundedColumns(),
                ignored,
                row -> whole
                        || keys.contains(List.of(
                                row.text("distribution"),
                                row.text("method"),
                                row.has("delta") ? row.text("delta") : "")),
                differences);
        try (Scratch scratch = new Scratch(Files.createTempDirectory("csbench-verify"));
                RunLog log = RunLog.open(
                        scratch.path, experiment, CodeVersion.current().digest(), true)) {
            rerun.accept(log::add);
            for (String file : Tables.write(scratch.path, Kinds.of(experiment), experiment, log)
                    .files()) {
                Path stored = directory.resolve(file);
                if (ignored.contains(file)) {
                    continue;
                }
                if (file.equals(Tables.FAILURES)) {
                    TableReader.forEach(
                            scratch.path.resolve(file),
                            row -> differences.accept(row.text("method") + " on " + row.text("distribution") + ", seed "
                                    + row.text("seed") + ", failed in the rerun: " + row.text("message")));
                } else if (Files.exists(stored)) {
                    diff.compare(
                            new TableDiff.Side(stored, "the stored result"),
                            new TableDiff.Side(scratch.path.resolve(file), "the rerun"));
                } else if (!file.equals(Kinds.of(experiment).runTable)) {
                    differences.accept(file + " is missing");
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return diff.compared();
    }

    /** A temporary directory, so that a stored result is only ever read. */
    private record Scratch(Path path) implements Closeable {

        @Override
        public void close() throws IOException {
            try (Stream<Path> files = Files.list(path)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(path);
        }
    }
}
