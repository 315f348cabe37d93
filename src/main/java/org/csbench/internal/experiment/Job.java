package org.csbench.internal.experiment;

import java.io.Serializable;
import java.nio.file.Path;
import org.csbench.Methods;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Json;

/** A study in a form that can be sent to another JVM. */
public final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    private final String experiment;
    private final String dataDirectory;
    private final String codeDigest;

    public Job(Study study) {
        experiment = Json.write(study.experiment());
        dataDirectory = study.dataDirectory().toAbsolutePath().toString();
        codeDigest = CodeVersion.current().digest();
    }

    /**
     * Makes a worker for one thread of this JVM.
     *
     * @throws RuntimeException if the code or a data file here is not the driver's
     */
    public Worker worker(Methods methods) {
        if (!codeDigest.equals(CodeVersion.current().digest())) {
            throw new IllegalStateException("this executor does not run the same csbench as the driver");
        }
        Study study = new Study(Json.parse(experiment, Experiment.class), Path.of(dataDirectory));
        return new Worker(
                study.experiment(),
                methods,
                study.distributions(),
                Runtime.getRuntime().availableProcessors());
    }
}
