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
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private static String reason(String status) {
        return switch (status) {
            case Gate.FAILS -> "a bet against its coverage was won at the gate";
            case "fails check" -> "it fails 'csbench check'";
            case "no guarantee" -> "it declares that it is not valid at all steps";
            case Ranking.MISSES -> "its scored runs miss too often";
            case Gate.RUNS_FAILED -> "some of its runs failed, and failures.csv gives the cause";
            case "too slow" -> "its steps grow too dear for this length";
            case "no size" -> "at some step none of its runs has a size";
            default -> "it " + status;
        };
    }

    /** Who is not ranked in a division and why, what the gate found, and how its settings were chosen. */
    List<Block> about(Division division, boolean whole) {
        Ranking ranking = division.ranking();
        Track track = division.track();
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        BiConsumer<String, String> note = (reason, method) ->
                byReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(method);
        for (Entrant entrant : ranking.entrants) {
            if (!ranking.isRanked(entrant)) {
                note.accept("Not ranked, since " + reason(ranking.status(entrant)), entrant.name());
            }
        }
        for (String method : track.field) {
            if (!track.problem.isAdded(method)) {
                division.board().bar(method).ifPresent(lack -> note.accept("Cannot enter, since it " + lack, method));
            }
        }
        List<Block> blocks = new ArrayList<>();
        byReason.forEach(
                (reason, methods) -> blocks.add(new Block.Paragraph(reason + ": " + String.join("; ", methods) + ".")));
        if (whole) {
            blocks.add(division.folded("gate", "Each method at the gate", List.of(verdicts(division))));
            blocks.add(division.folded("tuning", "Each candidate's score in tuning", List.of(trials(division))));
        }
        return blocks;
    }

    private static Block verdicts(Division division) {
        List<List<Entry>> rows = new ArrayList<>();
        for (Entrant entrant : division.ranking().entrants) {
            Map<String, Gate.Ruling> tests = division.verdicts().getOrDefault(entrant.name(), Map.of());
            tests.forEach((test, verdict) -> {
                String objection = verdict.objection();
                Entry word = objection.isEmpty() ? Entry.of("passes") : Entry.of(objection, Block.Tone.ALARM);
                Entry runs = Entry.count(verdict.runs());
                rows.add(List.of(
                        Entry.of(entrant.label()), Entry.of(test), word, runs, Entry.plain(verdict.chance(), 2)));
            });
        }
        return new Block.Table(List.of("method", "test", "verdict", "runs", "chance of a miss, estimated"), 3, rows);
    }

    private Block trials(Division division) {
        Comparator<Tuning.Trial> byMethod = Comparator.comparing(trial -> Ranking.familyOf(trial.method()));
        List<List<Entry>> rows = tuning.of(division.board()).trials().stream()
                .sorted(byMethod.thenComparingDouble(Tuning.Trial::score))
                .map(trial -> List.of(Entry.of(trial.method()), Entry.fixed(trial.score(), 3)))
                .toList();
        return new Block.Table(List.of("candidate", "score on the tuning suite"), 1, rows);
    }

    Block methods() {
        Map<String, List<String>> credits = new HashMap<>();
        for (Node.Entry source : YamlFile.bundled("configs/credits.yaml").entries("the credits")) {
            for (Node.Entry method : source.value().entries("a source")) {
                String definition = method.value().text("a definition");
                credits.put(
                        method.key().value(), List.of(definition, source.key().value()));
            }
        }
        // Numbers are padded, so that order 2 comes before order 10.
        Map<String, List<Entry>> rows =
                new TreeMap<>(Comparator.comparing(name -> name.replaceAll("(?<=:)(\\d)(?!\\d)", "0$1")));
        for (Division division : divisions) {
            Problem problem = division.track().problem;
            for (Entrant entrant : division.ranking().entrants) {
                String name = entrant.name();
                MethodInfo info = problem.describe(name);
                List<String> own = List.of(info.summary(), problem.isAdded(name) ? "entered by you" : "");
                List<String> credit = credits.getOrDefault(Guarantee.key(problem, name), own);
                List<Entry> row = new ArrayList<>(List.of(Entry.of(info.label()).withId(division.definition(name))));
                Stream.of(credit.get(0), name, problem.family(), credit.get(1))
                        .forEach(text -> row.add(Entry.of(text)));
                rows.put(problem.isMean() ? name : "~" + problem.family() + "/" + name, row);
            }
        }
        List<String> header = List.of("method", "what it is", "on the command line", "problem", "source");
        return new Block.Table(header, header.size(), List.copyOf(rows.values()));
    }

    List<Block> rules() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(divisions.get(0).tables().rule()
                        + " Nothing is imputed, and no score depends on who else entered. Costs were measured with "
                        + String.join(" and ", scores.machines()) + "."),
                new Block.Heading(3, "The suite")));
        Set<List<Suite.Member>> described = new HashSet<>();
        divisions.stream()
                .filter(division -> described.add(division.board().suite.members()))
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
        Suite suite = division.board().suite;
        boolean drawn = suite.recipe().isPresent();
        List<List<Entry>> rows = new ArrayList<>();
        for (Suite.Member member : suite.members()) {
            Experiment.Origin origin = division.origin(rows.size());
            Entry family = Entry.of(drawn ? member.family() : "");
            rows.add(List.of(Entry.of(origin.name()), family, Entry.plain(origin.mean(), 3)));
        }
        String mix = division.families().stream()
                .map(family ->
                        family.getKey() + (drawn ? ", " + family.getValue().size() : ""))
                .collect(Collectors.joining("; "));
        String verb = division.track().heldOut.isPresent() ? " has" : " is drawn from";
        String lead = drawn
                ? "Suite " + suite.version() + verb + " these families, in these numbers: "
                : "The distributions are ";
        Block table = new Block.Table(List.of("distribution", "family", "target"), 2, rows);
        return List.of(
                new Block.Paragraph(lead + mix + "."), division.folded("suite", "Every distribution", List.of(table)));
    }

    private List<Block> gate() {
        IntSummaryStatistics runs = divisions.stream()
                .flatMap(division -> division.verdicts().values().stream())
                .flatMap(tests -> tests.values().stream())
                .mapToInt(Gate.Ruling::runs)
                .summaryStatistics();
        Function<TableReader.Row, List<Entry>> cheat = row -> List.of(
                Entry.of(row.text("method")),
                Entry.number(row.text("caught") + " of " + row.text("trials"), row.number("caught")),
                Entry.count(row.number("most_runs")));
        List<List<Entry>> power = TableReader.map(TableReader.bundled(POWER), cheat);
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
