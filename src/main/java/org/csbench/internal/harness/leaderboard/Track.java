package org.csbench.internal.harness.leaderboard;

import it.unimi.dsi.fastutil.longs.LongList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.NamedSets;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Feature;

/** One question that the leaderboard asks, as a file in {@code configs/tracks} puts it. A file with cases asks one for each. */
final class Track {
    private static final List<String> KEYS = List.of(
            "name title about order problem baseline suite settings field candidates planned population divisions include sets needs cases"
                    .split(" ", -1));
    private static final List<String> CASE_KEYS =
            List.of("name", "problem", "suite", "scored-on", "field", "candidates", "divisions");
    private static final List<String> SETTINGS =
            List.of("delta", "side", "kind", "stop-width", "stop-excludes", "stop-gap");
    private static final Node NO_KEYS = new Node.Mapping("", 0, List.of());

    /** Stands for the file of a track that the jar carries. */
    private static final Path BUNDLED = Path.of("leaderboard");

    private static final List<Double> LATE_SHARES = List.of(0.75, 0.9, 0.99);
    private static final long FIRST_PLAN = 100;

    /**
     * How far one division goes, and what it may spend.
     *
     * @param seeds of the steps that no earlier division covers
     * @param gateSeconds the time that each test of the gate may take over one method
     * @param tuningDistributions how many of the tuning suite are used
     */
    record Leg(long horizon, String seeds, double gateSeconds, long tuningDistributions) {
        Leg to(long other, String otherSeeds) {
            return new Leg(other, otherSeeds, gateSeconds, tuningDistributions);
        }
    }

    final String name;

    /** Which of its file's cases it is, or the empty text if there are none. */
    final String variant;

    final String title;

    /** What each method knows, in a sentence. */
    final String about;

    final Problem problem;
    final String baseline;

    /** What methods are gated on, and tuned on another draw of. */
    final Suite suite;

    /** Another suite that they are scored on, with the verdicts and settings that they have from the first. */
    final Optional<Suite> heldOut;

    /** The methods that enter untuned. Those that the user brought are always among them. */
    final List<String> field;

    /** The settings that tuning chooses among. */
    final List<String> candidates;

    /** Whether a method is told each step at which it is scored. */
    final boolean planned;

    /** The items that are drawn from, as a multiple of the horizon, or 0 for an endless stream. */
    final long population;

    final List<Leg> legs;

    /** Where the relative paths of its data files start. */
    final Path base;

    final boolean bundled;
    final NamedSets sets;
    private final Draft keys;
    private final Design design;

    /** What a method must declare, to enter unasked. */
    private final Optional<Feature> needs;

    private Track(Path file, Fields fields, String variant, Registry registry) {
        this.variant = variant;
        bundled = file.equals(BUNDLED);
        base = file.resolveSibling("");
        name = Values.at(fields.required("name"), () -> Experiment.fileName(fields.text("name")));
        title = fields.text("title") + (variant.isEmpty() ? "" : ", " + variant);
        about = fields.text("about");
        problem = registry.problem(fields);
        sets = new NamedSets(file, fields, problem);
        baseline = sets.methods(fields.required("baseline"), "baseline").get(0);
        suite = Suite.read(fields.required("suite"), file, sets, problem);
        heldOut = fields.optional("scored-on").map(node -> Suite.read(node, file, sets, problem));
        needs = fields.optional("needs").map(node -> node.choice("needs", Feature.values()));
        field = new ArrayList<>(sets.methods(fields.required("field"), "field"));
        List<String> families = field.stream().map(Ranking::familyOf).toList();
        field.removeIf(method -> !problem.isAdded(method) && lack(method).isPresent());
        problem.added().stream()
                .filter(method -> !families.contains(Ranking.familyOf(method)))
                .forEach(field::add);
        candidates = fields.read("candidates", node -> sets.methods(node, "candidates"), List.of());
        if (suite.recipe().isEmpty()) {
            fields.forbid(
                    "candidates", "needs a suite that is drawn from families, so that they are tuned on another draw");
        }
        planned = fields.flag("planned");
        population = fields.whole("population", 1_000, 0);
        legs = Values.some(fields.required("divisions"), "divisions").stream()
                .map(Track::leg)
                .sorted(Comparator.comparingLong(Leg::horizon))
                .toList();
        List<Node.Entry> given = new ArrayList<>();
        Draft settings = new Draft(file.toString()).with("problem", problem.name());
        for (Node.Entry entry : fields.entries("settings")) {
            String key = entry.key().choice("setting", SETTINGS, String::valueOf);
            given.add(
                    new Node.Entry(new Node.Scalar(file.toString(), entry.key().line(), key), entry.value()));
            if (key.equals("kind")) {
                entry.value().choice(key, List.of("widths", "stopping"), String::valueOf);
            } else if (key.startsWith("stop")) {
                fields.forbid("planned", "does not go with stopping rules");
            } else {
                // One value, and no list to sweep over.
                entry.value().text(key);
            }
            settings = settings.with(key, entry.value());
        }
        keys = settings;
        design = Design.read(new Fields(new Node.Mapping(file.toString(), 0, given), "settings", SETTINGS))
                .get(0);
    }

    private static Leg leg(Node node) {
        Fields fields =
                new Fields(node, "a division", List.of("horizon", "seeds", "gate-seconds", "tuning-distributions"));
        return new Leg(
                Values.whole(fields.required("horizon"), "horizon", Experiment.LONGEST_HORIZON),
                fields.text("seeds"),
                fields.positive("gate-seconds", 6),
                fields.whole("tuning-distributions", Integer.MAX_VALUE, Long.MAX_VALUE));
    }

    /** Those that the jar carries, in their order. */
    static List<Track> bundled(Registry registry) {
        return bundledFiles().stream()
                .flatMap(fields -> cases(BUNDLED, fields, registry).stream())
                .toList();
    }

    private static List<Fields> bundledFiles() {
        return Bundled.list("configs/tracks").stream()
                .map(file -> new Fields(YamlFile.bundled(file), "a track", KEYS))
                .sorted(Comparator.comparingDouble(fields -> Values.number(fields.required("order"), "order")))
                .toList();
    }

    /** The cases of one of those by its name, or of the user's own by its file. */
    static List<Track> named(String name, Registry registry) {
        if (YamlFile.isNameOfOne(name)) {
            return cases(Path.of(name), new Fields(YamlFile.read(Path.of(name)), "a track", KEYS), registry);
        }
        Fields file =
                new Node.Scalar("--track", 0, name).choice("track", bundledFiles(), fields -> fields.text("name"));
        return cases(BUNDLED, file, registry);
    }

    private static List<Track> cases(Path file, Fields fields, Registry registry) {
        List<Track> cases = new ArrayList<>();
        for (Node node : Values.some(fields.optional("cases").orElse(NO_KEYS), "cases")) {
            Fields own = new Fields(node, "a case", CASE_KEYS);
            Fields whole = fields.overriddenBy(own, CASE_KEYS.subList(1, CASE_KEYS.size()));
            cases.add(new Track(file, whole, own.text("name", ""), registry));
        }
        if (cases.stream().map(Track::id).distinct().count() < cases.size()) {
            throw fields.required("cases").fault("two cases have the same letters and digits in their names");
        }
        return cases;
    }

    /** Its name with its case, in a form that suits a file or a link. */
    String id() {
        return variant.isEmpty() ? name : name + "-" + variant.replaceAll("[^\\p{Alnum}.]+", "-");
    }

    /** The id that its tuning is filed under. */
    String tunedAs() {
        return heldOut.isPresent() ? name : id();
    }

    /** Starts the names of its experiments. The tracks that only change the settings of a mean share theirs. */
    String prefix() {
        return tunedAs().equals(name) && needs.isEmpty() && problem.isMean() ? "" : tunedAs() + "-";
    }

    /** What the track needs and a method does not declare, in words that follow its name. */
    Optional<String> lack(String method) {
        return needs.filter(need -> !problem.describe(method).has(need))
                .map(need -> "does not declare " + Node.word(need));
    }

    /** Why a method cannot run on its suite, if it cannot. */
    Optional<String> declines(String method) {
        return suite.declines(problem, method);
    }

    /** Whether it scores the steps to a stopping rule, and not sizes along the stream. */
    boolean stops() {
        return keys.keys().keySet().stream().anyMatch(key -> key.startsWith("stop"));
    }

    /** The keys of an experiment that runs to a horizon. */
    Draft keys(long horizon) {
        return (population > 0 ? keys.with("population", population * horizon) : keys).with("horizon", horizon);
    }

    /** The settings of such an experiment. */
    Setting setting(long horizon) {
        boolean drifts = needs.equals(Optional.of(Feature.DRIFT));
        return new Setting(problem, design.withPopulation(population * horizon), horizon, drifts);
    }

    /** The steps that are recorded. A population that is drawn to its end gets more there, but not the very last. */
    SortedSet<Long> steps(long horizon) {
        SortedSet<Long> steps = new TreeSet<>(LongList.of(Steps.quarterDecades(horizon)));
        if (population == 1 && horizon > 1) {
            LATE_SHARES.forEach(share -> steps.add((long) (share * (double) horizon)));
            steps.remove(horizon);
        }
        return steps;
    }

    /** The plans that a planned track tries. */
    List<Long> plans(long horizon) {
        return LongStream.of(Steps.decades(horizon))
                .filter(t -> t >= FIRST_PLAN || t == horizon)
                .boxed()
                .toList();
    }

    /** The last of its own divisions that a horizon reaches, or else the first. */
    Leg legWithin(long horizon) {
        return legs.stream().reduce(legs.get(0), (within, leg) -> leg.horizon() <= horizon ? leg : within);
    }
}
