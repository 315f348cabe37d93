package org.csbench.internal.harness.experiment;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Stopwatch;

/** An experiment, and the directory at which the paths of its data files start. */
public record Study(Experiment experiment, Path dataDirectory) {
    /** The study that made a stored result. */
    public static Study of(Path directory, Manifest manifest) {
        Path data = directory.toAbsolutePath().resolve(manifest.dataDirectory());
        return new Study(manifest.experiment(), data.normalize());
    }

    /** Opens the distributions, by name, and refuses any whose data have changed since the experiment was read. */
    Map<String, Scenario> scenarios(Problem problem) {
        Map<String, Scenario> byName = new HashMap<>();
        for (Experiment.Origin source : experiment.distributions()) {
            Scenario scenario = problem.scenario(source.name(), dataDirectory, experiment.horizon());
            if (!scenario.origin().fingerprint().equals(source.fingerprint())) {
                throw new BadInputException(
                        "the data behind '" + source.name() + "' are not those that the experiment used");
            }
            byName.put(source.name(), scenario);
        }
        return byName;
    }

    /** The data directory as a manifest holds it: relative, and empty if no file is read. */
    public String dataDirectoryFrom(Path resultDirectory) {
        if (experiment.distributions().stream()
                .allMatch(source -> source.fingerprint().equals(source.name()))) {
            return "";
        }
        Path from = resultDirectory.toAbsolutePath().normalize();
        return from.relativize(dataDirectory.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The manifest of runs that this JVM is about to make. */
    public Manifest manifest(Path resultDirectory, Shard shard) {
        return new Manifest(
                Manifest.FORMAT,
                experiment,
                dataDirectoryFrom(resultDirectory),
                CodeVersion.current(),
                Machine.JVM,
                Machine.PROCESSOR,
                Stopwatch.CLOCK,
                List.of(),
                shard,
                false,
                List.of());
    }
}
