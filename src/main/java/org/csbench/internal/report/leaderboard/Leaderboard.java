package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.experiment.Sweeps;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.kinds.widths.Estimate;
import org.csbench.internal.kinds.widths.Ranking;

/** The leaderboard: who enters, their standings, and the files that show them. */
public record Leaderboard(Registry registry, Runner runner, Path directory) {
    public static final String PAGE = "index.html";

    /** The methods that this project devised. FastUP is the paper's UP, computed our way. */
    static final Set<String> OURS = Set.of("fast-up", "sided-up", "ladder");

    /** How their authors ran these, where that is not what the bare name means. */
    static final List<String> AUTHORS_SETTINGS = List.of("dkelly:20", "conjmix-eb:1,nested");

    /** Chooses each method's tuned settings anew, and gives them in words. */
    public String tune() {
        return Tuning.search(registry, runner, directory).chosen().values().stream()
                .flatMap(chosen -> chosen.entrySet().stream())
                .map(choice -> "to " + Numbers.grouped(choice.getKey()) + " steps: " + choice.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /**
     * Writes the standings and their pages, and says whether every run finished.
     *
     * @param named the methods to enter beside the baseline, or none for all
     */
    public boolean publish(Suite suite, List<String> named, Set<Track> tracks, Consumer<String> answers) {
        Scores scores = runner.fresh() ? Scores.none() : Scores.published();
        if (!suite.equals(Suite.STANDARD)) {
            // A gate's streams are the same on any suite, so its verdicts still hold.
            scores.parts().clear();
            scores.machines().clear();
        }
        Tuning tuning = Tuning.published();
        List<Board.Entry> entries = entries(named, tuning);
        Board board = new Board(suite, entries, scores, registry, runner, directory);
        board.check();
        List<Division> divisions = tracks.stream()
                .sorted()
                .flatMap(track -> board.divisions(track).stream())
                .toList();
        scores.write(directory);
        writeStandings(divisions);
        Set<String> added = entries.stream()
                .map(Board.Entry::name)
                .filter(name -> !named.isEmpty() || registry.isAdded(name))
                .collect(Collectors.toSet());
        LeaderboardPage page = new LeaderboardPage(divisions, scores, tuning, added);
        answers.accept(page.text());
        page.write(directory);
        return board.finished();
    }

    private List<Board.Entry> entries(List<String> named, Tuning tuning) {
        Map<String, Long> tunedTo = new TreeMap<>();
        tuning.chosen().values().forEach(chosen -> chosen.forEach((division, method) -> tunedTo.put(method, division)));
        List<String> usual = Stream.concat(registry.methods().variants().stream(), AUTHORS_SETTINGS.stream())
                .toList();
        Stream<String> wanted = named.isEmpty()
                ? Stream.concat(usual.stream(), tunedTo.keySet().stream())
                : named.stream().flatMap(name -> Sweeps.expand(name).stream()).map(registry.methods()::canonical);
        return Stream.concat(Stream.of(Board.BASELINE), wanted)
                .distinct()
                .map(name -> {
                    boolean tunedOnly = named.isEmpty() && !usual.contains(name);
                    String label = registry.methods().describe(name).label();
                    boolean ours = OURS.contains(Tuning.family(name));
                    return new Board.Entry(
                            name,
                            label + (tunedOnly ? (ours ? ", ours, tuned" : ", tuned") : ours ? ", ours" : ""),
                            tunedOnly ? tunedTo.getOrDefault(name, 0L) : Long.MAX_VALUE);
                })
                .toList();
    }

    private void writeStandings(List<Division> divisions) {
        try (TableWriter table = new TableWriter(
                directory.resolve("standings.csv"), "track,division,method,score,score_se,rank,status")) {
            for (Division division : divisions) {
                Ranking ranking = division.ranking();
                ranking.entrants().forEach(entrant -> table.text(Node.word(division.track()))
                        .whole(division.horizon())
                        .text(entrant.name())
                        .exact(ranking.score(entrant).map(Estimate::value).orElse(Double.NaN))
                        .derived(ranking.score(entrant)
                                .map(Estimate::standardError)
                                .orElse(Double.NaN))
                        .text(ranking.rank(entrant).map(String::valueOf).orElse(""))
                        .text(ranking.status(entrant))
                        .endRow());
            }
            table.commit();
        }
    }
}
