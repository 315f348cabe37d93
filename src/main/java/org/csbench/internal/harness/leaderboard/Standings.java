package org.csbench.internal.harness.leaderboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private Standings() {}

    private static String title(Suite suite) {
        return suite.version().isEmpty() ? "list " + Digests.of(suite.names()).substring(0, 8) : suite.version();
    }

    /** Refuses a directory that holds anything which a board of these rows would lose. */
    static void requireRoom(Path directory, List<Board> boards, Function<Track, Stream<String>> entrants) {
        // A method's setting is no part of what a row is about, since tuning may choose another.
        Map<List<String>, Set<String>> suites = new HashMap<>();
        for (Board board : boards) {
            for (String method : entrants.apply(board.track).toList()) {
                List<String> place =
                        List.of(board.track.name, board.track.variant, "" + board.horizon, Ranking.familyOf(method));
                suites.computeIfAbsent(place, unused -> new HashSet<>()).add(title(board.suite));
            }
        }
        Path file = directory.resolve(FILE);
        String remedy = "; give this leaderboard a directory of its own with --out";
        if (Files.exists(file)) {
            TableReader.forEach(file, row -> {
                if (!row.has("division") || !isKept(row, suites)) {
                    String cause = "these are other standings, and this row would be lost";
                    throw BadInputException.at(file.toString(), row.line(), cause + remedy);
                }
            });
        } else if (Files.exists(directory.resolve("README.md")) || Files.exists(directory.resolve(Leaderboard.PAGE))) {
            throw new BadInputException(directory + " holds pages that no leaderboard wrote" + remedy);
        }
    }

    /** The first release wrote no column for the suite, so its rows may be of any. */
    private static boolean isKept(TableReader.Row row, Map<List<String>, Set<String>> suites) {
        String variant = row.has("case") ? row.text("case") : "";
        String family = Ranking.familyOf(row.text("method"));
        Set<String> own = suites.get(List.of(row.text("track"), variant, row.text("division"), family));
        return own != null && (!row.has("suite") || own.contains(row.text("suite")));
    }

    static void write(List<Division> divisions, Path directory) {
        try (TableWriter table = new TableWriter(directory.resolve(FILE), COLUMNS)) {
            for (Division division : divisions) {
                Ranking ranking = division.ranking();
                Track track = division.track();
                for (Entrant entrant : ranking.entrants) {
                    Guarantee guarantee = division.guarantee(entrant);
                    String warnings = String.join(" ", division.tables().warnings(List.of(entrant)));
                    table.text(track.name).whole(division.board().horizon).text(entrant.name());
                    ranking.score(entrant).writeTo(table);
                    table.text(ranking.status(entrant)).text(track.variant).text(warnings);
                    table.text(guarantee.kind())
                            .text(guarantee.source())
                            .text(title(division.board().suite))
                            .endRow();
                }
            }
            table.commit();
        }
    }
}
