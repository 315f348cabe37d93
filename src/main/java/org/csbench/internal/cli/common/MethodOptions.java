package org.csbench.internal.cli.common;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.csbench.Methods;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.external.PythonFunction;
import org.csbench.internal.harness.experiment.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide which methods a command knows, as a picocli mixin. */
public final class MethodOptions {
    @Option(names = "--plugin", paramLabel = "JAR", description = "Adds the methods in a jar. May be repeated.")
    private List<File> jars = new ArrayList<>();

    @Option(
            names = "--python",
            paramLabel = "NAME=FILE:FUNCTION",
            description = "Adds a NumPy function as a method or a distribution. May be repeated.")
    private List<String> functions = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "NAME=COMMAND",
            description = "Adds an external program as a method or a distribution. May be repeated.")
    private List<String> programs = new ArrayList<>();

    @Option(
            names = "--program-timeout",
            paramLabel = "SECONDS",
            description = "How long a program may take over one answer (default: 10); a long stream gets more.")
    private double timeout = 10;

    private @Nullable Methods methods;
    private @Nullable Registry registry;

    public Methods methods() {
        if (methods == null) {
            methods = plugins().load();
        }
        return methods;
    }

    public Registry registry() {
        if (registry == null) {
            registry = new Registry(plugins());
        }
        return registry;
    }

    public Plugins plugins() {
        if (!(timeout > 0 && timeout <= 1e6)) {
            throw new BadInputException("--program-timeout must be above 0 and at most 1000000, but is " + timeout);
        }
        List<File> paths = jars.stream().map(File::getAbsoluteFile).toList();
        List<PythonFunction> parsed =
                functions.stream().map(PythonFunction::parse).toList();
        return new Plugins(paths, programs, parsed, Duration.ofMillis((long) Math.ceil(1000 * timeout)));
    }
}
