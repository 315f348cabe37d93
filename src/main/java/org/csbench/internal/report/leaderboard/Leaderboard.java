package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.experiment.Sweeps;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.ranking.PairedRatio;
import org.csbench.internal.ranking.Ranking;
import org.csbench.internal.ranking.Ranking.Entrant;

/** The leaderboard: who enters, their standings, and the files that show them. */
public record Leaderboard(Runner runner, Path directory) {
    public static final String PAGE = "index.html";

    /** The methods that this project devised. FastUP is the paper's UP, computed our way. */
    static final Set<String> OURS = Set.of("fast-up", "sided-up", "ladder");

    /** Chooses each method's tuned settings anew, and gives them in words. */
    public String tune() {
        return Tuning.search(Track.bundled(runner.registry()).get(0), runner, directory).chosen().values().stream()
                .flatMap(chosen -> chosen.entrySet().stream())
                .map(choice -> "to " + Numbers.grouped(choice.getKey()) + " steps: " + choice.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /**
     * Writes the standings and their pages, and says whether every run finished.
     *
     * @param named the methods to enter beside the baseline, or none for all
     */
    public boolean publish(List<Track> tracks, List<String> named, Consumer<String> answers) {
        Scores scores = runner.fresh() ? Scores.none() : Scores.published();
        List<Track> standard = Track.bundled(runner.registry());
        if (!standard.containsAll(tracks)) {
            scores.parts().clear();
            scores.machines().clear();
        }
        // A gate's streams are the same on any suite, so its verdicts hold unless the track is the user's own.
        if (!tracks.stream().allMatch(Track::isBundled)) {
            scores.gates().clear();
        }
        Tuning tuning = Tuning.published();
        Set<String> added = new HashSet<>();
        List<Board> boards = new ArrayList<>();
        for (Track track : tracks) {
            List<Board.Entry> entries = entries(track, named, tuning);
            entries.stream()
                    .map(Board.Entry::name)
                    .filter(name -> !named.isEmpty() || track.problem().isAdded(name))
                    .forEach(added::add);
            boards.add(new Board(track, entries, scores, runner, directory));
        }
        List<Division> divisions =
                boards.stream().flatMap(board -> board.divisions(true).stream()).toList();
        scores.write(directory);
        writeStandings(divisions);
        LeaderboardPage page = new LeaderboardPage(divisions, scores, tuning, added);
        answers.accept(page.text());
        page.write(directory);
        return boards.stream().allMatch(Board::finished);
    }

    private static List<Board.Entry> entries(Track track, List<String> named, Tuning tuning) {
        Map<String, Long> tunedTo = new TreeMap<>();
        tuning.chosen().values().forEach(chosen -> chosen.forEach((division, method) -> tunedTo.put(method, division)));
        tunedTo.keySet().retainAll(track.candidates());
        Stream<String> wanted = named.isEmpty()
                ? Stream.concat(track.field().stream(), tunedTo.keySet().stream())
                : named.stream().flatMap(name -> Sweeps.expand(name).stream()).map(track.problem()::canonical);
        return Stream.concat(Stream.of(track.baseline()), wanted)
                .distinct()
                .map(name -> {
                    boolean tunedOnly = named.isEmpty() && !track.field().contains(name);
                    String marks = (OURS.contains(Tuning.family(name)) ? ", ours" : "") + (tunedOnly ? ", tuned" : "");
                    return new Board.Entry(
                            name,
                            track.problem().describe(name).label() + marks,
                            tunedOnly ? tunedTo.getOrDefault(name, 0L) : Long.MAX_VALUE);
                })
                .toList();
    }

    private void writeStandings(List<Division> divisions) {
        try (TableWriter table = new TableWriter(
                directory.resolve("standings.csv"), "track,division,method,score,score_se,rank,status")) {
            for (Division division : divisions) {
                Ranking ranking = division.ranking();
                for (Entrant entrant : ranking.entrants()) {
                    PairedRatio score = ranking.score(entrant).orElse(new PairedRatio(Double.NaN, new double[0]));
                    table.text(division.track().name())
                            .whole(division.leg().horizon())
                            .text(entrant.name());
                    table.exact(score.value()).derived(score.standardError());
                    table.text(ranking.rank(entrant).map(String::valueOf).orElse(""));
                    table.text(ranking.status(entrant)).endRow();
                }
            }
            table.commit();
        }
    }
}
