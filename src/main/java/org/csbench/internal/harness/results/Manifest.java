package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.refuseIf;
import static org.csbench.internal.core.text.Guards.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Json;
import org.csbench.internal.io.WholeFile;

/**
 * What a result directory holds, and what made it.
 *
 * @param format the format that it was written in, whatever it has been migrated to since
 * @param source the experiment's file, relative to the result directory, or the empty text if it is unknown
 * @param dataDirectory where the paths of data files start, relative to the result directory
 * @param clock {@code cpu}, or {@code wall} where the CPU clock was too coarse
 * @param timedOn the processors that the runs were made on
 * @param complete false for a shard, which has runs but no tables
 * @param files the tables and figures that were written
 */
public record Manifest(
        int format,
        Experiment experiment,
        String source,
        String dataDirectory,
        Code code,
        String jvm,
        String processor,
        String clock,
        List<String> timedOn,
        Shard shard,
        boolean complete,
        List<String> files) {
    private static final List<Consumer<ObjectNode>> MIGRATIONS =
            List.of(Manifest::toFormat2, Manifest::toFormat3, Manifest::toFormat4, Manifest::toFormat5);
    public static final int FORMAT = MIGRATIONS.size() + 1;
    public static final String FILE = "manifest.json";

    /** The release, and a digest of the classes themselves. */
    public record Code(String version, String digest) {}

    public Manifest {
        files.forEach(file -> require(
                file.matches("[^/\\\\:]+\\.(csv|png|svg|pdf|html|md|tex)"), "bad file name " + Words.quote(file)));
    }

    public static Manifest read(Path directory) {
        Path file = directory.resolve(FILE);
        refuseIf(!Files.isRegularFile(file), directory + ": not a result directory, since it has no " + FILE);
        return Json.read(file.toString(), () -> Files.newInputStream(file), Manifest.class, MIGRATIONS);
    }

    private static void toFormat2(ObjectNode manifest) {
        manifest.put("clock", "cpu");
        if (manifest.path("experiment") instanceof ObjectNode experiment) {
            experiment.put("side", "both").put("plan", 0);
            each(experiment, "distributions", origin -> origin.put("deviation", 0));
            Predicate<ObjectNode> warns =
                    method -> method.path("label").asText().endsWith("(invalid)");
            each(experiment, "methods", method -> method.put("valid", !warns.test(method)));
            each(experiment, "figures", figure -> figure.putObject("look")
                    .put("title", "")
                    .put("inches", 0)
                    .put("letters", "none")
                    .put("bands", false)
                    .putObject("axes"));
        }
    }

    private static void toFormat3(ObjectNode manifest) {
        if (manifest.path("experiment") instanceof ObjectNode experiment) {
            ArrayNode designs = experiment.put("problem", Experiment.MEAN).putArray("designs");
            ObjectNode shared = experiment.deepCopy().retain(Design.KEYS);
            experiment
                    .path("deltas")
                    .forEach(delta -> designs.add(shared.deepCopy().<ObjectNode>set("delta", delta)));
        }
    }

    private static void toFormat4(ObjectNode manifest) {
        if (manifest.path("experiment") instanceof ObjectNode experiment) {
            each(
                    experiment,
                    "stopRules",
                    goal -> goal.put("aim", goal.path("onWidth").asBoolean() ? "stop-width" : "stop-excludes"));
        }
    }

    private static void toFormat5(ObjectNode manifest) {
        manifest.put("source", "");
        if (manifest.path("experiment") instanceof ObjectNode experiment) {
            if (!experiment.path("judging").asText().equals("distributions")) {
                experiment.put("judging", "seeds");
            }
            each(experiment, "stopRules", goal -> goal.putArray("nulls"));
            experiment
                    .put("title", experiment.path("name").asText())
                    .put("about", "")
                    .put("endsAtPlan", false)
                    .putArray("claims");
        }
    }

    /** The columns and tables that its format lacks or made by other rules, which cannot be compared with today's. */
    public Set<String> incomparable() {
        return switch (format) {
            case 1 -> Set.of("ratio_se", "ranking.csv", "power.csv");
            case 2, 3, 4 -> Set.of("ranking.csv", "power.csv");
            default -> Set.of();
        };
    }

    private static void each(ObjectNode parent, String list, Consumer<ObjectNode> change) {
        for (JsonNode item : parent.path(list)) {
            if (item instanceof ObjectNode object) {
                change.accept(object);
            }
        }
    }

    public void write(Path directory) {
        WholeFile.write(directory.resolve(FILE), Json.write(this) + "\n");
    }

    public Manifest withPaths(String file, String directory) {
        return new Manifest(
                FORMAT, experiment, file, directory, code, jvm, processor, clock, timedOn, shard, complete, files);
    }

    /** The manifest of the tables that are made from runs on these processors. */
    public Manifest completed(List<String> processors, List<String> written) {
        return new Manifest(
                FORMAT,
                experiment,
                source,
                dataDirectory,
                code,
                jvm,
                processor,
                clock,
                processors,
                Shard.WHOLE,
                true,
                written);
    }

    /** The finished results, or else the shards, at or under a path, in order. */
    static List<Path> under(Path root, boolean complete) {
        refuseIf(!Files.isDirectory(root), root + ": no such directory");
        try (Stream<Path> paths = Files.walk(root, 4, FileVisitOption.FOLLOW_LINKS)) {
            return paths.sorted()
                    .filter(path -> Files.isRegularFile(path.resolve(FILE)) && read(path).complete == complete)
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The finished results at or under a path, of which there must be one. */
    public static List<Path> resultsUnder(Path root) {
        List<Path> results = under(root, true);
        boolean shardsAlone = results.isEmpty() && !under(root, false).isEmpty();
        refuseIf(shardsAlone, root + ": holds only shards; join them with 'csbench merge' first");
        refuseIf(results.isEmpty(), root + ": not a result directory, since no " + FILE + " is in or under it");
        return results;
    }
}
