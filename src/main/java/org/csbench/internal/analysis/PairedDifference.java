package org.csbench.internal.analysis;

import org.csbench.ConfidenceSequence;
import org.csbench.Interval;

/** Bets on the difference of two scores of the same item, which lies within ±(HI − LO). */
final class PairedDifference extends Difference {
    private final ConfidenceSequence sequence;

    PairedDifference(Track first, Track second, Interval range, double delta, Sequences sequences) {
        super(first, second);
        sequence = sequences.keep(method().builder()
                .delta(delta)
                .range(-range.width(), range.width())
                .build());
    }

    void observe(double first, double second) {
        sequence.observe(second - first);
    }

    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double lower() {
        return sequence.lower();
    }

    @Override
    public double upper() {
        return sequence.upper();
    }
}
