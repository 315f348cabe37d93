package org.csbench.internal.analysis;

import org.csbench.Interval;
import org.csbench.IntervalSequence;
import org.jspecify.annotations.Nullable;

/** What a sequence for a quantile or a policy's value knows. Its estimate stands for the mean. */
public record SequenceBounds(IntervalSequence sequence) implements Bounds {
    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double mean() {
        return sequence.estimate();
    }

    @Override
    public Interval interval() {
        return sequence.interval();
    }

    @Override
    public @Nullable Interval driftProof() {
        return null;
    }
}
