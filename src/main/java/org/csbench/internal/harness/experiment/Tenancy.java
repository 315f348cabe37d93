package org.csbench.internal.harness.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Lock;

/** Keeps a result out of a directory where it would replace a user's file, or another experiment's result. */
public final class Tenancy {
    private static final String REMEDY = "; give another directory with --out";

    private Tenancy() {}

    /** Locks a directory for a result, if that may go there. */
    public static Lock take(Path directory, Manifest coming, Consumer<String> notes) {
        Lock lock = Lock.onDirectory(directory, notes);
        try {
            require(directory, coming);
            return lock;
        } catch (RuntimeException refusal) {
            lock.close();
            throw refusal;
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
            if (!sameFile && !includes(coming.experiment(), earlier.experiment())) {
                throw new BadInputException(directory + " holds the result of another experiment of that name" + REMEDY
                        + ", change the name, or delete that result");
            }
            own.addAll(earlier.files());
        }
        if (!own.isEmpty() || isLog(directory.resolve(RunLog.FILE))) {
            own.add(RunLog.FILE);
        }
        for (String file : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            if (!own.contains(file)
                    && (file.equals(RunLog.FILE)
                            || Kinds.of(coming.experiment()).mayWrite(coming.experiment(), file))) {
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
        Function<Experiment, List<String>> laws = each ->
                each.distributions().stream().map(Experiment.Origin::name).toList();
        Function<Experiment, List<String>> rules =
                each -> each.stopRules().stream().map(Experiment.Goal::label).toList();
        return one.kind().equals(other.kind())
                && one.problem().equals(other.problem())
                && one.horizon() >= other.horizon()
                && Set.copyOf(one.designs()).containsAll(other.designs())
                && Set.copyOf(one.methodNames()).containsAll(other.methodNames())
                && Set.copyOf(laws.apply(one)).containsAll(laws.apply(other))
                && rules.apply(one).containsAll(rules.apply(other))
                && IntStream.range(0, other.seeds().size())
                        .allMatch(i -> one.seeds().indexOf(other.seeds().get(i)) >= 0);
    }
}
