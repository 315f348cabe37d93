package org.csbench.internal.analysis;

import org.csbench.ConfidenceSequence;

/** One interval that is followed through a stream. Both endpoints are NaN while it is empty. */
interface Track {
    /** What it is an interval for, or nothing if there is only one such thing. */
    String name();

    ChosenMethod method();

    long count();

    double mean();

    double lower();

    double upper();

    default boolean isEmpty() {
        return Double.isNaN(lower());
    }

    /** An empty interval excludes nothing: it is a sign that an assumption has failed, and no evidence on a value. */
    default boolean excludes(double value) {
        return lower() > value || upper() < value;
    }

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
        public double lower() {
            return sequence.lower();
        }

        @Override
        public double upper() {
            return sequence.upper();
        }
    }
}
