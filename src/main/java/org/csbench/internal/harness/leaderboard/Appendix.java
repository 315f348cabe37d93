package org.csbench.internal.harness.leaderboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.csbench.internal.harness.kinds.gate.Wager;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Block.Entry;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.MethodInfo;

/** The parts of the leaderboard's page that explain it: the methods, the rules, the gate and the tuning. */
record Appendix(List<Division> divisions, Scores scores, Tuning tuning) {
    static final String POWER = "published/gate-power.csv";

    private static final Map<String, String> REASONS = Map.of(
            Gate.FAILS,
            "a bet against its coverage was won at the gate",
            "fails check",
            "it fails 'csbench check'",
            "no guarantee",
            "it declares that it is not valid at all steps",
            Ranking.MISSES,
            "its scored runs miss too often",
            Gate.RUNS_FAILED,
            "some of its runs failed, and failures.csv gives the cause",
            "too slow",
            "its steps grow too dear for this length",
            "no size",
            "at some step none of its runs has a size");

    /** Who is not ranked in a division and why, what the gate found, and how its settings were chosen. */
    List<Block> about(Division division, boolean whole) {
        Ranking ranking = division.ranking();
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        ranking.entrants().stream()
                .filter(entrant -> !ranking.isRanked(entrant))
                .forEach(entrant -> byReason.computeIfAbsent(
                                "Not ranked, since "
                                        + REASONS.getOrDefault(
                                                ranking.status(entrant), "it " + ranking.status(entrant)),
                                unused -> new ArrayList<>())
                        .add(entrant.name()));
        Track track = division.track();
        for (String method : track.planned ? List.<String>of() : track.field) {
            if (track.problem.isAdded(method)) {
                continue;
            }
            division.experiment()
                    .designs()
                    .get(0)
                    .lack(track.problem.describe(method))
                    .or(() -> division.suite().declines(track.problem, method))
                    .ifPresent(lack -> byReason.computeIfAbsent(
                                    "Cannot enter, since it " + lack.replace("the key 'plan'", "a plan"),
                                    unused -> new ArrayList<>())
                            .add(method));
        }
        List<Block> blocks = new ArrayList<>();
        byReason.forEach(
                (reason, methods) -> blocks.add(new Block.Paragraph(reason + ": " + String.join("; ", methods) + ".")));
        if (whole) {
            blocks.add(
                    new Block.Folded(division.id() + "-gate", "Each method at the gate", List.of(verdicts(division))));
            blocks.add(new Block.Folded(
                    division.id() + "-tuning", "Each candidate's score in tuning", List.of(trials(division))));
        }
        return blocks;
    }

    private static Block verdicts(Division division) {
        List<List<Entry>> rows = new ArrayList<>();
        for (Entrant entrant : division.ranking().entrants()) {
            division.verdicts()
                    .getOrDefault(entrant.name(), Map.of())
                    .forEach((test, verdict) -> rows.add(List.of(
                            Entry.of(entrant.label()),
                            Entry.of(test),
                            verdict.objection().isEmpty()
                                    ? Entry.of("passes")
                                    : Entry.of(verdict.objection(), Block.Tone.ALARM),
                            Entry.number(Numbers.grouped(verdict.runs()), verdict.runs()),
                            Double.isNaN(verdict.chance())
                                    ? Entry.ABSENT
                                    : Entry.number(Numbers.plain(verdict.chance(), 2), verdict.chance()))));
        }
        return new Block.Table(List.of("method", "test", "verdict", "runs", "chance of a miss, estimated"), 3, rows);
    }

    private Block trials(Division division) {
        Track track = division.track();
        List<List<Entry>> rows =
                tuning
                        .of(
                                track.tunedAs(),
                                track.legWithin(division.leg().horizon()).horizon())
                        .trials()
                        .stream()
                        .sorted(Comparator.comparing((Tuning.Trial trial) -> Ranking.familyOf(trial.method()))
                                .thenComparingDouble(Tuning.Trial::score))
                        .map(trial -> List.of(
                                Entry.of(trial.method()),
                                Double.isNaN(trial.score())
                                        ? Entry.ABSENT
                                        : Entry.number(Numbers.fixed(trial.score(), 3), trial.score())))
                        .toList();
        return new Block.Table(List.of("candidate", "score on the tuning suite"), 1, rows);
    }

    List<Block.Section> sections(boolean whole) {
        if (divisions.isEmpty()) {
            return List.of();
        }
        Block.Section rules = new Block.Section("rules", "The rules", rules());
        return whole ? List.of(new Block.Section("methods", "The methods", List.of(methods())), rules) : List.of(rules);
    }

    private Block methods() {
        Map<String, List<String>> credits = new HashMap<>();
        for (Node.Entry source : YamlFile.bundled("configs/credits.yaml").entries("the credits")) {
            source.value()
                    .entries("a source")
                    .forEach(method -> credits.put(
                            method.key().value(),
                            List.of(
                                    method.value().text("a definition"),
                                    source.key().value())));
        }
        // Numbers are padded, so that order 2 comes before order 10.
        Map<String, List<Entry>> rows =
                new TreeMap<>(Comparator.comparing(name -> name.replaceAll("(?<=:)(\\d)(?!\\d)", "0$1")));
        for (Division division : divisions) {
            Problem problem = division.track().problem;
            String scope = problem.name().equals(Experiment.MEAN) ? "" : problem.family() + "/";
            for (Entrant entrant : division.ranking().entrants()) {
                MethodInfo info = problem.describe(entrant.name());
                List<String> own = List.of(info.summary(), problem.isAdded(entrant.name()) ? "entered by you" : "");
                List<String> credit = credits.getOrDefault(scope + entrant.family(), own);
                rows.put(
                        (scope.isEmpty() ? "" : "~" + scope) + entrant.name(),
                        List.of(
                                new Entry(
                                        info.label(),
                                        "",
                                        Block.Tone.PLAIN,
                                        Double.NaN,
                                        "",
                                        division.definition(entrant.name())),
                                Entry.of(credit.get(0)),
                                Entry.of(entrant.name()),
                                Entry.of(problem.family()),
                                Entry.of(credit.get(1))));
            }
        }
        return new Block.Table(
                List.of("method", "what it is", "on the command line", "problem", "source"),
                5,
                List.copyOf(rows.values()));
    }

    private List<Block> rules() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(divisions.get(0).tables().rule()
                        + " Nothing is imputed, and no score depends on who else entered. Costs were measured with "
                        + String.join(" and ", scores.machines()) + "."),
                new Block.Heading(3, "The suite")));
        Set<List<Suite.Member>> described = new HashSet<>();
        divisions.stream()
                .filter(division -> described.add(division.suite().members()))
                .forEach(division -> blocks.addAll(suite(division)));
        blocks.add(new Block.Heading(3, "The guarantee"));
        blocks.add(
                new Block.Paragraph(
                        "'By construction' means that the method only chooses bets from the past, and csbench plays them, so Ville's inequality covers it. 'Proved' names where the proof of a built-in method is. 'Tested' means that the gate is all the evidence there is. Every method goes through the gate, and none can declare its own guarantee."));
        blocks.addAll(gate());
        blocks.add(new Block.Heading(3, "Tuning"));
        blocks.add(
                new Block.Paragraph(
                        "Every method enters at its authors' setting. One that has a setting also enters, marked tuned, at the best of six candidates, which are scored for each division on another draw of the suite's families. An entrant may do the same."));
        blocks.add(
                new Block.Paragraph(
                        "The methods whose source is csbench were devised by its authors, who also chose the families. They were designed on distributions of much the same kinds before these suites were drawn, which is a head start that the rivals did not have."));
        return blocks;
    }

    private static List<Block> suite(Division division) {
        Suite suite = division.suite();
        List<List<Entry>> rows = new ArrayList<>();
        for (int i = 0; i < suite.members().size(); i++) {
            Experiment.Origin origin = division.experiment().distributions().get(i);
            rows.add(List.of(
                    Entry.of(origin.name()),
                    Entry.of(suite.recipe().isPresent() ? suite.members().get(i).family() : ""),
                    Entry.number(Numbers.plain(origin.mean(), 3), origin.mean())));
        }
        String mix = division.families().stream()
                .map(family -> family.getKey()
                        + (suite.recipe().isPresent() ? ", " + family.getValue().size() : ""))
                .collect(Collectors.joining("; "));
        return List.of(
                new Block.Paragraph((suite.recipe().isPresent()
                                ? "Suite " + suite.version()
                                        + (division.track().heldOut.isPresent() ? " has" : " is drawn from")
                                        + " these families, in these numbers: "
                                : "The distributions are ")
                        + mix + "."),
                new Block.Folded(
                        division.id() + "-suite",
                        "Every distribution",
                        List.of(new Block.Table(List.of("distribution", "family", "target"), 2, rows))));
    }

    private List<Block> gate() {
        IntSummaryStatistics runs = divisions.stream()
                .flatMap(division -> division.verdicts().values().stream())
                .flatMap(tests -> tests.values().stream())
                .mapToInt(Gate.Ruling::runs)
                .summaryStatistics();
        List<List<Entry>> power = new ArrayList<>();
        TableReader.forEach(
                TableReader.bundled(POWER),
                row -> power.add(List.of(
                        Entry.of(row.text("method")),
                        Entry.number(row.text("caught") + " of " + row.text("trials"), row.number("caught")),
                        row.text("most_runs").isEmpty()
                                ? Entry.ABSENT
                                : Entry.number(
                                        Numbers.grouped((long) row.number("most_runs")), row.number("most_runs")))));

        return List.of(
                new Block.Heading(3, "The gate"),
                new Block.Paragraph(
                        "To be ranked, a method must pass the exact checks of 'csbench check' and the gate. The gate steers streams towards a miss and weighs each miss by how unlikely its stream was, which estimates the chance of a miss even at δ = 1e-8. It then bets that this chance is above δ, on the whole suite and on each family, at the track's δ and at 1e-8. Each bet wrongs a valid method at most once in "
                                + Numbers.grouped((long) Wager.ODDS)
                                + " times. It also hunts: it draws many laws from all that the track's promise allows, keeps halving them towards those that miss most, and tests the last few on fresh seeds."),
                new Block.Paragraph(
                        "A slow method gets fewer runs, so a small fault of its own could pass. The tests here had from "
                                + Numbers.grouped(runs.getMin()) + " to " + Numbers.grouped(runs.getMax())
                                + " runs. This is the power that was measured, with up to "
                                + Numbers.grouped(Gate.MOST_RUNS) + " runs at δ = 0.05 and "
                                + Numbers.grouped(Gate.MOST_RUNS_AT_TINY_DELTA)
                                + " at 1e-8. Each trial had a fresh draw of the suite. Passing is evidence, and no proof."),
                new Block.Table(List.of("method", "caught", "most runs that it took"), 1, power));
    }
}
