package org.csbench.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.spi.MethodInfo;

/** The method being checked. */
record Subject(SequenceBuilder builder, MethodInfo info) {
    ConfidenceSequence start(double delta) {
        return builder.delta(delta).build();
    }

    /** What is read before any observation, and after each. */
    <T> List<T> path(double delta, double[] stream, Function<ConfidenceSequence, T> reading) {
        try (ConfidenceSequence sequence = start(delta)) {
            List<T> path = new ArrayList<>(List.of(reading.apply(sequence)));
            for (double y : stream) {
                sequence.observe(y);
                path.add(reading.apply(sequence));
            }
            return path;
        }
    }

    List<Interval> path(double delta, double[] stream) {
        return path(delta, stream, ConfidenceSequence::interval);
    }

    /** The longest stream, up to a wanted length, that the declared cost fits into a time. */
    int affordable(int wanted, double seconds) {
        int length = wanted;
        while (length > 1 && info.cost().seconds(length) > seconds) {
            length /= 2;
        }
        return length;
    }
}
