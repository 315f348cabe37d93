package org.csbench.internal.harness.ranking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.csbench.internal.harness.results.Experiment;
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

        public Entrant with(SortedMap<Long, Point> others) {
            return new Entrant(name, label, style, others, objection);
        }
    }

    public final Experiment.Judging judging;
    private final List<Stage> stages;
    private final List<Entrant> given;
    private final List<Entrant> entrants;
    private final Map<String, PairedRatio> scores = new HashMap<>();
    private final Map<String, Long> ranks;
    private final Map<Long, Map<String, Long>> ranksByStage = new HashMap<>();

    public Ranking(List<Stage> stages, List<Entrant> given, Experiment.Judging judging) {
        this.stages = stages;
        this.given = given;
        this.judging = judging;
        for (Entrant entrant : given) {
            List<PairedRatio> ratios = stages.stream()
                    .flatMap(stage -> ratio(entrant, stage).stream())
                    .toList();
            if (!stages.isEmpty() && ratios.size() == stages.size()) {
                scores.put(entrant.name(), PairedRatio.mean(ratios));
            }
        }
        ranks = ranks(entrant -> score(entrant).filter(any -> isRanked(entrant)));
        for (Stage stage : stages) {
            ranksByStage.put(stage.key(), ranks(entrant -> ratio(entrant, stage)
                    .filter(any -> entrant.objection().isEmpty() && !missesTooOften(entrant, stage.key()))));
        }
        entrants = given.stream()
                .sorted(Comparator.comparing((Entrant entrant) -> !isRanked(entrant))
                        .thenComparingDouble(entrant ->
                                score(entrant).map(PairedRatio::value).orElse(Double.NaN)))
                .toList();
    }

    /** A method's name without its setting. */
    public static String familyOf(String method) {
        return method.split(":", 2)[0];
    }

    private Map<String, Long> ranks(Function<Entrant, Optional<PairedRatio>> measure) {
        List<Map.Entry<String, PairedRatio>> order = given.stream()
                .flatMap(entrant -> measure.apply(entrant).map(ratio -> Map.entry(entrant.name(), ratio)).stream())
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().value()))
                .toList();
        Map<String, Long> found = new HashMap<>();
        int first = 0;
        for (int place = 0; place < order.size(); place++) {
            PairedRatio own = order.get(place).getValue();
            first = order.get(first).getValue().isNarrowerThan(own) ? place : first;
            found.put(order.get(place).getKey(), 1L + first);
        }
        return found;
    }

    private boolean missesTooOften(Entrant entrant, long key) {
        Point point = entrant.points().get(key);
        return point != null && point.missChance() * entrant.points().size() <= FALSE_ALARM;
    }

    public List<Stage> stages() {
        return stages;
    }

    /** The ranked, from the narrowest, and then the others. */
    public List<Entrant> entrants() {
        return entrants;
    }

    /** In the order in which they entered. */
    public List<Entrant> given() {
        return given;
    }

    /** Those in the first tier. */
    public List<Entrant> winners() {
        return entrants.stream()
                .filter(entrant -> rank(entrant).orElse(0L) == 1)
                .toList();
    }

    /** Why a method is distrusted, or the empty text. */
    public String objection(Entrant entrant) {
        boolean misses = entrant.points().keySet().stream().anyMatch(key -> missesTooOften(entrant, key));
        return entrant.objection().isEmpty() && misses ? MISSES : entrant.objection();
    }

    public boolean isRanked(Entrant entrant) {
        return objection(entrant).isEmpty() && scores.containsKey(entrant.name());
    }

    /** {@code ranked}, or the reason why not. */
    public String status(Entrant entrant) {
        if (!objection(entrant).isEmpty()) {
            return objection(entrant);
        }
        return isRanked(entrant) ? "ranked" : ranAll(entrant) ? "no size" : "too slow";
    }

    public boolean ranAll(Entrant entrant) {
        return stages.stream().allMatch(stage -> entrant.points().containsKey(stage.key()));
    }

    public Optional<PairedRatio> score(Entrant entrant) {
        return Optional.ofNullable(scores.get(entrant.name()));
    }

    public static Optional<PairedRatio> ratio(Entrant entrant, Stage stage) {
        return Optional.ofNullable(entrant.points().get(stage.key()))
                .map(Point::ratio)
                .filter(ratio -> !Double.isNaN(ratio.value()));
    }

    public Optional<Long> rank(Entrant entrant) {
        return Optional.ofNullable(ranks.get(entrant.name()));
    }

    public Optional<Long> rank(Entrant entrant, Stage stage) {
        return Optional.ofNullable(
                ranksByStage.getOrDefault(stage.key(), Map.of()).get(entrant.name()));
    }

    /** The stages at which the baseline has a size, and so anything can be compared. */
    public static List<Stage> scored(List<Stage> stages, Map<Long, Point> baseline) {
        return stages.stream()
                .filter(stage -> baseline.containsKey(stage.key())
                        && !Double.isNaN(baseline.get(stage.key()).ratio().value()))
                .toList();
    }
}
