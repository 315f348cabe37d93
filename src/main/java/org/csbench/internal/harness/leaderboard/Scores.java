package org.csbench.internal.harness.leaderboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.ranking.Scoring;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.Json;
import org.csbench.internal.io.WholeFile;

/**
 * All that a board is drawn from. What is stored for a method depends on no other, so that boards can be added to.
 *
 * @param machines the JVMs and processors that the costs were measured on
 * @param parts each experiment's results, by its name and a digest of its settings
 * @param gates likewise, each method's verdict in each test of the gate
 */
record Scores(
        int format,
        SortedSet<String> machines,
        SortedMap<String, Measured> parts,
        SortedMap<String, SortedMap<String, Gate.Ruling>> gates) {
    static final String FILE = "scores.json";

    /** Starts the names of the experiments that measure costs. */
    static final String TIMES = "times-";

    private static final List<Consumer<ObjectNode>> MIGRATIONS = List.of(Scores::toFormat2);

    /** Each test of format 1 had 400 runs on each of three distributions. */
    private static final int FORMAT_1_RUNS = 1_200;

    private static final Pattern HORIZON_IN_KEY = Pattern.compile("(?:widths|stopping|gate|hunt)-(\\d+)");

    private static final Scores PUBLISHED = read(() -> Bundled.open("published/" + FILE + ".gz"));

    /** The labels of an experiment's distributions, and each method's points. A method whose runs failed has none. */
    record Measured(List<String> distributions, SortedMap<String, SortedMap<Long, Point>> methods) {}

    static Scores none() {
        return new Scores(MIGRATIONS.size() + 1, new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
    }

    /** Those of the frozen suites, which the jar carries. The caller may change its copy. */
    static Scores published() {
        Scores copy = none();
        copy.machines.addAll(PUBLISHED.machines);
        copy.addLacking(PUBLISHED);
        return copy;
    }

    /** Takes in the points and verdicts of others, where it has none of its own. */
    void addLacking(Scores others) {
        others.parts.forEach((key, part) -> {
            Measured own = parts.computeIfAbsent(key, unused -> new Measured(part.distributions, new TreeMap<>()));
            part.methods.forEach((method, points) -> own.methods.putIfAbsent(method, points));
        });
        others.gates.forEach(
                (key, given) -> given.forEach((method, own) -> verdicts(key).putIfAbsent(method, own)));
    }

    static Scores read(IOSupplier<InputStream> bytes) {
        return Json.read(FILE, bytes, Scores.class, MIGRATIONS);
    }

    /** Format 1 made no test of a point's misses, and had one verdict for two values of δ. */
    private static void toFormat2(ObjectNode scores) {
        scores.path("parts")
                .findParents("byDistribution")
                .forEach(point -> ((ObjectNode) point).put("missChance", 1).put("capped", 0));
        JsonNode old = scores.path("gates");
        ObjectNode gates = scores.putObject("gates");
        for (Map.Entry<String, JsonNode> gate : old.properties()) {
            Map.of("", "missed", "-delta-0.4", "missedAtLarge").forEach((suffix, share) -> {
                ObjectNode verdicts = gates.putObject(gate.getKey() + suffix);
                gate.getValue().forEachEntry((method, verdict) -> verdicts.putObject(method)
                        .put("runs", FORMAT_1_RUNS)
                        .put("chance", verdict.path(share).asDouble())
                        .put("objection", verdict.path("objection").asText()));
            });
        }
    }

    /** Drops the experiments that run past a step. */
    Scores upTo(long step) {
        Predicate<String> longer = key ->
                HORIZON_IN_KEY.matcher(key).results().anyMatch(horizon -> Long.parseLong(horizon.group(1)) > step);
        parts.keySet().removeIf(longer);
        gates.keySet().removeIf(longer);
        return this;
    }

    static boolean isTime(String part) {
        return part.startsWith(TIMES);
    }

    void dropTimes() {
        parts.keySet().removeIf(Scores::isTime);
        machines.clear();
    }

    /** A method's points, if it has been run. */
    Optional<SortedMap<Long, Point>> points(String part, String method) {
        Measured measured = parts.get(part);
        if (measured == null || !measured.methods.containsKey(method)) {
            return Optional.empty();
        }
        SortedMap<Long, Point> points = new TreeMap<>(measured.methods.get(method));
        points.replaceAll((key, point) -> point.restored());
        return Optional.of(points);
    }

    SortedMap<String, Gate.Ruling> verdicts(String gate) {
        return gates.computeIfAbsent(gate, unused -> new TreeMap<>());
    }

    /** Takes in a finished experiment. Its baseline, if that was only run beside a newcomer, keeps the points that it had. */
    void add(String part, Manifest manifest, RunLog log) {
        Experiment experiment = manifest.experiment();
        if (isTime(part)) {
            manifest.timedOn().forEach(processor -> machines.add(manifest.jvm() + " on " + processor));
        }
        List<String> labels = experiment.distributions().stream()
                .map(Experiment.Origin::label)
                .toList();
        Measured measured = parts.computeIfAbsent(part, name -> new Measured(labels, new TreeMap<>()));
        Map<String, SortedMap<Long, Point>> all = Scoring.of(experiment, (Yardstick) Kinds.of(experiment), log, 0);
        for (String method : experiment.methodNames()) {
            SortedMap<Long, Point> points = all.getOrDefault(method, new TreeMap<>());
            points.replaceAll((key, point) -> point.shortened(experiment.judging()));
            measured.methods().putIfAbsent(method, points);
        }
    }

    void write(Path directory) {
        gates.values().removeIf(Map::isEmpty);
        WholeFile.write(
                directory.resolve(FILE), Json.compact(new Scores(none().format, machines, parts, gates)) + "\n");
    }
}
