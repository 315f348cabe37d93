package org.csbench.internal.results;

import java.io.Serializable;
import java.nio.DoubleBuffer;

/** What one method made of one stream: its numbers, or why it failed. */
public final class Run implements Serializable {

    private static final long serialVersionUID = 1;
    private static final int LONGEST_FAILURE = 2_000;

    private final int number;
    private final String processor;
    private final String failure;
    final double[] values;

    Run(int number, String processor, String failure, double[] values) {
        this.number = number;
        this.processor = processor;
        this.failure = failure;
        this.values = values;
    }

    public static Run finished(int number, String processor, double[] values) {
        return new Run(number, processor, "", values);
    }

    public static Run failed(int number, String processor, String message) {
        String cause =
                message.isBlank() ? "no message" : message.substring(0, Math.min(message.length(), LONGEST_FAILURE));
        return new Run(number, processor, cause, new double[0]);
    }

    /** Its place in the experiment, as {@link Experiment#run} gives it. */
    public int number() {
        return number;
    }

    public String processor() {
        return processor;
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    public String failure() {
        return failure;
    }

    /** Its numbers, to be read in the order in which its kind measured them. */
    public DoubleBuffer numbers() {
        return DoubleBuffer.wrap(values).asReadOnlyBuffer();
    }
}
