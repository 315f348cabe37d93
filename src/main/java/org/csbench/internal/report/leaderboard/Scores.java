package org.csbench.internal.report.leaderboard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.csbench.internal.experiment.Kinds;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.Json;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.ranking.PairedRatio;
import org.csbench.internal.ranking.Point;
import org.csbench.internal.ranking.Scoring;
import org.csbench.internal.ranking.Yardstick;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.RunLog;

/**
 * All that a board is drawn from. What is stored for a method depends on no other, so that boards can be added to.
 *
 * @param machines the JVMs and processors that the costs were measured on
 * @param parts each experiment's results, by its name
 * @param gates for each coverage test, how each method did
 */
record Scores(
        int format,
        SortedSet<String> machines,
        SortedMap<String, Measured> parts,
        SortedMap<String, SortedMap<String, Gate.Verdict>> gates) {
    static final String FILE = "scores.json";
    private static final List<Consumer<ObjectNode>> MIGRATIONS = List.of();

    /** The labels of an experiment's distributions, and each method's points. A method whose runs failed has none. */
    record Measured(List<String> distributions, SortedMap<String, SortedMap<Long, Point>> methods) {}

    static Scores none() {
        return new Scores(MIGRATIONS.size() + 1, new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
    }

    /** Those of the standard suite, which the jar carries. */
    static Scores published() {
        return Bundled.has("published/" + FILE) ? Bundled.withFile("published/" + FILE, Scores::read) : none();
    }

    static Scores read(Path file) {
        return Json.read(file, Scores.class, MIGRATIONS);
    }

    Map<String, Gate.Verdict> verdicts(String gate) {
        return gates.getOrDefault(gate, new TreeMap<>());
    }

    Measured part(String name) {
        return parts.getOrDefault(name, new Measured(List.of(), new TreeMap<>()));
    }

    SortedMap<Long, Point> points(String part, String method) {
        return part(part).methods().getOrDefault(method, new TreeMap<>());
    }

    /** Takes in a finished experiment. Its baseline, if that was only run beside a newcomer, keeps the points that it had. */
    void add(Path result) {
        Manifest manifest = Manifest.read(result);
        Experiment experiment = manifest.experiment();
        manifest.timedOn().forEach(processor -> machines.add(manifest.jvm() + " on " + processor));
        List<String> labels = experiment.distributions().stream()
                .map(Experiment.Origin::label)
                .toList();
        Measured measured = parts.computeIfAbsent(experiment.name(), name -> new Measured(labels, new TreeMap<>()));
        try (RunLog log = RunLog.read(result, experiment, manifest.code().digest())) {
            Map<String, SortedMap<Long, Point>> points =
                    Scoring.of(experiment, (Yardstick) Kinds.of(experiment), log, 0);
            experiment.methodNames().forEach(method -> measured.methods()
                    .putIfAbsent(method, points.getOrDefault(method, new TreeMap<>())));
        }
        measured.methods().values().forEach(points -> points.replaceAll((t, point) -> shortened(point)));
    }

    /** A score keeps every digit, and what only informs its error or a table keeps four. */
    private static Point shortened(Point point) {

        double[] deviations =
                DoubleStream.of(point.ratio().deviations()).map(Scores::brief).toArray();
        List<Double> ratios = point.byDistribution().stream().map(Scores::brief).toList();
        PairedRatio ratio = new PairedRatio(point.ratio().value(), deviations);
        return new Point(ratio, ratios, brief(point.seconds()), brief(point.price()), brief(point.missed()));
    }

    private static double brief(double value) {
        return Double.parseDouble(Numbers.rounded(value, 4));
    }

    void write(Path directory) {
        WholeFile.write(directory.resolve(FILE), Json.compact(this) + "\n");
    }
}
