package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.ranking.RankingTables;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Block.Entry;
import org.csbench.internal.output.page.Html;
import org.csbench.internal.output.page.Latex;
import org.csbench.internal.output.page.Markdown;
import org.csbench.internal.output.plot.Figure;

/**
 * The leaderboard as a web page with everything, and as Markdown, LaTeX and plain text with the leaders.
 *
 * @param added the methods that the user brought or named, which every form shows
 */
record LeaderboardPage(List<Division> divisions, Appendix appendix, Set<String> added) {
    private static final String FIGURE = "widths";
    private static final int LEADERS = 10;

    void write(Path directory) {
        List<Block> leaders = page(false);
        WholeFile.write(directory.resolve("README.md"), new Markdown().write(leaders));
        WholeFile.write(directory.resolve("leaderboard.tex"), new Latex().write(leaders));
        WholeFile.write(directory.resolve(Leaderboard.PAGE), new Html().write(page(true)));
        featured().ifPresent(division -> {
            String table = new Latex().tabular(division.standings(shown(division, false)));
            WholeFile.write(directory.resolve("table.tex"), table + "\n");
            Figure figure = division.tables().figure(added).withCaption("Lower is better. " + subject(division) + ".");
            Figure.FORMATS.forEach(format -> figure.write(directory.resolve(FIGURE + "." + format)));
        });
    }

    /** The first track, as far as it goes. */
    private Optional<Division> featured() {
        return divisions.stream()
                .filter(division -> division.track().equals(divisions.get(0).track()) && isScored(division))
                .reduce((earlier, later) -> later);
    }

    private static boolean isScored(Division division) {
        return !division.ranking().stages.isEmpty();
    }

    String text() {
        return divisions.stream()
                .map(division -> subject(division) + "\n"
                        + (isScored(division)
                                ? division.standings(shown(division, false)).text()
                                : unscored(division) + "\n"))
                .collect(Collectors.joining("\n"));
    }

    private static String unscored(Division division) {
        return "Nothing is ranked, since " + division.track().baseline
                + ", the baseline, has no finished run or no size.";
    }

    private static String subject(Division division) {
        return division.board().title() + ", on " + streams(division.board().suite);
    }

    private static String streams(Suite suite) {
        String count = Words.count(suite.members().size(), "distribution");
        return suite.version().isEmpty() ? count : "the " + count + " of suite " + suite.version();
    }

    private List<Entrant> shown(Division division, boolean whole) {
        List<Entrant> all = division.ranking().entrants;
        return all.stream()
                .filter(entrant -> whole
                        || all.indexOf(entrant) < LEADERS
                        || entrant.name().equals(division.track().baseline)
                        || added.contains(entrant.name()))
                .toList();
    }

    private List<Block> page(boolean whole) {
        List<Block.Section> sections = new ArrayList<>();
        for (Division division : divisions) {
            List<Block> blocks = isScored(division) ? section(division, whole) : Block.paragraphs(unscored(division));
            sections.add(new Block.Section(division.id(), division.board().title(), blocks));
        }
        if (whole) {
            sections.add(new Block.Section("methods", "The methods", List.of(appendix.methods())));
        }
        sections.add(new Block.Section("rules", "The rules", appendix.rules()));
        String rest = whole ? "" : " These are the leaders; index.html and standings.csv have every method.";
        return List.of(
                new Block.Heading(1, "Confidence sequence leaderboard"),
                new Block.Paragraph(
                        "A confidence sequence is an interval that holds its target at every step of a stream at once, except with probability δ. Among methods that keep that promise, the narrower is the better. Each track asks one question of every method, on the same streams. A score is a ratio to the track's baseline, so lower is better, and 0.90 is 10% better than the baseline. A method that misses too often is not ranked."
                                + rest),
                overview(),
                new Block.Sections(sections));
    }

    private Block overview() {
        List<List<Entry>> rows = new ArrayList<>();
        for (Division division : divisions) {
            String about = division.track().about + " The baseline is " + division.track().baseline + ".";
            Entry title = Entry.of(division.board().title()).linkedTo(division.id());
            rows.add(List.of(title, new WinnerMap(division).cell(division.ranking()), Entry.of(about)));
        }
        return new Block.Table(List.of("track", "first, its score (its span; = those tied)", "what is asked"), 3, rows);
    }

    private List<Block> section(Division division, boolean whole) {
        RankingTables tables = division.tables();
        List<Entrant> shown = shown(division, whole);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(describe(division)),
                new Block.Heading(3, "Who wins where"),
                new WinnerMap(division).table(),
                new Block.Paragraph(
                        "Each cell has the best method and its ratio to " + tables.baseline()
                                + ". In brackets are the least and greatest of that ratio among the family's members, and after = any other methods within two standard errors of it. The standings weigh every distribution alike, so the mix of families decides their close contests."),
                new Block.Heading(3, "Standings")));
        if (whole || featured().equals(Optional.of(division))) {
            blocks.add(tables.chart(FIGURE, added));
        }
        blocks.add(division.standings(shown));
        division.early().ifPresent(early -> {
            blocks.add(new Block.Heading(3, "The price of a plan: the ratio at a tenth of each planned t"));
            blocks.add(division.tables(early)
                    .ratios(shown.stream()
                            .flatMap(each -> early.named(each.name()).stream())
                            .toList()));
        });
        if (whole) {
            blocks.add(division.folded("steps", "Every ratio behind the scores", tables.steps(shown, 3, "")));
            blocks.add(division.folded(
                    "families", "Each method on each family", tables.details(shown, division.families())));
        }
        blocks.addAll(appendix.about(division, whole));
        return blocks;
    }

    private static String describe(Division division) {
        List<Stage> stages = division.ranking().stages;
        Experiment last = division.board().last;
        RankingTables tables = division.tables();
        String span = stages.size() > 1
                ? stages.size() + " points from " + stages.get(0).heading() + " to "
                : "";
        return division.track().about + " The score is the " + tables.terms().size() + " relative to "
                + tables.baseline() + "'s, at " + span
                + division.ranking().last().heading() + ", on " + streams(division.board().suite) + ". Settings: "
                + String.join(", ", last.design().describe(Design.KEYS)) + ", "
                + Words.count(last.seeds().size(), "seed") + " of each distribution at the last step.";
    }
}
