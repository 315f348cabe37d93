package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.csbench.internal.experiment.Draft;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.internal.ranking.Point;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.Ranking.Entrant;
import org.csbench.internal.results.Design;
import org.csbench.internal.results.Steps;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Runs whatever a track's standings still lack, as ordinary experiments, and ranks the methods. */
final class Board {
    /** No method is too slow for this many steps. */
    private static final long OPEN_TO_ALL = 10_000;

    private final Track track;
    private final Scores scores;
    private final Runner runner;
    private final Path directory;
    private final List<Entry> entries;
    private final Map<String, Style> styles;
    private boolean finished = true;

    /**
     * A method at one setting.
     *
     * @param reach the last horizon that it is entered for
     */
    record Entry(String name, String label, long reach) {}

    /** Refuses a wrong distribution, seed or horizon before anything runs. */
    Board(Track track, List<Entry> field, Scores scores, Runner runner, Path directory) {
        this.track = track;
        this.scores = scores;
        this.runner = runner;
        this.directory = directory;
        Track.Leg first = track.legs().get(0);
        Draft keys = keys(first, first.horizon()).with("name", first.name()).with("methods", track.baseline());
        Design design = (track.planned() ? keys.with("plan", 1) : keys)
                .read(runner.registry())
                .experiment()
                .designs()
                .get(0);
        entries = field.stream()
                .filter(entry -> design.lack(info(entry)).isEmpty())
                .toList();
        styles = Palette.of(field.stream().map(Entry::name).toList(), Map.of());
    }

    /** Whether every run finished. */
    boolean finished() {
        return finished;
    }

    /** Tuning needs no gate, since it ranks the settings of one method. */
    List<Division> divisions(boolean gated) {
        if (gated) {
            gate(track.gate(), entries.stream().filter(entry -> !plans(entry)).toList(), Gate.keys(track));
            gate(
                    track.gate() + "-planned",
                    entries.stream().filter(this::plans).toList(),
                    Gate.keys(track).with("plan", Gate.HORIZON));
        }
        List<Division> divisions = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        long from = 0;
        for (Track.Leg leg : track.legs()) {
            // A setting that was tuned for an earlier division has no place in a later one.
            List<Entry> entered = entries.stream()
                    .filter(entry -> parts.isEmpty() || entry.reach() >= leg.horizon())
                    .toList();
            List<Long> steps =
                    LongStream.of(Steps.decades(leg.horizon())).boxed().toList();
            SortedSet<Long> at = new TreeSet<>(steps);
            at.add(early(leg.horizon()));
            measure(
                    leg.name(),
                    entered.stream()
                            .filter(entry -> !plans(entry) && admits(entry, leg.horizon()))
                            .toList(),
                    keys(leg, leg.horizon()).with("at", at.tailSet(from + 1)));
            parts.add(leg.name());
            List<Entrant> entrants = entered.stream()
                    .map(entry -> entrant(entry, parts, leg.horizon()))
                    .toList();
            Division anytime = new Division(
                    track,
                    leg,
                    scores.part(leg.name()).distributions(),
                    new Ranking(steps, entrants),
                    Optional.empty());
            divisions.add(track.planned() ? planned(leg, entered, steps, parts) : anytime);
            from = leg.horizon();
        }
        return divisions;
    }

    /** A method that passes over a plan gives the intervals that it gave without one, so only the others run again. */
    private Division planned(Track.Leg leg, List<Entry> entered, List<Long> steps, List<String> unplanned) {
        List<Long> plans =
                steps.stream().filter(t -> t >= 100 || t == leg.horizon()).toList();
        List<String> parts =
                plans.stream().map(plan -> track.name() + "-" + plan).toList();
        for (long plan : plans) {
            measure(
                    track.name() + "-" + plan,
                    entered.stream().filter(this::plans).toList(),
                    keys(leg, plan).with("plan", plan).with("at", List.of(early(plan), plan)));
        }
        Function<LongUnaryOperator, Ranking> at = step -> new Ranking(
                plans,
                entered.stream()
                        .map(entry -> {
                            Entrant whole = entrant(entry, plans(entry) ? parts : unplanned, leg.horizon());
                            SortedMap<Long, Point> points = new TreeMap<>();
                            for (long plan : plans) {
                                Map<Long, Point> run = plans(entry)
                                        ? scores.points(track.name() + "-" + plan, entry.name())
                                        : whole.points();
                                points.compute(plan, (t, none) -> run.get(step.applyAsLong(t)));
                            }
                            return new Entrant(whole.name(), whole.label(), whole.style(), points, whole.objection());
                        })
                        .toList());
        return new Division(
                track,
                leg,
                scores.part(leg.name()).distributions(),
                at.apply(t -> t),
                Optional.of(at.apply(Board::early)));
    }

    private static long early(long plan) {
        return Math.max(1, plan / 10);
    }

    private Draft keys(Track.Leg leg, long horizon) {
        return track.keys(horizon).with("seeds", leg.seeds());
    }

    private MethodInfo info(Entry entry) {
        return track.problem().describe(entry.name());
    }

    private boolean plans(Entry entry) {
        return track.planned() && (info(entry).has(Feature.PLAN) || info(entry).has(Feature.NEEDS_PLAN));
    }

    private boolean admits(Entry entry, long horizon) {
        return horizon <= OPEN_TO_ALL
                || entry.name().equals(track.baseline())
                || info(entry).cost().seconds(horizon) <= Math.max(3, 3e-6 * (double) horizon);
    }

    private Entrant entrant(Entry entry, List<String> parts, long horizon) {
        SortedMap<Long, Point> points = new TreeMap<>();
        parts.forEach(part -> points.putAll(scores.points(part, entry.name())));
        Gate.Verdict verdict =
                scores.verdicts(track.gate() + (plans(entry) ? "-planned" : "")).get(entry.name());
        String objection = verdict == null ? "" : verdict.objection();
        if (objection.isEmpty()
                && admits(entry, horizon)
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

    private static List<String> lacking(List<Entry> field, Map<String, ?> known) {
        return field.stream()
                .map(Entry::name)
                .filter(method -> !known.containsKey(method))
                .toList();
    }

    private void measure(String name, List<Entry> field, Draft keys) {
        List<String> missing = lacking(field, scores.part(name).methods());
        if (!missing.isEmpty()) {
            scores.add(run(
                    name,
                    keys.with("methods", List.of(track.baseline(), missing)).with("baseline", track.baseline())));
        }
    }

    private void gate(String name, List<Entry> field, Draft keys) {
        List<String> missing = lacking(field, scores.verdicts(name));
        if (!missing.isEmpty()) {
            scores.gates()
                    .computeIfAbsent(name, unused -> new TreeMap<>())
                    .putAll(Gate.judge(run(name, keys.with("methods", missing)), track.problem()::isSound));
        }
    }

    private Path run(String name, Draft keys) {
        Path result = directory.resolve(name);
        finished &= runner.run(keys.with("name", name).read(runner.registry()), result);
        return result;
    }
}
