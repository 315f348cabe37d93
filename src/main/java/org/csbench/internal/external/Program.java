package org.csbench.internal.external;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * How to start a program.
 *
 * @param advice what to add to the message if it does not start
 */
record Program(List<String> command, Map<String, String> environment, String advice) {
    Process start(String name) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException unstarted) {
            throw new IllegalStateException(
                    "program '" + name + "' did not start: " + unstarted.getMessage() + advice, unstarted);
        }
    }
}
