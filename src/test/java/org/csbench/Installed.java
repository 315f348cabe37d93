package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** What some tests need beyond a JDK. Such a test is skipped without it, unless CSBENCH_ALL_TESTS is set, as in CI. */
public enum Installed {
    PYTHON("python3", "--version"),
    NUMPY("python3", "-c", "import numpy"),
    PIP("python3", "-c", "import numpy, pip"),
    R("Rscript", "--version");

    private final String[] probe;
    private Boolean present;

    Installed(String... probe) {
        this.probe = probe;
    }

    public synchronized void assume() {
        present = present == null ? succeeds() : present;
        if (System.getenv("CSBENCH_ALL_TESTS") != null) {
            assertThat(present).as(String.join(" ", probe)).isTrue();
        }
        assumeTrue(present, "needs " + this);
    }

    private boolean succeeds() {
        try {
            return new ProcessBuilder(probe)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }
}
