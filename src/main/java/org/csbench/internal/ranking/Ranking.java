package org.csbench.internal.ranking;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.internal.plot.Style;

/**
 * Methods in order of their scores. A score is the geometric mean of a method's ratios at all the steps, and a rank is 1
 * plus the number of ranked methods that are clearly narrower.
 */
public final class Ranking {
    public static final String FILE = "ranking.csv";

    /**
     * A method and how it did.
     *
     * @param objection why it may not be ranked, or the empty text
     */
    public record Entrant(String name, String label, Style style, SortedMap<Long, Point> points, String objection) {
        public String family() {
            return name.split(":", 2)[0];
        }
    }

    private final List<Long> steps;
    private final List<Entrant> given;
    private final List<Entrant> entrants;
    private final Map<String, PairedRatio> scores = new HashMap<>();

    public Ranking(Collection<Long> steps, List<Entrant> given) {
        this.steps = List.copyOf(steps);
        this.given = given;
        for (Entrant entrant : given) {
            List<PairedRatio> ratios =
                    steps.stream().flatMap(t -> ratio(entrant, t).stream()).toList();
            if (ratios.size() == steps.size()) {
                scores.put(entrant.name(), PairedRatio.mean(ratios));
            }
        }
        entrants = given.stream()
                .sorted(Comparator.comparing((Entrant entrant) -> !isRanked(entrant))
                        .thenComparingDouble(entrant ->
                                score(entrant).map(PairedRatio::value).orElse(Double.NaN)))
                .toList();
    }

    public List<Long> steps() {
        return steps;
    }

    /** The ranked, from the narrowest, and then the others. */
    public List<Entrant> entrants() {
        return entrants;
    }

    public List<Entrant> given() {
        return given;
    }

    public boolean beats(Entrant one, Entrant other) {
        return score(one).orElseThrow().isNarrowerThan(score(other).orElseThrow());
    }

    public boolean isRanked(Entrant entrant) {
        return entrant.objection().isEmpty() && scores.containsKey(entrant.name());
    }

    /** {@code ranked}, or the reason why not. */
    public String status(Entrant entrant) {
        return isRanked(entrant) ? "ranked" : entrant.objection().isEmpty() ? "too slow" : entrant.objection();
    }

    public Optional<PairedRatio> score(Entrant entrant) {
        return Optional.ofNullable(scores.get(entrant.name()));
    }

    public static Optional<PairedRatio> ratio(Entrant entrant, long t) {
        return Optional.ofNullable(entrant.points().get(t)).map(Point::ratio);
    }

    public Optional<Long> rank(Entrant entrant) {
        return rank(entrant, this::score);
    }

    public Optional<Long> rank(Entrant entrant, long t) {
        return rank(entrant, each -> ratio(each, t));
    }

    private Optional<Long> rank(Entrant entrant, Function<Entrant, Optional<PairedRatio>> measure) {
        Stream<PairedRatio> others = entrants.stream()
                .filter(other -> other.objection().isEmpty())
                .flatMap(other -> measure.apply(other).stream());
        return measure.apply(entrant)
                .filter(own -> entrant.objection().isEmpty())
                .map(own ->
                        1 + others.filter(other -> other.isNarrowerThan(own)).count());
    }
}
