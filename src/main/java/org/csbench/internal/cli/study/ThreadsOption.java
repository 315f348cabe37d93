package org.csbench.internal.cli.study;

import org.csbench.internal.core.text.BadInputException;
import picocli.CommandLine.Option;

/** How many runs are made at once, as a picocli mixin. */
final class ThreadsOption {
    private static final int MOST = 4_096;

    @Option(names = "--threads", paramLabel = "N", description = "Runs to make at once (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new BadInputException("--threads must be from 1 to " + MOST + ", but is " + threads);
        }
        return threads;
    }
}
