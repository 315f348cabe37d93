package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csbench.internal.check.Soundness;
import org.csbench.internal.experiment.ExperimentFile;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.kinds.widths.Point;
import org.csbench.internal.kinds.widths.Ranking;
import org.csbench.internal.kinds.widths.Ranking.Entrant;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.internal.results.Steps;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Runs whatever a suite's standings still lack, as ordinary experiments, and ranks the methods. */
final class Board {
    static final String BASELINE = "fast-up";

    private final Suite suite;
    private final Scores scores;
    private final Registry registry;
    private final Runner runner;
    private final Path directory;
    private final List<Entry> entries;
    private final Map<String, Style> styles;
    private final Map<String, Boolean> sound = new ConcurrentHashMap<>();
    private boolean finished = true;

    /**
     * A method at one setting.
     *
     * @param reach the last horizon that it is entered for
     */
    record Entry(String name, String label, long reach) {}

    Board(Suite suite, List<Entry> entries, Scores scores, Registry registry, Runner runner, Path directory) {
        this.suite = suite;
        this.entries = entries;
        this.scores = scores;
        this.registry = registry;
        this.runner = runner;
        this.directory = directory;
        styles = Palette.byFamily(entries.stream().map(Entry::name).toList());
    }

    /** Whether every run finished. */
    boolean finished() {
        return finished;
    }

    /** Refuses a wrong distribution, seed or horizon before anything runs. */
    void check() {
        ExperimentFile.of(
                "leaderboard",
                Map.of(
                        "name",
                        List.of("check"),
                        "horizon",
                        List.of(suite.first().horizon()),
                        "seeds",
                        List.of(suite.first().seeds()),
                        "distributions",
                        suite.distributions(),
                        "methods",
                        List.of(BASELINE)),
                registry);
    }

    List<Division> divisions(Track track) {
        return switch (track) {
            case ANYTIME -> anytime(true);
            case PLANNED -> List.of(planned());
            case AUDIT -> List.of(audit());
        };
    }

    /** Tuning needs no gate, since it ranks the settings of one method. */
    List<Division> anytime(boolean gated) {
        List<Entry> field = those(info -> !info.has(Feature.NEEDS_PLAN));
        if (gated) {
            gate("coverage", field, Map.of());
        }
        List<Division> divisions = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        long from = 0;
        for (Suite.Part part : suite.parts()) {
            // A setting that was tuned for an earlier division has no place in a later one.
            List<Entry> entered = parts.isEmpty()
                    ? field
                    : field.stream()
                            .filter(entry -> entry.reach() >= part.horizon())
                            .toList();
            parts.add(measure(part, from, entered));
            List<Long> steps =
                    LongStream.of(Steps.decades(part.horizon())).boxed().toList();
            List<Entrant> entrants = entered.stream()
                    .map(entry -> entrant(entry, gated ? "coverage" : "", parts, part.horizon()))
                    .toList();
            divisions.add(new Division(
                    Track.ANYTIME,
                    part.horizon(),
                    part.seeds(),
                    distributions(parts.get(0)),
                    new Ranking(steps, entrants),
                    Optional.empty()));
            from = part.horizon();
        }
        return divisions;
    }

    private String measure(Suite.Part part, long from, List<Entry> field) {
        List<Long> at = LongStream.concat(
                        LongStream.of(Steps.decades(part.horizon())), LongStream.of(early(part.horizon())))
                .filter(t -> t > from)
                .boxed()
                .toList();
        return measure(
                part.name(),
                field.stream()
                        .filter(entry -> entry.name().equals(BASELINE)
                                || Suite.admits(part.horizon(), info(entry).cost()))
                        .toList(),
                Map.of(
                        "horizon",
                        List.of(part.horizon()),
                        "at",
                        at,
                        "seeds",
                        List.of(part.seeds()),
                        "distributions",
                        suite.distributions()));
    }

    private static long early(long plan) {
        return Math.max(1, plan / 10);
    }

    private Division planned() {
        Suite.Part part = suite.first();
        Predicate<MethodInfo> plans = info -> info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN);
        List<Entry> planners = those(plans);
        // A method that passes over a plan gives the intervals that it gave without one.
        List<Entry> others = those(plans.negate());
        gate("coverage", others, Map.of());
        gate("coverage-planned", planners, Map.of("plan", List.of(Gate.HORIZON)));
        String unplanned = measure(part, 0, others);
        List<Long> sizes = LongStream.of(Steps.decades(part.horizon()))
                .filter(t -> t >= 100 || t == part.horizon())
                .boxed()
                .toList();
        Map<Long, String> names = new TreeMap<>();
        sizes.forEach(size -> names.put(
                size,
                measure(
                        "planned-" + size,
                        planners,
                        Map.of(
                                "horizon",
                                List.of(size),
                                "plan",
                                List.of(size),
                                "at",
                                List.of(early(size), size),
                                "seeds",
                                List.of(part.seeds()),
                                "distributions",
                                suite.distributions()))));
        Function<LongUnaryOperator, Ranking> at = step -> new Ranking(
                sizes,
                entries.stream()
                        .map(entry -> {
                            boolean planner = planners.contains(entry);
                            SortedMap<Long, Point> points = new TreeMap<>();
                            names.forEach((size, name) -> Optional.ofNullable(
                                            scores.points(planner ? name : unplanned, entry.name())
                                                    .get(step.applyAsLong(size)))
                                    .ifPresent(point -> points.put(size, point)));
                            Entrant judged = planner
                                    ? entrant(entry, "coverage-planned", List.copyOf(names.values()), part.horizon())
                                    : entrant(entry, "coverage", List.of(unplanned), part.horizon());
                            return new Entrant(
                                    judged.name(), judged.label(), judged.style(), points, judged.objection());
                        })
                        .toList());
        return new Division(
                Track.PLANNED,
                part.horizon(),
                part.seeds(),
                distributions(unplanned),
                at.apply(size -> size),
                Optional.of(at.apply(Board::early)));
    }

    private Division audit() {
        Suite.Part part = suite.first();
        List<Entry> field = those(info -> info.has(Feature.POPULATION) && !info.has(Feature.NEEDS_PLAN));
        gate("coverage-audit", field, Map.of("population", List.of(2 * Gate.HORIZON)));
        List<Long> steps = LongStream.of(Steps.decades(part.horizon())).boxed().toList();
        String name = measure(
                "audit",
                field.stream()
                        .filter(entry ->
                                Suite.admits(part.horizon(), info(entry).cost()))
                        .toList(),
                Map.of(
                        "horizon",
                        List.of(part.horizon()),
                        "population",
                        List.of(2 * part.horizon()),
                        "at",
                        steps,
                        "seeds",
                        List.of(part.seeds()),
                        "distributions",
                        suite.auditDistributions()));
        return new Division(
                Track.AUDIT,
                part.horizon(),
                part.seeds(),
                distributions(name),
                new Ranking(
                        steps,
                        field.stream()
                                .map(entry -> entrant(entry, "coverage-audit", List.of(name), part.horizon()))
                                .toList()),
                Optional.empty());
    }

    private MethodInfo info(Entry entry) {
        return registry.methods().describe(entry.name());
    }

    private List<Entry> those(Predicate<MethodInfo> wanted) {
        return entries.stream().filter(entry -> wanted.test(info(entry))).toList();
    }

    private List<String> distributions(String part) {
        return Optional.ofNullable(scores.parts().get(part))
                .map(Scores.Measured::distributions)
                .orElse(List.of());
    }

    private Entrant entrant(Entry entry, String gate, List<String> parts, long horizon) {
        SortedMap<Long, Point> points = new TreeMap<>();
        parts.forEach(part -> points.putAll(scores.points(part, entry.name())));
        String objection = Optional.ofNullable(scores.gates().get(gate))
                .map(verdicts -> verdicts.get(entry.name()))
                .map(Gate.Verdict::objection)
                .orElse("");
        if (objection.isEmpty()
                && Suite.admits(horizon, info(entry).cost())
                && parts.stream()
                        .anyMatch(part -> scores.points(part, entry.name()).isEmpty())) {
            objection = "runs failed";
        }
        // The gate's streams are short, and a method may go wrong only later.
        if (objection.isEmpty() && points.values().stream().anyMatch(Board::missesTooOften)) {
            objection = "misses the mean";
        }
        return new Entrant(
                entry.name(),
                entry.label(),
                styles.getOrDefault(entry.name(), Palette.of(entry.name())),
                points,
                objection);
    }

    private static boolean missesTooOften(Point point) {
        int seeds = point.ratio().deviations().length;
        return Gate.isTooMany((long) (point.missed() * seeds), seeds, Gate.SCORED_DELTA);
    }

    /** Gives the name of the experiment. */
    private String measure(String part, List<Entry> field, Map<String, List<?>> keys) {
        String name = suite.prefix() + part;
        List<String> missing = field.stream()
                .map(Entry::name)
                .filter(method -> !scores.has(name, method))
                .toList();
        if (!missing.isEmpty()) {
            Map<String, List<?>> all = new HashMap<>(keys);
            all.put("baseline", List.of(BASELINE));
            scores.add(run(
                    name,
                    Stream.concat(Stream.of(BASELINE), missing.stream())
                            .distinct()
                            .toList(),
                    all));
        }
        return name;
    }

    private void gate(String name, List<Entry> field, Map<String, List<?>> design) {
        SortedMap<String, Gate.Verdict> verdicts = scores.gates().computeIfAbsent(name, unused -> new TreeMap<>());
        List<String> missing = field.stream()
                .map(Entry::name)
                .filter(method -> !verdicts.containsKey(method))
                .toList();
        if (!missing.isEmpty()) {
            Map<String, List<?>> keys = Gate.keys();
            keys.putAll(design);
            verdicts.putAll(Gate.judge(run(name, missing, keys), this::isSound));
        }
    }

    private boolean isSound(String method) {
        // Not computeIfAbsent, which would hold up the checks of other methods.
        if (!sound.containsKey(method)) {
            sound.put(method, Soundness.faults(registry.methods(), method).isEmpty());
        }
        return sound.getOrDefault(method, false);
    }

    private Path run(String name, List<String> methods, Map<String, List<?>> keys) {
        keys.put("name", List.of(name));
        keys.put("methods", methods);
        Path result = directory.resolve(name);
        finished &= runner.run(ExperimentFile.of("leaderboard", keys, registry), result);
        return result;
    }
}
