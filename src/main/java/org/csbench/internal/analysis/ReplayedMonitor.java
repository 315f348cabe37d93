package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.internal.math.summaries.Tally;
import org.jspecify.annotations.Nullable;

/** The intervals of a method that takes the whole stream at once, given back step by step. */
final class ReplayedMonitor implements Monitor {
    private final SequenceBuilder builder;
    private final @Nullable ConfidenceSequence underDrift;
    private final Tally tally = new Tally();
    private List<Interval> intervals = List.of();

    ReplayedMonitor(SequenceBuilder builder, @Nullable ConfidenceSequence underDrift) {
        this.builder = builder;
        this.underDrift = underDrift;
    }

    void foresee(double[] values) {
        intervals = builder.intervals(values);
    }

    @Override
    public void observe(double value, long trials) {
        tally.add(value);
        if (underDrift != null) {
            underDrift.observe(value);
        }
    }

    @Override
    public long count() {
        return tally.count();
    }

    @Override
    public double mean() {
        return tally.mean();
    }

    @Override
    public Interval interval() {
        return intervals.get((int) count() - 1);
    }

    @Override
    public @Nullable Interval driftProof() {
        return underDrift == null ? null : underDrift.interval();
    }

    @Override
    public double logWealth(double mean) {
        throw new UnsupportedOperationException("a method that takes the whole stream has no wealth");
    }
}
