package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.output.plot.Style;

/**
 * Methods in order of their scores. A score is the geometric mean of a method's ratios at all the stages. In that order
 * a method opens a new tier if it is clearly wider than the present tier's first, and a rank is 1 plus the number of
 * methods in earlier tiers.
 */
public final class Ranking {
    public static final String FILE = "ranking.csv";

    /** The chance, at most, that a valid method loses its rank for its misses, over all the tests of them. */
    public static final double FALSE_ALARM = 1e-4;

    public static final String MISSES = "misses the mean";

    /**
     * A method and how it did.
     *
     * @param objection why it may not be ranked at any stage, or the empty text
     */
    public record Entrant(String name, String label, Style style, SortedMap<Long, Point> points, String objection) {
        public String family() {
            return familyOf(name);
        }

        public Optional<Point> at(Stage stage) {
            return Optional.ofNullable(points.get(stage.key()));
        }

        PairedRatio ratio(Stage stage) {
            return at(stage).map(Point::ratio).orElse(PairedRatio.NONE);
        }

        private boolean missesTooOften(long key) {
            Point point = points.get(key);
            return point != null && point.missChance() * points.size() <= FALSE_ALARM;
        }

        /** On some of the distributions alone, with its errors over them. */
        public Entrant on(List<Integer> distributions) {
            SortedMap<Long, Point> there = new TreeMap<>(points);
            there.replaceAll((key, point) -> point.on(distributions));
            return with(there);
        }

        public Entrant with(SortedMap<Long, Point> others) {
            return new Entrant(name, label, style, others, objection);
        }
    }

    /**
     * Where a method stands, overall or at one stage.
     *
     * @param ratio NaN if it has none
     * @param rank 0 if it has none
     */
    public record Mark(PairedRatio ratio, int rank) {
        /** Fills the columns of the ratio, its standard error and the rank. */
        public TableWriter writeTo(TableWriter table) {
            return table.exact(ratio.value()).derived(ratio.standardError()).text(rank == 0 ? "" : "" + rank);
        }
    }

    public final Experiment.Judging judging;
    public final List<Stage> stages;

    /** In the order in which they entered. */
    public final List<Entrant> given;

    /** The ranked, from the narrowest, and then the others. */
    public final List<Entrant> entrants;

    private final Map<String, Mark> scores;
    private final Map<Stage, Map<String, Mark>> byStage = new HashMap<>();

    public Ranking(List<Stage> stages, List<Entrant> given, Experiment.Judging judging) {
        this.stages = stages;
        this.given = given;
        this.judging = judging;
        scores = marks(
                entrant -> PairedRatio.mean(stages.stream().map(entrant::ratio).toList()), this::isTrusted);
        Comparator<Entrant> rankedFirst = Comparator.comparing(entrant -> !isRanked(entrant));
        entrants = new ArrayList<>(given);
        entrants.sort(
                rankedFirst.thenComparingDouble(entrant -> score(entrant).ratio.value()));
    }

    /** A method's name without its setting. */
    public static String familyOf(String method) {
        return method.split(":", 2)[0];
    }

    private Map<String, Mark> marks(Function<Entrant, PairedRatio> measure, Predicate<Entrant> trusted) {
        Map<String, Mark> marks = new HashMap<>();
        List<Map.Entry<String, PairedRatio>> order = new ArrayList<>();
        for (Entrant entrant : given) {
            PairedRatio own = measure.apply(entrant);
            marks.put(entrant.name, new Mark(own, 0));
            if (own.exists() && trusted.test(entrant)) {
                order.add(Map.entry(entrant.name, own));
            }
        }
        order.sort(Map.Entry.comparingByValue(Comparator.comparingDouble(PairedRatio::value)));
        int first = 0;
        for (int place = 0; place < order.size(); place++) {
            PairedRatio own = order.get(place).getValue();
            first = order.get(first).getValue().isNarrowerThan(own) ? place : first;
            marks.put(order.get(place).getKey(), new Mark(own, 1 + first));
        }
        return marks;
    }

    public Mark score(Entrant entrant) {
        return Objects.requireNonNull(scores.get(entrant.name));
    }

    public Mark at(Entrant entrant, Stage stage) {
        Predicate<Entrant> trusted = each -> each.objection().isEmpty() && !each.missesTooOften(stage.key());
        Map<String, Mark> marks = byStage.computeIfAbsent(stage, unused -> marks(each -> each.ratio(stage), trusted));
        return Objects.requireNonNull(marks.get(entrant.name));
    }

    public Optional<Entrant> named(String name) {
        return given.stream().filter(entrant -> entrant.name().equals(name)).findFirst();
    }

    /** Those in the first tier. */
    public List<Entrant> winners() {
        return entrants.stream().filter(entrant -> score(entrant).rank() == 1).toList();
    }

    /** Whether nothing speaks against a method, though it may lack a score. */
    public boolean isTrusted(Entrant entrant) {
        return entrant.objection().isEmpty()
                && entrant.points().keySet().stream().noneMatch(entrant::missesTooOften);
    }

    public boolean isRanked(Entrant entrant) {
        return score(entrant).rank() > 0;
    }

    /** {@code ranked}, or the reason why not. */
    public String status(Entrant entrant) {
        if (!isTrusted(entrant)) {
            return entrant.objection().isEmpty() ? MISSES : entrant.objection();
        }
        return isRanked(entrant) ? "ranked" : ranAll(entrant) ? "no size" : "too slow";
    }

    public boolean ranAll(Entrant entrant) {
        return stages.stream().allMatch(stage -> entrant.at(stage).isPresent());
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** The stages at which the baseline has a size, and so anything can be compared. */
    public static List<Stage> scored(List<Stage> stages, Map<Long, Point> baseline) {
        return stages.stream()
                .filter(stage -> baseline.containsKey(stage.key())
                        && baseline.get(stage.key()).ratio().exists())
                .toList();
    }
}
