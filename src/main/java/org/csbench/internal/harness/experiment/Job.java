package org.csbench.internal.harness.experiment;

import java.io.File;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.Validate;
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
                CodeVersion.CURRENT.digest(),
                plugins,
                plugins.fingerprint());
    }

    /**
     * Makes a worker for one thread of this JVM.
     *
     * @throws RuntimeException if the code, a plug-in or a data file here is not the driver's
     */
    public Worker worker() {
        Validate.validState(
                codeDigest.equals(CodeVersion.CURRENT.digest()),
                "this executor does not run the same csbench as the driver");
        Validate.validState(
                pluginDigest.equals(plugins.fingerprint()),
                "this executor's plug-ins or programs are missing or not the driver's; give each by an absolute path that every machine has");
        Study study = new Study(Json.parse(experiment, Experiment.class), dataDirectory.toPath(), "");
        Registry registry = LOADED.computeIfAbsent(pluginDigest + plugins.timeout(), unused -> new Registry(plugins));
        return study.workers(registry, Runtime.getRuntime().availableProcessors())
                .get();
    }
}
