package org.csbench.internal.analysis;

import org.csbench.ConfidenceSequence;
import org.csbench.Interval;

/** One interval that is followed through a stream. */
public interface Track {
    /** What it is an interval for, or nothing if there is only one such thing. */
    String name();

    ChosenMethod method();

    long count();

    double mean();

    Interval interval();

    /** The interval of one sequence. */
    record Of(String name, ChosenMethod method, ConfidenceSequence sequence) implements Track {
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
    }
}
