package org.csbench.internal.analysis;

import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of the library, fed one value at a time.
 *
 * @param underDrift a drift-proof sequence on the same values
 */
record SequenceMonitor(ConfidenceSequence sequence, @Nullable ConfidenceSequence underDrift, boolean testsNull)
        implements Monitor {
    @Override
    public void observe(double value, long trials) {
        sequence.observe(value);
        if (underDrift != null) {
            underDrift.observe(value);
        }
    }

    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double mean() {
        return sequence.mean();
    }

    @Override
    public Interval interval() {
        return sequence.interval();
    }

    @Override
    public @Nullable Interval driftProof() {
        return underDrift == null ? null : underDrift.interval();
    }

    @Override
    public double logEValue() {
        return testsNull ? sequence.logEValue() : Double.NaN;
    }

    @Override
    public double logPValue() {
        return testsNull ? sequence.logPValue() : Double.NaN;
    }

    @Override
    public double logWealth(double mean) {
        return sequence.logWealth(mean);
    }
}
