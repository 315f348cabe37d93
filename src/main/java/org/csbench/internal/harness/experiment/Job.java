package org.csbench.internal.harness.experiment;

import java.io.File;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Json;

/** A study, and the plug-ins that its command named, in a form that can be sent to another JVM. */
public record Job(String experiment, File dataDirectory, String codeDigest, Plugins plugins, String pluginDigest)
        implements Serializable {
    /** Plug-ins are loaded once in a JVM, so that their code stays compiled from one task to the next. */
    private static final Map<String, Registry> LOADED = new ConcurrentHashMap<>();

    public Job(Study study, Plugins plugins) {
        this(
                Json.write(study.experiment()),
                study.dataDirectory().toAbsolutePath().toFile(),
                CodeVersion.current().digest(),
                plugins,
                plugins.fingerprint());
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
        if (!pluginDigest.equals(plugins.fingerprint())) {
            throw new IllegalStateException(
                    "this executor's plug-ins or programs are missing or not the driver's; give each by an absolute path that every machine has");
        }
        Study study = new Study(Json.parse(experiment, Experiment.class), dataDirectory.toPath(), "");
        Registry registry = LOADED.computeIfAbsent(pluginDigest + plugins.timeout(), unused -> new Registry(plugins));
        return study.worker(registry, Runtime.getRuntime().availableProcessors());
    }
}
