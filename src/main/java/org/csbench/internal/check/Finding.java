package org.csbench.internal.check;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What one check found.
 *
 * @param stream the smallest stream found that shows a fault; empty if there is none to show
 */
public record Finding(String check, Outcome outcome, String detail, List<Double> stream) {
    /** Only {@link #FAIL} makes a method unsound. */
    public enum Outcome {
        PASS,
        FAIL,
        WARN,
        SKIP
    }

    static Finding of(String check, Outcome outcome, String detail) {
        return new Finding(check, outcome, detail, List.of());
    }

    static Finding pass(String check, String detail) {
        return of(check, Outcome.PASS, detail);
    }

    static Finding fault(String check, String detail, double[] stream) {
        return new Finding(
                check, Outcome.FAIL, detail, DoubleStream.of(stream).boxed().toList());
    }
}
