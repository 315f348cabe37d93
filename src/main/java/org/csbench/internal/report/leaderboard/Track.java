package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csbench.internal.experiment.Draft;
import org.csbench.internal.experiment.NamedSets;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Rules;

/**
 * One question that the leaderboard asks, as a file in {@code configs/tracks} puts it.
 *
 * @param about what each method knows, in a sentence
 * @param keys what all its experiments share
 * @param field the methods that enter untuned
 * @param candidates the settings that tuning chooses among
 * @param gate the name of its test of coverage
 * @param planned whether a method is told each step at which it is scored
 * @param population the items that are drawn from, as a multiple of the horizon, or 0 for an endless stream
 */
public record Track(
        String name,
        String title,
        String about,
        Problem problem,
        String baseline,
        Draft keys,
        List<String> field,
        List<String> candidates,
        String gate,
        boolean planned,
        long population,
        List<Leg> legs) {
    private static final String BUNDLED = "leaderboard";
    private static final List<String> KEYS = List.of(
            "name title about order problem baseline suite settings field candidates gate planned population divisions include sets"
                    .split(" ", -1));

    /** The experiment that carries the track on to the horizon of one division. */
    public record Leg(String name, long horizon, String seeds) {}

    /** Those that the jar carries, in their order. */
    public static List<Track> bundled(Registry registry) {
        return Bundled.list("configs/tracks").stream()
                .map(file -> new Fields(YamlFile.bundled(file), "a track", KEYS))
                .sorted(Comparator.comparingDouble(fields -> Values.number(fields.required("order"), "order")))
                .map(fields -> read(Path.of(BUNDLED), fields, registry))
                .toList();
    }

    /** One of those by its name, or the user's own by its file. */
    public static Track named(String name, Registry registry) {
        return name.matches("(?i).*\\.ya?ml")
                ? read(Path.of(name), new Fields(YamlFile.read(Path.of(name)), "a track", KEYS), registry)
                : new Node.Scalar("--track", 0, name).choice("track", bundled(registry), Track::name);
    }

    private static Track read(Path file, Fields fields, Registry registry) {
        String name = Values.at(fields.required("name"), () -> Rules.fileName(fields.text("name")));
        Problem problem = registry.problem(fields);
        NamedSets sets = new NamedSets(file, fields, problem);
        Draft keys = new Draft(file.toString()).with("distributions", fields.required("suite"));
        for (String key : List.of("problem", "include", "sets")) {
            keys = fields.optional(key).isPresent() ? keys.with(key, fields.required(key)) : keys;
        }
        for (Node.Entry entry : fields.entries("settings")) {
            keys = keys.with(entry.key().choice("setting", List.of("delta", "side"), String::valueOf), entry.value());
        }
        return new Track(
                name,
                fields.text("title"),
                fields.text("about"),
                problem,
                sets.methods(fields.required("baseline"), "baseline").get(0),
                keys,
                sets.methods(fields.required("field"), "field"),
                fields.optional("candidates")
                        .map(node -> sets.methods(node, "candidates"))
                        .orElse(List.of()),
                fields.text("gate", "coverage-" + name),
                fields.flag("planned"),
                fields.optional("population")
                        .map(node -> Values.whole(node, "population", 1_000))
                        .orElse(0L),
                Values.some(fields.required("divisions"), "divisions").stream()
                        .map(node -> leg(name, node))
                        .toList());
    }

    private static Leg leg(String track, Node node) {
        Fields fields = new Fields(node, "a division", List.of("name", "horizon", "seeds"));
        long horizon = Values.whole(fields.required("horizon"), "horizon", Experiment.LONGEST_HORIZON);
        return new Leg(fields.text("name", track + "-" + horizon), horizon, fields.text("seeds"));
    }

    /** The same question on other streams: whichever of these are given replace its own. */
    public Track on(List<String> distributions, Optional<String> seeds, Optional<Long> horizon) {
        Stream<Leg> kept = horizon.map(t -> Stream.of(new Leg(
                        legs.get(0).name(),
                        t,
                        legs.get(t > legs.get(0).horizon() ? legs.size() - 1 : 0)
                                .seeds())))
                .orElse(legs.stream());
        return on(
                distributions,
                kept.map(leg -> new Leg(leg.name(), leg.horizon(), seeds.orElse(leg.seeds())))
                        .toList());
    }

    Track on(List<String> distributions, List<Leg> others) {
        Draft suite = distributions.isEmpty() ? keys : keys.with("distributions", distributions);
        return new Track(
                name, title, about, problem, baseline, suite, field, candidates, gate, planned, population, others);
    }

    boolean isBundled() {
        return keys.command().equals(BUNDLED);
    }

    /** The keys of an experiment that runs to a horizon. */
    Draft keys(long horizon) {
        return (population > 0 ? keys.with("population", population * horizon) : keys).with("horizon", horizon);
    }
}
