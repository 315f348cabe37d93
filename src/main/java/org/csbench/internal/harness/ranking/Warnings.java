package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;

/** What makes a ranking doubtful, in sentences. Every table of it carries them. */
public final class Warnings {
    private final Ranking ranking;
    private final List<Entrant> shown;
    private final List<String> sentences = new ArrayList<>();

    private Warnings(Ranking ranking, List<Entrant> shown) {
        this.ranking = ranking;
        this.shown = shown;
    }

    /** Those about one method, for a cell of a CSV file. */
    public static String line(Ranking ranking, Entrant entrant, String baseline) {
        return String.join(" ", of(ranking, List.of(entrant), baseline));
    }

    static List<String> of(Ranking ranking, List<Entrant> shown, String baseline) {
        Warnings warnings = new Warnings(ranking, shown);
        warnings.about(
                entrant -> ranking.objection(entrant).equals(Ranking.MISSES),
                "missed the mean too often for δ: no rank there or overall. Runs that miss are left out of every ratio.");
        warnings.about(
                entrant -> !List.of("", Ranking.MISSES).contains(ranking.objection(entrant)),
                "may not be ranked, for the reason in the standings. A low score is then no merit.");
        for (Entrant entrant : ranking.given()) {
            if (entrant.name().equals(baseline)) {
                warnings.aboutBaseline(entrant);
            }
        }
        warnings.aboutCaps();
        if (shown.stream()
                .flatMap(entrant -> ranking.score(entrant).stream())
                .anyMatch(score -> Double.isNaN(score.standardError()))) {
            String unit = ranking.judging == Experiment.Judging.DISTRIBUTIONS ? "distribution" : "seed";
            warnings.sentences.add("One " + unit + " gives no standard error, so these ranks may be chance.");
        }
        return warnings.sentences;
    }

    private void about(Predicate<Entrant> holds, String fault) {
        List<String> labels = shown.stream().filter(holds).map(Entrant::label).toList();
        if (!labels.isEmpty()) {
            sentences.add("Warning: " + String.join("; ", labels) + " " + fault);
        }
    }

    private void aboutBaseline(Entrant baseline) {
        long unscored = baseline.points().values().stream()
                .filter(point -> Double.isNaN(point.ratio().value()))
                .count();
        if (unscored > 0) {
            sentences.add("Warning: the baseline has no size at " + Words.count(unscored, "step")
                    + ", left out of every score.");
        }
        if (unsized(baseline) > 0) {
            sentences.add(
                    "A distribution that is under the null, or on which no run of the baseline has a size, is left out there.");
        }
        about(
                entrant -> unsized(entrant) > unsized(baseline),
                "had some distribution left out of a step, since none of its runs had a size there.");
    }

    private long unsized(Entrant entrant) {
        return points(entrant)
                .flatMap(point -> point.byDistribution().stream())
                .filter(ratio -> ratio.isNaN())
                .count();
    }

    private void aboutCaps() {
        DoubleSummaryStatistics shares = shown.stream()
                .mapToDouble(entrant ->
                        points(entrant).mapToDouble(Point::capped).max().orElse(0))
                .summaryStatistics();
        if (shares.getMax() > 0) {
            sentences.add(
                    "Warning: a run that never stops counts as the horizon, which flatters the slow. Under their hardest rule, that was "
                            + (shares.getMin() < shares.getMax()
                                    ? Numbers.plain(100 * shares.getMin(), 2) + "% to "
                                    : "")
                            + Numbers.plain(100 * shares.getMax(), 2) + "% of a method's runs.");
        }
    }

    private Stream<Point> points(Entrant entrant) {
        return ranking.stages().stream()
                .flatMap(stage -> Stream.ofNullable(entrant.points().get(stage.key())));
    }
}
