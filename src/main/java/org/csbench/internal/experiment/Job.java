package org.csbench.internal.experiment;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.io.Json;
import org.csbench.internal.plugin.Plugins;
import org.csbench.internal.results.Experiment;

/** A study, and the plug-ins that its command named, in a form that can be sent to another JVM. */
public final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    /** Plug-ins are loaded once in a JVM, so that their code stays compiled from one task to the next. */
    private static final Map<String, Methods> LOADED = new ConcurrentHashMap<>();

    private final String experiment;
    private final String dataDirectory;
    private final String codeDigest;
    private final String[] jars;
    private final String[] programs;
    private final Duration timeout;
    private final String pluginDigest;

    public Job(Study study, Plugins plugins) {
        experiment = Json.write(study.experiment());
        dataDirectory = study.dataDirectory().toAbsolutePath().toString();
        codeDigest = CodeVersion.current().digest();
        jars = plugins.jars().stream()
                .map(jar -> jar.toAbsolutePath().toString())
                .toArray(String[]::new);
        programs = plugins.programs().toArray(String[]::new);
        timeout = plugins.timeout();
        pluginDigest = plugins.fingerprint();
    }

    /**
     * Makes a worker for one thread of this JVM.
     *
     * @throws RuntimeException if the code, a plug-in or a data file here is not the driver's
     */
    public Worker worker() {
        if (!codeDigest.equals(CodeVersion.current().digest())) {
            throw new IllegalStateException("this executor does not run the same csbench as the driver");
        }
        Study study = new Study(Json.parse(experiment, Experiment.class), Path.of(dataDirectory));
        Methods methods = LOADED.computeIfAbsent(pluginDigest + timeout, unused -> loadPlugins());
        return new Worker(
                study.experiment(),
                methods,
                study.distributions(),
                Runtime.getRuntime().availableProcessors());
    }

    private Methods loadPlugins() {
        Plugins plugins = new Plugins(Stream.of(jars).map(Path::of).toList(), List.of(programs), timeout);
        if (!pluginDigest.equals(plugins.fingerprint())) {
            throw new IllegalStateException(
                    "this executor's plug-ins or programs are missing or not the driver's; give each by an absolute path that every machine has");
        }
        return plugins.load();
    }
}
