package org.csbench.internal.harness.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;

/** All the shards of one experiment, each there once, finished, and made by the same code. */
public final class ShardSet {
    private final Map<Integer, Path> directories = new TreeMap<>();
    /** The directory of one shard, and its manifest. */
    public final Path first;

    public final Manifest manifest;

    private ShardSet(List<Path> shards) {
        first = shards.get(0);
        manifest = Manifest.read(first);
        for (Path directory : shards) {
            Manifest other = Manifest.read(directory);
            requireMatch(directory, other);
            Path earlier = directories.put(other.shard().index(), directory);
            if (earlier != null) {
                throw new BadInputException("shard " + other.shard() + " is doubled: " + earlier + " and " + directory);
            }
        }
        int count = manifest.shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !directories.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            String shown = String.join(", ", missing.subList(0, Math.min(20, missing.size())));
            throw new BadInputException("missing shards of '"
                    + manifest.experiment().name() + "': " + shown + (missing.size() > 20 ? ", ..." : ""));
        }
        forEachRun(run -> {});
    }

    /** Finds the shards in and under some directories, and checks those of each experiment. */
    public static List<ShardSet> under(List<Path> roots) {
        Map<String, List<Path>> byName = new LinkedHashMap<>();
        for (Path root : roots) {
            List<Path> shards = Manifest.directoriesUnder(root).stream()
                    .filter(path -> !Manifest.read(path).complete())
                    .toList();
            if (shards.isEmpty()) {
                throw new BadInputException(root + ": holds no shard; 'csbench run --shard I/N' makes one");
            }
            shards.forEach(path -> byName.computeIfAbsent(
                            Manifest.read(path).experiment().name(), name -> new ArrayList<>())
                    .add(path));
        }
        return byName.values().stream().map(ShardSet::new).toList();
    }

    private void requireMatch(Path directory, Manifest other) {
        String difference = other.shard().count() != manifest.shard().count()
                ? "they split the runs in different ways"
                : !other.experiment().equals(manifest.experiment())
                        ? "their experiments, data files or plug-ins differ"
                        : !other.code().digest().equals(manifest.code().digest()) ? "different code made them" : "";
        if (!difference.isEmpty()) {
            throw new BadInputException("mismatched shards " + first + " and " + directory + ": " + difference);
        }
    }

    public void forEachRun(Consumer<Run> action) {
        Experiment experiment = manifest.experiment();
        directories.forEach((index, directory) -> {
            Shard shard = new Shard(index, manifest.shard().count());
            try (RunLog log = RunLog.read(directory, experiment, manifest.code().digest())) {
                IntStream.range(0, experiment.runCount())
                        .filter(run -> shard.holds(experiment, run))
                        .forEach(run -> action.accept(log.get(run)
                                .orElseThrow(() -> new BadInputException(
                                        directory + ": shard " + shard + " is unfinished or damaged; run it again"))));
            }
        });
    }
}
