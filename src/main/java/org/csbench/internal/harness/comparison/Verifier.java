package org.csbench.internal.harness.comparison;

import java.io.Closeable;
import java.io.IOException;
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
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.csbench.internal.harness.experiment.CodeVersion;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.TableDiff;
import org.csbench.internal.io.TableReader;

/** Makes the runs of a stored result again, with the present code, and compares the tables. */
public record Verifier(Path directory, Manifest manifest, Registry registry) {

    /** Picks cells at random, from those that are eligible. */
    public BitSet sample(int count, long seed, Predicate<Combination> eligible) {
        Experiment experiment = manifest.experiment();
        List<Integer> cells = IntStream.range(0, experiment.cellCount())
                .boxed()
                .filter(cell -> eligible.test(experiment.cell(cell)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cells, new Random(seed));
        BitSet chosen = new BitSet();
        cells.stream().limit(count).forEach(chosen::set);
        return chosen;
    }

    /**
     * Compares the rows of some cells, and gives the number of values compared. The table of single runs, which is
     * large and often not kept, is compared if it is there.
     */
    public long verify(BitSet cells, Workload.Executor executor, Consumer<String> differences) throws IOException {
        Experiment experiment = manifest.experiment();
        boolean whole = cells.cardinality() == experiment.cellCount();
        List<String> swept = experiment.swept();
        List<String> columns = Stream.concat(Stream.of("distribution", "method"), swept.stream())
                .toList();
        Set<List<String>> keys = new HashSet<>();
        for (Combination cell : cells.stream().mapToObj(experiment::cell).toList()) {
            Stream<String> names =
                    Stream.of(cell.distribution().name(), cell.method().name());
            keys.add(Stream.concat(names, swept.stream().map(cell.design()::text))
                    .toList());
        }
        Kind kind = Kinds.of(experiment);
        Set<String> ignored = new HashSet<>(manifest.incomparable());
        if (!whole) {
            ignored.addAll(TableDiff.RELATIVE);
        }
        Predicate<TableReader.Row> wanted =
                row -> whole || keys.contains(columns.stream().map(row::text).toList());
        TableDiff diff = new TableDiff(ignored, wanted, differences);
        long compared = 0;
        // A stored result is only ever read.
        Path scratch = Files.createTempDirectory("csbench-verify");
        try (Closeable unused = () -> PathUtils.deleteDirectory(scratch);
                RunLog log = RunLog.open(scratch, experiment, CodeVersion.CURRENT.digest(), true)) {
            IntPredicate chosen = run -> cells.get(experiment.cellOf(run));
            executor.execute(new Workload(Study.of(directory, manifest), registry, chosen, run -> false), log::add);
            for (String file : Tables.write(scratch, kind, experiment, log).files()) {
                Path stored = directory.resolve(file);
                if (ignored.contains(file)) {
                    continue;
                }
                if (file.equals(Tables.FAILURES)) {
                    TableReader.forEach(
                            scratch.resolve(file),
                            row -> differences.accept(row.text("method") + " on " + row.text("distribution") + ", seed "
                                    + row.text("seed") + ", failed in the rerun: " + row.text("message")));
                } else if (Files.exists(stored)) {
                    compared += diff.compare(
                            new TableDiff.Side(stored, "the stored result"),
                            new TableDiff.Side(scratch.resolve(file), "the rerun"));
                } else if (!file.equals(kind.runTable)) {
                    differences.accept(file + " is missing");
                }
            }
        }
        return compared;
    }
}
