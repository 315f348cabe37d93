package org.csbench.internal.harness.leaderboard;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.TableWriter;

/**
 * The one procedure by which every method is tuned, an entrant too. Each has up to six candidate settings. In each
 * division, the one with the lowest score on another draw of the suite is entered.
 */
record Tuning(List<Trial> trials) {
    static final String FILE = "tuning.csv";
    static final int MOST_CANDIDATES = 6;

    private static final int FORMAT = 2;

    /** Errors are over distributions, so one seed of each is enough. */
    private static final String SEED = "0";

    /** A candidate's score in a division, or NaN if it could not be ranked. */
    record Trial(String track, long division, String method, double score) {}

    static Tuning published() {
        return read(TableReader.bundled("published/" + FILE));
    }

    /** Format 1 had no column for the track, since only the anytime track was tuned. */
    static Tuning read(TableReader table) {
        return new Tuning(TableReader.map(table, row -> {
            String track = row.number("format_version") == 1 ? "anytime" : row.text("track");
            return new Trial(track, (long) row.number("division"), row.text("method"), row.number("score"));
        }));
    }

    /** The board on which a division's candidates are scored. */
    static Board board(Board scored, Agenda agenda) {
        Track track = scored.track;
        Track.Leg leg = track.legWithin(scored.horizon);
        Optional<Suite> suite = track.suite.forTuning(leg.tuningDistributions());
        refuseIf(suite.isEmpty(), "the track '" + track.name + "' has no suite to tune on, so enter one setting");
        return new Board(track, List.of(leg.to(leg.horizon(), SEED)), suite.orElseThrow(), agenda, true);
    }

    /** Scores those candidates that have no score yet, as far as the board's agenda has their runs. */
    List<Trial> tryOut(Board board, List<String> candidates) {
        List<String> tried = of(board).trials.stream().map(Trial::method).toList();
        Map<String, String> labels = new LinkedHashMap<>();
        candidates.stream()
                .filter(method -> !tried.contains(method) && board.bar(method).isEmpty())
                .forEach(method -> labels.put(method, method));
        if (labels.isEmpty()) {
            return List.of();
        }
        Ranking ranking = board.division(labels, Map.of()).ranking();
        List<Trial> made = new ArrayList<>();
        for (Ranking.Entrant entrant : ranking.entrants) {
            double score =
                    ranking.isRanked(entrant) ? ranking.score(entrant).ratio().value() : Double.NaN;
            made.add(new Trial(board.track.tunedAs(), board.horizon, entrant.name(), score));
        }
        return made;
    }

    /** The part that is about one division. */
    Tuning of(Board board) {
        return of(board.track.tunedAs(), board.track.legWithin(board.horizon).horizon());
    }

    Tuning of(String track, long division) {
        return new Tuning(trials.stream()
                .filter(trial -> trial.track().equals(track) && trial.division() == division)
                .toList());
    }

    /** For each method, the best of those candidates that were tried. */
    SortedMap<String, String> chosen(List<String> candidates) {
        SortedMap<String, String> chosen = new TreeMap<>();
        trials.stream()
                .filter(trial -> candidates.contains(trial.method()) && !Double.isNaN(trial.score()))
                .sorted(Comparator.comparingDouble(Trial::score))
                .forEach(trial -> chosen.putIfAbsent(Ranking.familyOf(trial.method()), trial.method()));
        return chosen;
    }

    void write(Path directory) {
        try (TableWriter table =
                new TableWriter(directory.resolve(FILE), "division,method,score,format_version,track")) {
            trials.forEach(trial -> table.whole(trial.division())
                    .text(trial.method())
                    .derived(trial.score())
                    .whole(FORMAT)
                    .text(trial.track())
                    .endRow());
            table.commit();
        }
    }
}
