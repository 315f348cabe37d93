package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Kinds;
import org.csbench.internal.harness.leaderboard.Agenda.Heat;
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
    final Suite suite;
    final long horizon;

    /** The last experiment that its score covers, with the baseline alone. */
    final Experiment last;

    private final Agenda agenda;
    private final boolean tuning;

    /** Starts the name of each experiment that is scored. */
    private final String prefix;

    /** Each leg's experiment, which records the steps that the earlier ones did not. */
    private final List<Heat> unplanned = new ArrayList<>();

    private final SortedMap<Long, Heat> planned = new TreeMap<>();
    private final Map<String, Heat> timeTrials = new HashMap<>();
    private final Design design;

    /**
     * Sets up the division that ends with the last of the legs, and refuses any wrong setting.
     *
     * @param tuning whether it only ranks the settings of one method, with no gate and no costs
     */
    Board(Track track, List<Track.Leg> legs, Suite suite, Agenda agenda, boolean tuning) {
        this.track = track;
        this.suite = suite;
        this.agenda = agenda;
        this.tuning = tuning;
        horizon = legs.get(legs.size() - 1).horizon();
        String own = track.heldOut.isPresent() ? track.id() + "-" : track.prefix();
        prefix = tuning ? "tuning-" + track.prefix() : own;
        long from = 0;
        // A stopping rule's run cannot be carried on from an earlier division's.
        for (Track.Leg leg : legs.subList(track.stops() ? legs.size() - 1 : 0, legs.size())) {
            SortedSet<Long> at = track.steps(leg.horizon());
            if (track.planned) {
                at.add(early(leg.horizon()));
                for (long plan : track.plans(horizon)) {
                    Draft told = track.keys(plan).with("plan", plan).with("at", List.of(early(plan), plan));
                    planned.computeIfAbsent(plan, unused -> plan <= leg.horizon() ? scored(leg, told) : null);
                }
            }
            Draft keys = track.keys(leg.horizon());
            unplanned.add(scored(leg, track.stops() ? keys : keys.with("at", at.tailSet(from + 1))));
            from = leg.horizon();
        }
        last = unplanned.get(unplanned.size() - 1).experiment();
        design = track.setting(horizon).design().withPlan(track.planned ? horizon : 0);
    }

    private Heat scored(Track.Leg leg, Draft keys) {
        // A list is no sample of anything, so only a drawn suite has errors over its distributions.
        Draft scored = keys.with("errors", suite.recipe().isPresent() ? "distributions" : "seeds")
                .with("seeds", leg.seeds())
                .with("distributions", suite.names())
                .with("baseline", track.baseline);
        return agenda.heat(prefix, scored, track.baseline);
    }

    private static long early(long plan) {
        return Math.max(1, plan / 10);
    }

    String title() {
        return track.title + ", to " + Numbers.grouped(horizon) + " steps";
    }

    Yardstick yardstick() {
        return (Yardstick) Kinds.of(last);
    }

    /** Why a method cannot run under the track's settings, if it cannot, in words that follow its name. */
    Optional<String> bar(String method) {
        return design.lack(track.problem.describe(method))
                .map(lack -> lack.replace("the key 'plan'", "a plan"))
                .or(() -> suite.declines(track.problem, method));
    }

    /** A method that passes over a plan gives the intervals that it gave without one, so only the others run again. */
    private boolean plans(String method) {
        MethodInfo info = track.problem.describe(method);
        return track.planned && (info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN));
    }

    private Cost cost(String method) {
        return agenda.cost(track, horizon, method);
    }

    private boolean admits(String method, long steps) {
        return steps <= OPEN_TO_ALL
                || method.equals(track.baseline)
                || !cost(method).grows()
                || cost(method).seconds(steps) <= SLOWEST_STEP * (double) steps;
    }

    /**
     * Ranks methods.
     *
     * @param labels of each method that enters
     * @param barred why each of those that are not to run is not
     */
    Division division(Map<String, String> labels, Map<String, String> barred) {
        List<Heat> tests = tuning ? List.of() : tests();
        Map<String, Map<String, Gate.Ruling>> verdicts = new HashMap<>();
        List<Entrant> entrants = new ArrayList<>();
        List<Entrant> early = new ArrayList<>();
        labels.forEach((method, label) -> {
            Style style = Palette.steady(method);
            if (barred.containsKey(method)) {
                entrants.add(new Entrant(method, label, style, new TreeMap<>(), "cannot enter: " + barred.get(method)));
                return;
            }
            Map<Long, SortedMap<Long, Point>> runs = runs(method);
            NavigableMap<Long, Point> points = new TreeMap<>();
            runs.values().forEach(points::putAll);
            Map<String, Gate.Ruling> own = verdicts(method, tests);
            verdicts.put(method, own);
            String objection = tuning ? "" : objection(method, own.values());
            boolean failed = objection.isEmpty() && runs.values().stream().anyMatch(Map::isEmpty);
            Entrant entrant = new Entrant(method, label, style, points, failed ? Gate.RUNS_FAILED : objection);
            SortedMap<Long, Point> atPlans = new TreeMap<>();
            SortedMap<Long, Point> atTenths = new TreeMap<>();
            for (long plan : planned.keySet()) {
                Map<Long, Point> under = plans(method) ? runs.getOrDefault(plan, new TreeMap<>()) : points;
                atPlans.compute(plan, (key, none) -> under.get(plan));
                atTenths.compute(plan, (key, none) -> under.get(early(plan)));
            }
            entrants.add(track.planned ? entrant.with(atPlans) : entrant);
            early.add(entrant.with(atTenths));
        });
        List<Stage> stages = stages();
        Optional<Ranking> atTenth =
                track.planned ? Optional.of(new Ranking(stages, early, last.judging())) : Optional.empty();
        return new Division(this, new Ranking(stages, entrants, last.judging()), atTenth, verdicts);
    }

    private List<Stage> stages() {
        List<Stage> all = new ArrayList<>();
        Map<Long, Point> baseline = new TreeMap<>();
        for (Heat part : unplanned) {
            all.addAll(yardstick().stages(part.experiment(), part.experiment().cell(0)));
            baseline.putAll(agenda.points(part, track.baseline));
        }
        return Ranking.scored(
                track.planned ? planned.keySet().stream().map(Stage::step).toList() : all, baseline);
    }

    Guarantee guarantee(String method) {
        return Guarantee.of(
                track.problem, method, design, agenda.registry.problems().get(0));
    }

    /** A method's points in each experiment that it is admitted to, by the experiment's horizon. */
    private Map<Long, SortedMap<Long, Point>> runs(String method) {
        Map<Long, SortedMap<Long, Point>> runs = new TreeMap<>();
        for (Heat part : plans(method) ? planned.values() : unplanned) {
            long steps = part.experiment().horizon();
            if (admits(method, steps)) {
                SortedMap<Long, Point> points = agenda.points(part, method);
                if (steps == horizon && !tuning && !track.stops()) {
                    agenda.points(timeTrials.computeIfAbsent(part.key(), key -> timeTrial(part)), method)
                            .forEach((t, time) ->
                                    points.computeIfPresent(t, (key, point) -> point.timed(time.seconds())));
                }
                runs.put(steps, points);
            }
        }
        return runs;
    }

    /** Scores may come from many machines, so costs come from a few of the streams, which any one can soon run again. */
    private Heat timeTrial(Heat scored) {
        Experiment whole = scored.experiment();
        long streams = Math.max(1, Math.min(MOST_TIMED_STREAMS, MOST_TIMED_STEPS / whole.horizon()));
        Draft keys = scored.keys()
                .with("seeds", whole.seeds().get(0))
                .with("at", whole.at().get(whole.at().size() - 1))
                .with("distributions", suite.names().stream().limit(streams).toList());
        return agenda.heat(Scores.TIMES + prefix, keys, track.baseline);
    }

    /** They are on the track's own suite, and never shorter than its first division, so a verdict holds on any board. */
    private List<Heat> tests() {
        LongStream earlier = track.legs.stream().mapToLong(Track.Leg::horizon).filter(steps -> steps < horizon);
        List<Draft> settings =
                new ArrayList<>(earlier.distinct().mapToObj(track::keys).toList());
        settings.add(track.keys(Math.max(horizon, track.legs.get(0).horizon())));
        planned.keySet().forEach(plan -> settings.add(track.keys(plan).with("plan", plan)));
        return settings.stream()
                .flatMap(keys -> Gate.tests(keys, track.suite, design.delta()).stream())
                .map(keys -> agenda.heat(track.prefix(), keys, track.baseline))
                .toList();
    }

    private Map<String, Gate.Ruling> verdicts(String method, List<Heat> tests) {
        Map<String, Gate.Ruling> verdicts = new LinkedHashMap<>();
        boolean wholeStream = track.problem.describe(method).has(Feature.WHOLE_STREAM);
        for (Heat test : tests) {
            Design tried = test.experiment().design();
            long steps = test.experiment().horizon();
            if ((tried.plan() > 0) == plans(method) && track.declines(method).isEmpty() && admits(method, steps)) {
                double seconds = track.legWithin(steps).gateSeconds();
                String words = tried.describe(List.of("delta")).get(0) + ", " + Numbers.grouped(steps) + " steps";
                IntSupplier runs = () -> Gate.runs(test.experiment(), cost(method), wholeStream, seconds);
                agenda.verdict(test, track.suite, method, runs).ifPresent(verdict -> verdicts.put(words, verdict));
                if (tried.delta() == design.delta() && isInDoubt(method)) {
                    agenda.hunt(track.setting(steps).with(tried), method, () -> cost(method), seconds)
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
                : agenda.soundness(track.problem, method);
        Stream<String> objections = verdicts.stream().map(Gate.Ruling::objection);
        return objections.filter(any -> !any.isEmpty()).min(String::compareTo).orElse(own);
    }
}
