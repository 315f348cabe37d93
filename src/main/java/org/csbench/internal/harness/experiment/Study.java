package org.csbench.internal.harness.experiment;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Stopwatch;

/**
 * An experiment, and where it came from.
 *
 * @param dataDirectory where the paths of its data files start
 * @param source the absolute path of its file, {@link #BUNDLED}, {@link #DRAFT}, or the empty text if it is unknown
 */
public record Study(Experiment experiment, Path dataDirectory, String source) {
    static final String BUNDLED = "(bundled)";
    static final String DRAFT = "(draft)";

    /** The study that made a stored result. */
    public static Study of(Path directory, Manifest manifest) {
        Path data = directory.toAbsolutePath().resolve(manifest.dataDirectory());
        Path file = directory.toAbsolutePath().resolve(manifest.source());
        String source = isFile(manifest.source()) ? file.normalize().toString() : manifest.source();
        return new Study(manifest.experiment(), data.normalize(), source);
    }

    private static boolean isFile(String source) {
        return !List.of("", BUNDLED, DRAFT).contains(source);
    }

    /**
     * Opens the distributions for so many workers, which share the heap. It refuses any whose data have changed since the
     * experiment was read.
     */
    Supplier<Worker> workers(Registry registry, int count) {
        Problem problem = registry.problem(experiment);
        Map<String, Scenario> byName = new HashMap<>();
        for (Experiment.Origin law : experiment.distributions()) {
            Scenario scenario = problem.scenario(law.name(), dataDirectory, experiment.horizon());
            boolean changed = !scenario.origin().fingerprint().equals(law.fingerprint());
            refuseIf(changed, "the data behind '" + law.name() + "' are not those that the experiment used");
            byName.put(law.name(), scenario);
        }
        return () -> new Worker(experiment, problem, byName, count);
    }

    /** The data directory as a manifest holds it: relative, and empty if no file is read. */
    private String dataDirectoryFrom(Path result) {
        boolean readsFiles = experiment.distributions().stream()
                .anyMatch(law -> !law.fingerprint().equals(law.name()));
        return readsFiles ? relative(result, dataDirectory) : "";
    }

    private String sourceFrom(Path result) {
        return isFile(source) ? relative(result, Path.of(source)) : source;
    }

    private static String relative(Path from, Path to) {
        Path relative =
                from.toAbsolutePath().normalize().relativize(to.toAbsolutePath().normalize());
        return relative.toString().replace(File.separatorChar, '/');
    }

    /** A shard's manifest, as it reads from the directory of the whole result. */
    public Manifest moved(Manifest shard, Path result) {
        return shard.withPaths(sourceFrom(result), dataDirectoryFrom(result));
    }

    /** The manifest of runs that this JVM is about to make. */
    public Manifest manifest(Path resultDirectory, Shard shard) {
        return new Manifest(
                Manifest.FORMAT,
                experiment,
                sourceFrom(resultDirectory),
                dataDirectoryFrom(resultDirectory),
                CodeVersion.CURRENT,
                Machine.JVM,
                Machine.PROCESSOR,
                Stopwatch.CLOCK,
                List.of(),
                shard,
                false,
                List.of());
    }
}
