package org.csbench.internal.harness.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;

/** What makes a ranking doubtful for some of its methods, in sentences. Every table of it carries them. */
record Warnings(Ranking ranking, List<Entrant> shown) {
    List<String> sentences(String baseline) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                about(
                        entrant -> ranking.status(entrant).equals(Ranking.MISSES),
                        "missed the mean too often for δ: no rank there or overall. Runs that miss are left out of every ratio."));
        sentences.add(about(
                entrant -> !entrant.objection().isEmpty(),
                "may not be ranked, for the reason in the standings. A low score is then no merit."));
        ranking.named(baseline).map(this::aboutBaseline).ifPresent(sentences::addAll);
        sentences.add(aboutCaps());
        Stream<PairedRatio> scores =
                shown.stream().map(entrant -> ranking.score(entrant).ratio());
        if (scores.anyMatch(score -> score.exists() && Double.isNaN(score.standardError()))) {
            String unit = ranking.judging == Experiment.Judging.DISTRIBUTIONS ? "distribution" : "seed";
            sentences.add("One " + unit + " gives no standard error, so these ranks may be chance.");
        }
        sentences.removeIf(String::isEmpty);
        return sentences;
    }

    private String about(Predicate<Entrant> holds, String fault) {
        List<String> labels = shown.stream().filter(holds).map(Entrant::label).toList();
        return labels.isEmpty() ? "" : "Warning: " + String.join("; ", labels) + " " + fault;
    }

    private List<String> aboutBaseline(Entrant baseline) {
        long steps = baseline.points().values().stream()
                .filter(point -> !point.ratio().exists())
                .count();
        String unscored =
                "Warning: the baseline has no size at " + Words.count(steps, "step") + ", left out of every score.";
        String leftOut =
                "A distribution that is under the null, or on which no run of the baseline has a size, is left out there.";
        String others = "had some distribution left out of a step, since none of its runs had a size there.";
        long unsized = unsized(baseline);
        return List.of(
                steps > 0 ? unscored : "",
                unsized > 0 ? leftOut : "",
                about(entrant -> unsized(entrant) > unsized, others));
    }

    private long unsized(Entrant entrant) {
        return points(entrant)
                .mapToLong(point -> Collections.frequency(point.byDistribution(), Double.NaN))
                .sum();
    }

    private String aboutCaps() {
        DoubleSummaryStatistics shares = shown.stream()
                .mapToDouble(entrant ->
                        points(entrant).mapToDouble(Point::capped).max().orElse(0))
                .summaryStatistics();
        String least = shares.getMin() < shares.getMax() ? Numbers.plain(100 * shares.getMin(), 2) + "% to " : "";
        return shares.getMax() > 0
                ? "Warning: a run that never stops counts as the horizon, which flatters the slow. Under their hardest rule, that was "
                        + least + Numbers.plain(100 * shares.getMax(), 2) + "% of a method's runs."
                : "";
    }

    private Stream<Point> points(Entrant entrant) {
        return ranking.stages.stream().flatMap(stage -> entrant.at(stage).stream());
    }
}
