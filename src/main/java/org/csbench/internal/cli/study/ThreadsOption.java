package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import picocli.CommandLine.Option;

/** How many runs are made at once, as a picocli mixin. */
final class ThreadsOption {
    private static final int MOST = 4_096;

    @Option(names = "--threads", paramLabel = "N", description = "Runs to make at once (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        refuseIf(threads < 1 || threads > MOST, "--threads must be from 1 to " + MOST + ", but is " + threads);
        return threads;
    }
}
