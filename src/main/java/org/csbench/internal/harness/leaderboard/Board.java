package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.ranking.Yardstick;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Style;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Draws up one division of a track, on one suite, from what its agenda has. */
final class Board {
    /** No method is too slow for this many steps. */
    private static final long OPEN_TO_ALL = 10_000;

    /** Past those, one whose steps grow dearer may take this long over a step, on average. */
    private static final double SLOWEST_STEP = 10e-6;

    final Track track;
    final Track.Leg leg;
    private final List<Track.Leg> legs;
    private final Suite suite;
    private final Agenda agenda;
    private final String prefix;
    private final Function<String, Cost> costs;

    /**
     * Sets up the division that ends with the last of the legs.
     *
     * @param prefix starts the name of each experiment
     */
    Board(Track track, List<Track.Leg> legs, Suite suite, Agenda agenda, String prefix, Function<String, Cost> costs) {
        this.track = track;
        leg = legs.get(legs.size() - 1);
        // A stopping rule's run cannot be carried on from an earlier division's.
        this.legs = track.stops() ? List.of(leg) : legs;
        this.suite = suite;
        this.agenda = agenda;
        this.prefix = prefix + track.prefix();
        this.costs = costs;
    }

    private Agenda.Heat part(Track.Leg seeded, Draft keys) {
        Draft scored = keys.with("seeds", seeded.seeds())
                .with("distributions", suite.names())
                .with("baseline", track.baseline);
        // A list is no sample of anything, so only a drawn suite has errors over its distributions.
        return agenda.part(
                prefix, scored.with("errors", suite.recipe().isPresent() ? "distributions" : "seeds"), track.baseline);
    }

    /** One for each leg, which records the steps that the earlier ones did not. */
    private List<Agenda.Heat> unplanned() {
        List<Agenda.Heat> parts = new ArrayList<>();
        long from = 0;
        for (Track.Leg each : legs) {
            SortedSet<Long> at = track.steps(each.horizon());
            if (track.planned) {
                at.add(early(each.horizon()));
            }
            Draft keys = track.keys(each.horizon());
            parts.add(part(each, track.stops() ? keys : keys.with("at", at.tailSet(from + 1))));
            from = each.horizon();
        }
        return parts;
    }

    private SortedMap<Long, Agenda.Heat> planned() {
        SortedMap<Long, Agenda.Heat> parts = new TreeMap<>();
        for (long plan : track.planned ? track.plans(leg.horizon()) : List.<Long>of()) {
            Track.Leg seeded = legs.stream()
                    .filter(each -> each.horizon() >= plan)
                    .findFirst()
                    .orElse(leg);
            parts.put(plan, part(seeded, track.keys(plan).with("plan", plan).with("at", List.of(early(plan), plan))));
        }
        return parts;
    }

    private static long early(long plan) {
        return Math.max(1, plan / 10);
    }

    /** Whether the division has been run before, for any methods. */
    boolean isStored() {
        return Stream.concat(unplanned().stream(), planned().values().stream()).allMatch(agenda::has);
    }

    /** Those of some methods that can run under the track's settings. */
    List<String> able(Collection<String> methods) {
        Design design = (track.planned ? planned().values() : unplanned())
                .iterator()
                .next()
                .experiment()
                .designs()
                .get(0);
        return methods.stream()
                .filter(method -> design.lack(track.problem.describe(method)).isEmpty())
                .filter(method -> suite.declines(track.problem, method).isEmpty())
                .distinct()
                .toList();
    }

    /** A method that passes over a plan gives the intervals that it gave without one, so only the others run again. */
    private boolean plans(String method) {
        MethodInfo info = track.problem.describe(method);
        return track.planned && (info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN));
    }

    private boolean admits(String method, long horizon) {
        return horizon <= OPEN_TO_ALL
                || method.equals(track.baseline)
                || !costs.apply(method).grows()
                || costs.apply(method).seconds(horizon) <= SLOWEST_STEP * (double) horizon;
    }

    /**
     * Ranks methods.
     *
     * @param labels of each method that enters
     * @param gated false in tuning, which ranks the settings of one method
     */
    Division division(Map<String, String> labels, boolean gated) {
        List<Agenda.Heat> unplanned = unplanned();
        SortedMap<Long, Agenda.Heat> planned = planned();
        List<Gatepost> tests = gated ? tests() : List.of();
        Map<String, Style> styles = Palette.of(List.copyOf(labels.keySet()), Map.of());
        Map<String, Map<String, Gate.Ruling>> verdicts = new HashMap<>();
        List<Entrant> entrants = new ArrayList<>();
        List<Entrant> early = new ArrayList<>();
        labels.forEach((method, label) -> {
            List<Agenda.Heat> parts = plans(method) ? List.copyOf(planned.values()) : unplanned;
            Map<Long, SortedMap<Long, Point>> runs = new HashMap<>();
            parts.stream()
                    .filter(part -> admits(method, part.experiment().horizon()))
                    .forEach(part -> runs.put(
                            part.experiment().horizon(),
                            agenda.points(part, method).orElseGet(TreeMap::new)));
            NavigableMap<Long, Point> points = new TreeMap<>();
            runs.values().forEach(points::putAll);
            verdicts.put(method, verdicts(method, tests));
            String objection = gated
                    ? objection(method, verdicts.getOrDefault(method, Map.of()).values())
                    : "";
            boolean failed = objection.isEmpty() && runs.values().stream().anyMatch(Map::isEmpty);
            Entrant entrant = new Entrant(
                    method,
                    label,
                    styles.getOrDefault(method, Palette.of(method)),
                    points,
                    failed ? Gate.RUNS_FAILED : objection);
            LongFunction<Map<Long, Point>> under =
                    plan -> plans(method) ? runs.getOrDefault(plan, new TreeMap<>()) : points;
            entrants.add(
                    track.planned
                            ? entrant.with(atPlans(
                                    planned.keySet(), plan -> under.apply(plan).get(plan)))
                            : entrant);
            early.add(entrant.with(
                    atPlans(planned.keySet(), plan -> under.apply(plan).get(early(plan)))));
        });
        Experiment last = unplanned.get(unplanned.size() - 1).experiment();
        List<Stage> all = track.planned
                ? Stage.steps(
                        planned.keySet().stream().mapToLong(Long::longValue).toArray())
                : unplanned.stream()
                        .map(Agenda.Heat::experiment)
                        .flatMap(each -> ((Yardstick) Kinds.of(each)).stages(each, each.cell(0)).stream())
                        .toList();
        Map<Long, Point> baseline = new TreeMap<>();
        unplanned.forEach(part -> agenda.points(part, track.baseline).ifPresent(baseline::putAll));
        List<Stage> stages = Ranking.scored(all, baseline);
        Optional<Ranking> atTenth =
                track.planned ? Optional.of(new Ranking(stages, early, last.judging())) : Optional.empty();
        return new Division(track, leg, suite, last, new Ranking(stages, entrants, last.judging()), atTenth, verdicts);
    }

    private static SortedMap<Long, Point> atPlans(Set<Long> plans, LongFunction<@Nullable Point> point) {
        SortedMap<Long, Point> points = new TreeMap<>();
        plans.forEach(plan -> points.compute(plan, (key, none) -> point.apply(key)));
        return points;
    }

    /** One test of the gate, and the time that it may take over a method. */
    private record Gatepost(Agenda.Heat part, double seconds) {}

    /** They are on the track's own suite, and never shorter than its first division, so a verdict holds on any board. */
    private List<Gatepost> tests() {
        Set<Long> horizons =
                new TreeSet<>(List.of(Math.max(leg.horizon(), track.legs.get(0).horizon())));
        track.legs.stream()
                .map(Track.Leg::horizon)
                .filter(horizon -> horizon < leg.horizon())
                .forEach(horizons::add);
        double delta = unplanned().get(0).experiment().designs().get(0).delta();
        return Stream.concat(
                        horizons.stream().map(track::keys),
                        planned().keySet().stream().map(plan -> track.keys(plan).with("plan", plan)))
                .flatMap(keys -> Gate.tests(keys, track.suite, delta).stream())
                .map(keys -> agenda.part(track.prefix(), keys, track.baseline))
                .map(part -> new Gatepost(
                        part, track.legWithin(part.experiment().horizon()).gateSeconds()))
                .toList();
    }

    private Map<String, Gate.Ruling> verdicts(String method, List<Gatepost> tests) {
        Map<String, Gate.Ruling> verdicts = new LinkedHashMap<>();
        boolean wholeStream = track.problem.describe(method).has(Feature.WHOLE_STREAM);
        for (Gatepost test : tests) {
            Experiment experiment = test.part().experiment();
            Design design = experiment.designs().get(0);
            if ((design.plan() > 0) == plans(method)
                    && track.declines(method).isEmpty()
                    && admits(method, experiment.horizon())) {
                String words = String.join(", ", design.describe(List.of("delta"))) + ", "
                        + Numbers.grouped(experiment.horizon()) + " steps";
                agenda.verdict(
                                test.part(),
                                track.suite,
                                method,
                                () -> Gate.runs(experiment, costs.apply(method), wholeStream, test.seconds()))
                        .ifPresent(verdict -> verdicts.put(words, verdict));
            }
        }
        return verdicts;
    }

    private String objection(String method, Collection<Gate.Ruling> verdicts) {
        String own = track.problem.describe(method).has(Feature.INVALID)
                ? "no guarantee"
                : agenda.soundness(track.problem, method)
                        .map(Gate.Ruling::objection)
                        .orElse("");
        return verdicts.stream()
                .map(Gate.Ruling::objection)
                .filter(objection -> !objection.isEmpty())
                .sorted()
                .findFirst()
                .orElse(own);
    }
}
