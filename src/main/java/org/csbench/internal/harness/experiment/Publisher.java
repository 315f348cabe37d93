package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.claims.Claims;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.Report;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Fonts;

/** Turns a log of runs into a finished result directory. The caller holds the directory's lock. */
public final class Publisher {
    private Publisher() {}

    /**
     * Writes the tables and manifest, says what needs attention, and says whether every run finished.
     *
     * @param draws whether to write the figures and reports too
     */
    public static boolean publish(
            Path directory,
            Manifest begun,
            RunLog log,
            boolean draws,
            Consumer<String> answers,
            Consumer<String> notes) {
        Set<String> stale = new TreeSet<>(earlierFiles(directory));
        Kind kind = Kinds.of(begun.experiment());
        Tables.Written tables = Tables.write(directory, kind, begun.experiment(), log);
        List<String> files = new ArrayList<>(tables.files());
        boolean claimed = !begun.experiment().claims().isEmpty();
        if (claimed) {
            files.add(Claim.FILE);
        }
        // A file that no manifest lists would pass for the user's after a crash.
        stale.addAll(files);
        begun.completed(tables.processors(), List.copyOf(stale)).write(directory);
        Manifest manifest = begun.completed(tables.processors(), tables.files());
        Scene scene = new Scene(directory, manifest, notes);
        Map<String, Figure> named = draws ? kind.figures(scene) : Map.of();
        Map<String, Figure> figures = inEachFormat(named);

        files.addAll(figures.keySet());
        Report report = new Report(scene);
        if (draws) {
            tables.findings().accept(report);
        }
        if (claimed) {
            Claims.write(directory, kind, begun.experiment(), log);
            report.answer("Its claims.", Claims.table(directory));
        }
        files.addAll(report.files());
        files.forEach(stale::remove);
        stale.stream()
                .map(directory::resolve)
                .forEach(file -> IoMessages.attempt("cannot delete " + file, () -> Files.deleteIfExists(file)));
        manifest.completed(tables.processors(), files).write(directory);
        if (draws) {
            answers.accept(report.text());
            Fonts.drawing("the tables are kept, and 'csbench plot " + directory + "' then draws the figures", () -> {
                report.write(named);
                figures.forEach((file, figure) -> figure.write(directory.resolve(file)));
            });
        }
        if (tables.processors().size() > 1 && kind.isTimed()) {
            notes.accept("warning: the runs were timed on different processors ("
                    + String.join("; ", tables.processors()) + "); " + Tables.SUMMARY
                    + " leaves seconds blank where it would have to average over them");
        }

        if (tables.failures() > 0) {
            notes.accept("error: " + tables.failures() + " of the runs failed; the tables hold the rest, and "
                    + directory.resolve(Tables.FAILURES) + " gives each cause");
        }
        return tables.failures() == 0;
    }

    /** The figures of a stored result by their files' names, made from its manifest and summary tables alone. */
    public static Map<String, Figure> figures(Path directory, Manifest manifest, Consumer<String> notes) {
        return inEachFormat(Kinds.of(manifest.experiment()).figures(new Scene(directory, manifest, notes)));
    }

    private static Map<String, Figure> inEachFormat(Map<String, Figure> named) {
        Map<String, Figure> files = new LinkedHashMap<>();
        named.forEach((name, figure) -> Figure.FORMATS.forEach(format -> files.put(name + "." + format, figure)));
        return files;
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
