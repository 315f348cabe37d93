package org.csbench.internal.check;

import org.csbench.ConfidenceSequence;
import org.csbench.SequenceBuilder;
import org.csbench.spi.MethodInfo;

/** The method being checked. */
record Subject(SequenceBuilder builder, MethodInfo info) {
    ConfidenceSequence start(double delta) {
        return builder.delta(delta).build();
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
