package org.csbench.internal.harness.results;

import java.io.Serializable;

/**
 * What one method made of one stream: its numbers, or why it failed.
 *
 * @param number its place in the experiment, as {@link Experiment#run} gives it
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
public record Run(int number, String processor, String failure, double[] values) implements Serializable {
    private static final int LONGEST_FAILURE = 2_000;

    public static Run finished(int number, String processor, double[] values) {
        return new Run(number, processor, "", values);
    }

    public static Run failed(int number, String processor, String message) {
        String cause =
                message.isBlank() ? "no message" : message.substring(0, Math.min(message.length(), LONGEST_FAILURE));
        return new Run(number, processor, cause, new double[0]);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }
}
