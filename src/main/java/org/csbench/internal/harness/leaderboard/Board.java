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
import java.util.function.LongUnaryOperator;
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

/** Draws up one division of a track, on one suite, from what its agenda has. */
final class Board {
    /** No method is too slow for this many steps. */
    static final long OPEN_TO_ALL = 10_000;

    /** Past those, one whose steps grow dearer may take this long over a step, on average. */
    private static final double SLOWEST_STEP = 10e-6;

    private static final int MOST_TIMED_STREAMS = 7;
    private static final long MOST_TIMED_STEPS = 2_000_000;

    final Track track;
    final Track.Leg leg;
    private final List<Track.Leg> legs;
    final Suite suite;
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
        this.prefix = prefix;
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

    Design design() {
        Collection<Agenda.Heat> parts = track.planned ? planned().values() : unplanned();
        return parts.iterator().next().experiment().designs().get(0);
    }

    /** Why a method cannot run under the track's settings, if it cannot, in words that follow its name. */
    Optional<String> bar(String method) {
        return design().lack(track.problem.describe(method))
                .map(lack -> lack.replace("the key 'plan'", "a plan"))
                .or(() -> suite.declines(track.problem, method));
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
     * @param barred why each of those that are not to run is not
     * @param gated false in tuning, which ranks the settings of one method
     */
    Division division(Map<String, String> labels, Map<String, String> barred, boolean gated) {
        List<Agenda.Heat> unplanned = unplanned();
        SortedMap<Long, Agenda.Heat> planned = planned();
        List<Gatepost> tests = gated ? tests() : List.of();

        Map<String, Map<String, Gate.Ruling>> verdicts = new HashMap<>();
        List<Entrant> entrants = new ArrayList<>();
        List<Entrant> early = new ArrayList<>();
        labels.forEach((method, label) -> {
            Style style = Palette.steady(method);
            if (barred.containsKey(method)) {
                entrants.add(new Entrant(method, label, style, new TreeMap<>(), "cannot enter: " + barred.get(method)));
                return;
            }
            SortedMap<Long, SortedMap<Long, Point>> runs =
                    runs(method, plans(method) ? List.copyOf(planned.values()) : unplanned, gated && !track.stops());
            NavigableMap<Long, Point> points = new TreeMap<>();
            runs.values().forEach(points::putAll);
            Map<String, Gate.Ruling> own = verdicts(method, tests);
            verdicts.put(method, own);
            String objection = gated ? objection(method, own.values()) : "";
            boolean failed = objection.isEmpty() && runs.values().stream().anyMatch(Map::isEmpty);
            Entrant entrant = new Entrant(method, label, style, points, failed ? Gate.RUNS_FAILED : objection);
            Function<LongUnaryOperator, Entrant> atPlans = step -> {
                SortedMap<Long, Point> each = new TreeMap<>();
                for (long plan : planned.keySet()) {
                    Map<Long, Point> under = plans(method) ? runs.getOrDefault(plan, new TreeMap<>()) : points;
                    each.compute(plan, (key, none) -> under.get(step.applyAsLong(plan)));
                }
                return entrant.with(each);
            };
            entrants.add(track.planned ? atPlans.apply(plan -> plan) : entrant);
            early.add(atPlans.apply(Board::early));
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
        Ranking ranking = new Ranking(stages, entrants, last.judging());
        // A fault that was seen outweighs whatever speaks for a method.
        Function<Entrant, Guarantee> guarantees =
                entrant -> ranking.objection(entrant).isEmpty() ? guarantee(entrant.name()) : Guarantee.TESTED;
        return new Division(track, leg, suite, last, ranking, atTenth, verdicts, guarantees);
    }

    private Guarantee guarantee(String method) {
        return Guarantee.of(
                track.problem, method, design(), agenda.registry.problems().get(0));
    }

    /** A method's points in each experiment that it is admitted to, by the experiment's horizon. */
    private SortedMap<Long, SortedMap<Long, Point>> runs(String method, List<Agenda.Heat> parts, boolean timed) {
        SortedMap<Long, SortedMap<Long, Point>> runs = new TreeMap<>();
        for (Agenda.Heat part : parts) {
            if (admits(method, part.experiment().horizon())) {
                SortedMap<Long, Point> points = agenda.points(part, method).orElseGet(TreeMap::new);
                if (timed && part.equals(parts.get(parts.size() - 1))) {
                    agenda.points(timeTrial(part), method)
                            .ifPresent(times -> times.forEach((t, time) ->
                                    points.computeIfPresent(t, (key, point) -> timed(point, time.seconds()))));
                }
                runs.put(part.experiment().horizon(), points);
            }
        }
        return runs;
    }

    /** Scores may come from many machines, so costs come from a few of the streams, which any one can soon run again. */
    private Agenda.Heat timeTrial(Agenda.Heat scored) {
        Experiment whole = scored.experiment();
        long streams = Math.max(1, Math.min(MOST_TIMED_STREAMS, MOST_TIMED_STEPS / whole.horizon()));
        Draft keys = scored.keys()
                .with("seeds", whole.seeds().get(0))
                .with("at", whole.at().get(whole.at().size() - 1))
                .with("distributions", suite.names().stream().limit(streams).toList());
        return agenda.part(Scores.TIMES + prefix, keys, track.baseline);
    }

    private static Point timed(Point point, double seconds) {
        return new Point(
                point.ratio(),
                point.byDistribution(),
                seconds,
                point.price(),
                point.missed(),
                point.missChance(),
                point.capped());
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
                if (design.delta() == design().delta() && isInDoubt(method)) {
                    Setting setting = new Setting(track.problem, design, experiment.horizon(), track.drifts());
                    agenda.hunt(setting, method, () -> costs.apply(method), test.seconds())
                            .ifPresent(verdict -> verdicts.put("hunt, " + words, verdict));
                }
            }
        }
        return verdicts;
    }

    /** A built-in method that has a proof is hunted by 'csbench check' and the project's tests, and not on every board. */
    private boolean isInDoubt(String method) {
        return !track.problem.describe(method).has(Feature.INVALID)
                && (track.problem.isAdded(method) || guarantee(method).equals(Guarantee.TESTED));
    }

    private String objection(String method, Collection<Gate.Ruling> verdicts) {
        if (agenda.isConvicted(track.problem, method)) {
            return Gate.FAILS;
        }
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
