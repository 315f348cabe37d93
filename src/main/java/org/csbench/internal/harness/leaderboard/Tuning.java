package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.TableWriter;
import org.csbench.spi.Cost;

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
        return Bundled.has("published/" + FILE)
                ? read(TableReader.bundled("published/" + FILE))
                : new Tuning(new ArrayList<>());
    }

    /** Format 1 had no column for the track, since only the anytime track was tuned. */
    static Tuning read(TableReader table) {
        List<Trial> trials = new ArrayList<>();
        TableReader.forEach(
                table,
                row -> trials.add(new Trial(
                        row.number("format_version") == 1 ? "anytime" : row.text("track"),
                        (long) row.number("division"),
                        row.text("method"),
                        row.number("score"))));
        return new Tuning(trials);
    }

    /** The board on which a division's candidates are scored. */
    static Board board(Track track, Track.Leg leg, Agenda agenda, Function<String, Cost> costs) {
        Suite suite = track.suite
                .forTuning(leg.tuningDistributions())
                .orElseThrow(() -> new BadInputException(
                        "the track '" + track.name + "' has no suite to tune on, so enter one setting"));
        return new Board(track, List.of(leg.to(leg.horizon(), SEED)), suite, agenda, "tuning-" + track.prefix(), costs);
    }

    /** Scores those candidates that have no score yet, as far as the board's agenda has their runs. */
    List<Trial> tryOut(Board board, List<String> candidates) {
        List<String> tried = of(board.track.tunedAs(), board.leg.horizon()).trials.stream()
                .map(Trial::method)
                .toList();
        Map<String, String> labels = new LinkedHashMap<>();
        candidates.stream()
                .filter(method -> !tried.contains(method) && board.bar(method).isEmpty())
                .forEach(method -> labels.put(method, method));
        if (labels.isEmpty()) {
            return List.of();
        }
        Ranking ranking = board.division(labels, Map.of(), false).ranking();
        return ranking.entrants().stream()
                .map(entrant -> {
                    double score = ranking.score(entrant)
                            .filter(any -> ranking.isRanked(entrant))
                            .orElse(PairedRatio.NONE)
                            .value();
                    return new Trial(board.track.tunedAs(), board.leg.horizon(), entrant.name(), score);
                })
                .toList();
    }

    /** The part that is about one division. */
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
