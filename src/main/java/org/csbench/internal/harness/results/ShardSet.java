package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;

/** All the shards of one experiment, each there once, finished, and made by the same code. */
public final class ShardSet {
    private final Map<Shard, Path> directories = new TreeMap<>(Comparator.comparingInt(Shard::index));
    /** The directory of one shard, and its manifest. */
    public final Path first;

    public final Manifest manifest;

    private ShardSet(Path first, Manifest manifest) {
        this.first = first;
        this.manifest = manifest;
    }

    /** Finds the shards in and under some directories, and checks those of each experiment. */
    public static List<ShardSet> under(List<Path> roots) {
        Map<String, ShardSet> byName = new LinkedHashMap<>();
        for (Path root : roots) {
            List<Path> shards = Manifest.under(root, false);
            refuseIf(shards.isEmpty(), root + ": holds no shard; 'csbench run --shard I/N' makes one");
            for (Path shard : shards) {
                Manifest own = Manifest.read(shard);
                String name = own.experiment().name();
                byName.computeIfAbsent(name, unused -> new ShardSet(shard, own)).add(shard, own);
            }
        }
        byName.forEach((name, shards) -> shards.requireAll(name));
        return List.copyOf(byName.values());
    }

    private void add(Path directory, Manifest other) {
        String pair = "mismatched shards " + first + " and " + directory + ": ";
        refuseIf(other.shard().count() != manifest.shard().count(), pair + "they split the runs in different ways");
        refuseIf(
                !other.experiment().equals(manifest.experiment()),
                pair + "their experiments, data files or plug-ins differ");
        refuseIf(!other.code().digest().equals(manifest.code().digest()), pair + "different code made them");
        Path earlier = directories.put(other.shard(), directory);
        refuseIf(earlier != null, "shard " + other.shard() + " is doubled: " + earlier + " and " + directory);
    }

    private void requireAll(String name) {
        int count = manifest.shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !directories.containsKey(new Shard(index, count)))
                .mapToObj(index -> index + "/" + count)
                .toList();
        String shown = String.join(", ", missing.subList(0, Math.min(20, missing.size())));
        refuseIf(
                !missing.isEmpty(),
                "missing shards of '" + name + "': " + shown + (missing.size() > 20 ? ", ..." : ""));
        forEachRun(run -> {});
    }

    public void forEachRun(Consumer<Run> action) {
        Experiment experiment = manifest.experiment();
        directories.forEach((shard, directory) -> {
            String fault = directory + ": shard " + shard + " is unfinished or damaged; run it again";
            try (RunLog log = RunLog.read(directory, experiment, manifest.code().digest())) {
                IntStream.range(0, experiment.runCount())
                        .filter(run -> shard.holds(experiment, run))
                        .forEach(run -> action.accept(log.get(run).orElseThrow(() -> new BadInputException(fault))));
            }
        });
    }
}
