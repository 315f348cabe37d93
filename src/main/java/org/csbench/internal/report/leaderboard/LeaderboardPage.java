package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Block.Entry;
import org.csbench.internal.page.Html;
import org.csbench.internal.page.Latex;
import org.csbench.internal.page.Markdown;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.Ranking.Entrant;
import org.csbench.internal.ranking.RankingTables;
import org.csbench.internal.results.Seeds;
import org.csbench.internal.text.Words;

/**
 * The leaderboard as a web page with everything, and as Markdown, LaTeX and plain text with the leaders.
 *
 * @param added the methods that the user brought or named, which every form shows
 */
record LeaderboardPage(List<Division> divisions, Scores scores, Tuning tuning, Set<String> added) {
    private static final String FIGURE = "widths";

    private static final int LEADERS = 10;

    void write(Path directory) {
        WholeFile.write(directory.resolve("README.md"), new Markdown().write(page(false)));
        WholeFile.write(directory.resolve("leaderboard.tex"), new Latex().write(page(false)));
        WholeFile.write(
                directory.resolve("table.tex"),
                new Latex().tabular(divisions.get(0).tables().standings(shown(divisions.get(0), false))) + "\n");
        WholeFile.write(directory.resolve(Leaderboard.PAGE), new Html().write(page(true)));
        RankingTables chart = charted();
        List<Entrant> curves = Stream.concat(
                        chart.leaders().stream(),
                        chart.ranking().entrants().stream()
                                .filter(entrant -> added.contains(entrant.name()))
                                .limit(LEADERS))
                .distinct()
                .toList();
        Figure figure = Figure.grid(List.of(chart.panel(curves)), 1)
                .withCaption("Lower is narrower. Geometric mean over "
                        + Words.count(divisions.get(0).distributions().size(), "distribution")
                        + "; bands are ±2 standard errors.")
                .printedAt(5.2);
        Figure.FORMATS.forEach(format -> figure.write(directory.resolve(FIGURE + "." + format)));
    }

    String text() {
        return divisions.stream()
                .map(division -> division.title() + "\n"
                        + division.tables().standings(shown(division, false)).text())
                .collect(Collectors.joining("\n"));
    }

    /** The first track as far as it goes, with the settings that stop at an earlier division. */
    private RankingTables charted() {
        Map<String, Entrant> entrants = new LinkedHashMap<>();
        List<Division> track = divisions.stream()
                .filter(division -> division.track().equals(divisions.get(0).track()))
                .toList();
        track.forEach(
                division -> division.ranking().entrants().forEach(entrant -> entrants.put(entrant.name(), entrant)));
        Division last = track.get(track.size() - 1);
        return last.tables(new Ranking(last.ranking().steps(), List.copyOf(entrants.values())));
    }

    private List<Entrant> shown(Division division, boolean whole) {
        List<Entrant> all = division.ranking().entrants();
        return all.stream()
                .filter(entrant -> whole
                        || all.indexOf(entrant) < LEADERS
                        || entrant.name().equals(division.track().baseline())
                        || added.contains(entrant.name()))
                .toList();
    }

    private List<Block> page(boolean whole) {
        List<Block> page = new ArrayList<>(List.of(
                new Block.Heading(1, "Confidence sequence leaderboard"),
                charted().chart(FIGURE),
                new Block.Paragraph("A score is the width relative to the track's baseline, so lower is better. "
                        + (whole
                                ? "Follow one to see each distribution."
                                : "These are the leaders; index.html and standings.csv have every method."))));
        for (Division division : divisions) {
            RankingTables tables = division.tables();
            List<Entrant> shown = shown(division, whole);
            page.addAll(List.of(
                    new Block.Heading(2, division.title()),
                    new Block.Paragraph(describe(division) + winners(division.ranking())),
                    tables.standings(shown)));
            List<Block> more = new ArrayList<>(
                    List.of(new Block.Heading(3, "Width relative to " + tables.baseline()), tables.ratios(shown)));
            division.early().ifPresent(early -> {
                List<String> names = shown.stream().map(Entrant::name).toList();
                List<Entrant> same = early.entrants().stream()
                        .filter(other -> names.contains(other.name()))
                        .sorted(Comparator.comparingInt(other -> names.indexOf(other.name())))
                        .toList();
                more.add(new Block.Heading(3, "The same at a tenth of each planned t"));
                more.add(division.tables(early).ratios(same));
            });
            if (whole) {
                more.addAll(List.of(
                        new Block.Heading(3, "Width as a multiple of the fixed-sample normal width"),
                        tables.prices(shown)));
                page.add(new Block.Folded(tables.id() + "-steps", "At each step", more));
                page.add(new Block.Folded(
                        tables.id() + "-all", "On each distribution", tables.details(division.distributions())));
            } else if (division.early().isPresent()) {
                page.addAll(more.subList(2, more.size()));
            }
        }
        page.addAll(List.of(
                new Block.Heading(2, "How methods are scored"),
                new Block.Paragraph(RankingTables.RULE
                        + " Nothing is imputed, and no score depends on who else entered. The last two columns are at the last step; costs were measured with "
                        + String.join(" and ", scores.machines()) + "."),
                new Block.Paragraph("The distributions are "
                        + String.join("; ", divisions.get(0).distributions()) + ".")));
        page.addAll(coverage());
        page.addAll(settings());
        return page;
    }

    private static String describe(Division division) {
        return division.track().about() + " The baseline is "
                + division.tables().baseline() + ", and the last steps have "
                + Words.count(Seeds.parse(division.leg().seeds()).size(), "seed") + ". ";
    }

    private static String winners(Ranking ranking) {
        List<String> first = ranking.entrants().stream()
                .filter(entrant -> ranking.rank(entrant).orElse(0L) == 1)
                .map(Entrant::label)
                .toList();
        return first.isEmpty()
                ? "No method is ranked."
                : (first.size() == 1 ? "First: " : "Tied for first: ") + String.join("; ", first) + ".";
    }

    private List<Block> coverage() {
        Map<String, String> labels = new HashMap<>();
        divisions.forEach(division ->
                division.ranking().entrants().forEach(entrant -> labels.put(entrant.name(), entrant.label())));
        List<String> header =
                List.of("method", "test", "verdict", "δ = " + Gate.SCORED_DELTA, "δ = " + Gate.LARGE_DELTA);
        List<List<Entry>> passing = new ArrayList<>();
        List<List<Entry>> failing = new ArrayList<>();
        scores.gates()
                .forEach((gate, verdicts) -> verdicts.forEach((method, verdict) -> {
                    boolean passes = verdict.objection().isEmpty();
                    Entry word = passes ? Entry.of("passes") : Entry.of(verdict.objection(), Block.Tone.ALARM);
                    if (labels.containsKey(method)) {
                        (passes ? passing : failing)
                                .add(List.of(
                                        Entry.of(labels.get(method)),
                                        Entry.of(gate),
                                        word,
                                        share(verdict, verdict.missed()),
                                        share(verdict, verdict.missedAtLarge())));
                    }
                }));
        return List.of(
                new Block.Heading(2, "Who may be ranked"),
                new Block.Paragraph("A method must pass 'csbench check' and a test of coverage: " + Gate.RUNS
                        + " runs of " + Gate.HORIZON + " steps on each of " + Gate.DISTRIBUTIONS.size()
                        + " distributions, at two values of δ. Nine times in ten it catches a method whose runs miss with probability "
                        + Numbers.fixed(Gate.detectable(Gate.SCORED_DELTA), 2) + " at δ = " + Gate.SCORED_DELTA
                        + ", or " + Numbers.fixed(Gate.detectable(Gate.LARGE_DELTA), 2) + " at δ = " + Gate.LARGE_DELTA
                        + ". A valid method fails it at most once in "
                        + Numbers.grouped(Math.round(1 / Gate.FALSE_ALARM))
                        + " times. The table gives the greatest share of runs that ever missed."),
                new Block.Table(header, 3, failing),
                new Block.Folded("coverage", "The methods that pass", List.of(new Block.Table(header, 3, passing))));
    }

    private static Entry share(Gate.Verdict verdict, double share) {
        return verdict.objection().equals("runs failed")
                ? Entry.ABSENT
                : Entry.number(Numbers.fixed(100 * share, 1) + "%", share);
    }

    private List<Block> settings() {
        List<List<Entry>> rows = new ArrayList<>();
        tuning.chosen().forEach((family, chosen) -> {
            String candidates = String.join("; ", tuning.candidates(family)).replace(family + ":", "");
            Stream<String> names = Stream.of(
                    family + (Leaderboard.OURS.contains(family) ? " (ours)" : ""),
                    candidates.replaceFirst("^" + family, "default"));
            Stream<String> best = Tuning.LEGS.stream().map(leg -> chosen.getOrDefault(leg.horizon(), "too slow"));
            rows.add(Stream.concat(names, best).map(Entry::of).toList());
        });
        return List.of(
                new Block.Heading(2, "Whose methods, and how they were tuned"),
                new Block.Paragraph(
                        "Ladder and SidedUP are ours, and FastUP is our way to compute the UP of Ryu and Bhatt. Every method enters at its authors' setting. One that has a setting also enters, marked tuned, at the best of six candidates for each division. These were scored on a tuning suite of other distributions and seeds, with no near twin of the test suite. UP's prior is tuned through FastUP, and HR (outer), PRECiSE, CB and the PrPl bounds have no setting."),
                new Block.Paragraph(
                        "Our defaults had a head start. Ladder's weights were chosen on an earlier suite that has three distributions in common with the test suite, and SidedUP's prior on near twins of those. The weights of a planned Ladder come from the tuning suite alone, and the fixed-sample methods run as their authors set them."),
                new Block.Table(List.of("method", "candidates", "to 10,000", "to 1,000,000"), 4, rows));
    }
}
