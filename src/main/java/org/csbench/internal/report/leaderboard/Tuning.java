package org.csbench.internal.report.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.csbench.internal.experiment.Runner;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.TableWriter;

/**
 * The one procedure by which every method is tuned. Each has the same number of candidate settings, in the set
 * {@code $candidates}. For each division, the one with the lowest score on the tuning suite is entered.
 */
record Tuning(List<Trial> trials) {
    static final String FILE = "tuning.csv";
    private static final int FORMAT = 1;
    static final List<Track.Leg> LEGS = List.of(
            new Track.Leg("tuning-short", 10_000, "1000..1011"), new Track.Leg("tuning-long", 1_000_000, "1000..1001"));

    /** A candidate's score in a division. */
    record Trial(long division, String method, double score) {}

    static Tuning published() {
        return Bundled.has("published/" + FILE)
                ? Bundled.withFile("published/" + FILE, Tuning::read)
                : new Tuning(List.of());
    }

    static Tuning read(Path file) {
        List<Trial> trials = new ArrayList<>();
        TableReader.forEach(
                file,
                row -> trials.add(new Trial((long) row.number("division"), row.text("method"), row.number("score"))));
        return new Tuning(trials);
    }

    static Tuning search(Track track, Runner runner, Path directory) {
        List<Board.Entry> field = track.candidates().stream()
                .map(name -> new Board.Entry(name, name, Long.MAX_VALUE))
                .toList();
        Board board = new Board(track.on(List.of("$tuning-suite"), LEGS), field, Scores.none(), runner, directory);
        List<Trial> trials = new ArrayList<>();
        for (Division division : board.divisions(false)) {
            division.ranking().entrants().forEach(entrant -> division.ranking()
                    .score(entrant)
                    .ifPresent(
                            score -> trials.add(new Trial(division.leg().horizon(), entrant.name(), score.value()))));
        }
        if (!board.finished()) {
            throw new IllegalStateException("some runs of the tuning failed, so no setting was chosen");
        }
        try (TableWriter table = new TableWriter(directory.resolve(FILE), "division,method,score,format_version")) {
            trials.forEach(trial -> table.whole(trial.division())
                    .text(trial.method())
                    .derived(trial.score())
                    .whole(FORMAT)
                    .endRow());
            table.commit();
        }
        return new Tuning(trials);
    }

    static String family(String method) {
        return method.split(":", 2)[0];
    }

    /** For each method, its best candidate in each division. */
    Map<String, SortedMap<Long, String>> chosen() {
        Map<String, SortedMap<Long, String>> chosen = new TreeMap<>();
        trials.stream().sorted(Comparator.comparingDouble(Trial::score)).forEach(trial -> chosen.computeIfAbsent(
                        family(trial.method()), unused -> new TreeMap<>())
                .putIfAbsent(trial.division(), trial.method()));
        return chosen;
    }

    List<String> candidates(String family) {
        return trials.stream()
                .map(Trial::method)
                .filter(method -> family(method).equals(family))
                .distinct()
                .sorted()
                .toList();
    }
}
