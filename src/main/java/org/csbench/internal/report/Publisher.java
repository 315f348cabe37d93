package org.csbench.internal.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.internal.results.Kind;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.results.Tables;
import org.csbench.internal.text.BadInputException;

/** Turns a log of runs into a finished result directory. The caller holds the directory's lock. */
public final class Publisher {
    private Publisher() {}

    /** Writes the tables, manifest and figures, and gives the number of runs that failed. */
    public static int publish(Path directory, Manifest begun, RunLog log, Consumer<String> notes) {
        Set<String> stale = new HashSet<>(earlierFiles(directory));
        stale.add(Tables.FAILURES);
        Tables.Written tables = Tables.write(directory, begun.experiment(), log);
        Manifest manifest = begun.completed(tables.processors());
        Figures figures = new Figures(directory, manifest, notes);
        List<String> files =
                Stream.concat(tables.files().stream(), figures.files().stream()).toList();
        files.forEach(stale::remove);
        for (String file : stale) {
            try {
                Files.deleteIfExists(directory.resolve(file));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        manifest.withFiles(files).write(directory);
        figures.write(directory);
        if (tables.processors().size() > 1 && begun.experiment().kind() == Kind.WIDTHS) {
            notes.accept("warning: the runs were timed on different processors ("
                    + String.join("; ", tables.processors()) + "); " + Tables.SUMMARY
                    + " leaves seconds blank where it would have to average over them");
        }
        return tables.failures();
    }

    /** What the last result here wrote, which would otherwise pass for a part of the new one. */
    private static List<String> earlierFiles(Path directory) {
        try {
            return Manifest.read(directory).files();
        } catch (BadInputException absentOrDamaged) {
            return List.of();
        }
    }
}
