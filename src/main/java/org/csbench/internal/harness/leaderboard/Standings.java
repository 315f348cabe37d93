package org.csbench.internal.harness.leaderboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.ranking.Ranking.Entrant;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.TableWriter;

/** {@code standings.csv}. */
final class Standings {
    private static final String FILE = "standings.csv";
    private static final String COLUMNS =
            "track,division,method,score,score_se,rank,status,case,warning,guarantee,proof,suite";

    /** What a row is about. A method's setting is no part of it, since tuning may choose another. */
    record Place(String track, String variant, long division, String family, String suite) {

        /** The first release wrote no column for the suite, so its rows may be of any. */
        boolean isThatOf(TableReader.Row row) {
            return equals(new Place(
                    row.text("track"),
                    row.has("case") ? row.text("case") : "",
                    (long) row.number("division"),
                    Ranking.familyOf(row.text("method")),
                    row.has("suite") ? row.text("suite") : suite));
        }
    }

    private Standings() {}

    private static String title(Suite suite) {
        return suite.version().isEmpty() ? "list " + Digests.of(suite.names()).substring(0, 8) : suite.version();
    }

    /** Refuses a directory that holds anything which a board of these rows would lose. */
    static void requireRoom(Path directory, List<Board> boards, Function<Track, Stream<String>> entrants) {
        List<Place> places = new ArrayList<>();
        for (Board board : boards) {
            Track track = board.track;
            entrants.apply(track)
                    .map(Ranking::familyOf)
                    .forEach(family -> places.add(
                            new Place(track.name, track.variant, board.horizon, family, title(board.suite))));
        }
        Path file = directory.resolve(FILE);
        String remedy = "; give this leaderboard a directory of its own with --out";
        if (Files.exists(file)) {
            TableReader.forEach(file, row -> {
                if (!row.has("division") || places.stream().noneMatch(place -> place.isThatOf(row))) {
                    throw BadInputException.at(
                            file.toString(),
                            row.line(),
                            "these are other standings, and this row would be lost" + remedy);
                }
            });
        } else if (Files.exists(directory.resolve("README.md")) || Files.exists(directory.resolve(Leaderboard.PAGE))) {
            throw new BadInputException(directory + " holds pages that no leaderboard wrote" + remedy);
        }
    }

    static void write(List<Division> divisions, Path directory) {
        try (TableWriter table = new TableWriter(directory.resolve(FILE), COLUMNS)) {
            for (Division division : divisions) {
                Ranking ranking = division.ranking();
                Track track = division.track();
                for (Entrant entrant : ranking.entrants) {
                    table.text(track.name).whole(division.board().horizon).text(entrant.name());
                    ranking.score(entrant)
                            .writeTo(table)
                            .text(ranking.status(entrant))
                            .text(track.variant);
                    table.text(String.join(" ", division.tables().warnings(List.of(entrant))));
                    Guarantee guarantee = division.guarantee(entrant);
                    table.text(guarantee.kind()).text(guarantee.source());
                    table.text(title(division.board().suite)).endRow();
                }
            }
            table.commit();
        }
    }
}
