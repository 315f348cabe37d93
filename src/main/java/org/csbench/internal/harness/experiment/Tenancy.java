package org.csbench.internal.harness.experiment;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Lock;

/** Keeps a result out of a directory where it would replace a user's file, or another experiment's result. */
public final class Tenancy {
    private static final String REMEDY = "; give another directory with --out";

    private Tenancy() {}

    /** Locks a directory for a result, if that may go there, and gives what some work on its log of runs says. */
    public static boolean occupy(
            Path directory, Manifest coming, boolean fresh, Consumer<String> notes, Predicate<RunLog> work) {
        try (Lock unused = Lock.onDirectory(directory, notes)) {
            require(directory, coming);
            try (RunLog log =
                    RunLog.open(directory, coming.experiment(), coming.code().digest(), fresh)) {
                if (log.damagedBytes() > 0) {
                    notes.accept(directory.resolve(RunLog.FILE) + ": the last " + log.damagedBytes()
                            + " bytes were cut short or damaged; their runs are made again");
                }
                return work.test(log);
            }
        }
    }

    /** The leaderboard's experiments are its working files, and it guards their directory itself. */
    public static void require(Path directory, Manifest coming) {
        if (coming.source().equals(Study.DRAFT) || !Files.isDirectory(directory)) {
            return;
        }
        Set<String> own = new HashSet<>();
        if (Files.exists(directory.resolve(Manifest.FILE))) {
            Manifest earlier = earlier(directory);
            boolean sameFile = !coming.source().isEmpty() && coming.source().equals(earlier.source());
            refuseIf(
                    !sameFile && !includes(coming.experiment(), earlier.experiment()),
                    directory + " holds the result of another experiment of that name" + REMEDY
                            + ", change the name, or delete that result");
            own.addAll(earlier.files());
        }
        if (!own.isEmpty() || isLog(directory.resolve(RunLog.FILE))) {
            own.add(RunLog.FILE);
        }
        for (String file : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            boolean wanted =
                    file.equals(RunLog.FILE) || Kinds.of(coming.experiment()).mayWrite(coming.experiment(), file);
            if (wanted && !own.contains(file)) {
                throw foreign(directory.resolve(file));
            }
        }
    }

    public static BadInputException foreign(Path file) {
        return new BadInputException(
                file + " would be replaced, and csbench did not write it" + REMEDY + ", or move the file");
    }

    private static Manifest earlier(Path directory) {
        try {
            return Manifest.read(directory);
        } catch (BadInputException unreadable) {
            throw new BadInputException(unreadable.getMessage() + REMEDY + ", or delete that directory", unreadable);
        }
    }

    private static boolean isLog(Path file) {
        try (InputStream log = Files.newInputStream(file)) {
            return RunLog.HEADING.startsWith(
                    new String(log.readNBytes(RunLog.HEADING.length()), StandardCharsets.US_ASCII));
        } catch (IOException absent) {
            return false;
        }
    }

    /** Whether one has every run of another, so that to replace that loses nothing. */
    private static boolean includes(Experiment one, Experiment other) {
        return one.kind().equals(other.kind())
                && one.problem().equals(other.problem())
                && one.horizon() >= other.horizon()
                && Set.copyOf(one.designs()).containsAll(other.designs())
                && Set.copyOf(one.methodNames()).containsAll(other.methodNames())
                && Set.copyOf(one.distributionNames()).containsAll(other.distributionNames())
                && one.ruleLabels().containsAll(other.ruleLabels())
                && other.seeds()
                        .values()
                        .longStream()
                        .allMatch(seed -> one.seeds().indexOf(seed) >= 0);
    }
}
