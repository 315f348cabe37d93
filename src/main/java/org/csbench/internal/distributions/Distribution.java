package org.csbench.internal.distributions;

import java.util.function.DoubleSupplier;

/** A family of streams in [0,1], one for each seed, whose mean is known exactly. Immutable and thread-safe. */
public interface Distribution {
    /** The spelling that results record, which {@link Distributions#parse} reads back. */
    String name();

    /** The name in figures. */
    String label();

    /** A new stream, which is the same whenever the seed is. It belongs to one thread. */
    DoubleSupplier stream(long seed);

    /** The mean; for a distribution that drifts, the mean at which it settles. */
    double mean();

    /** The average of the first t conditional means. */
    default double meanUpTo(long t) {
        return mean();
    }

    default boolean drifts() {
        return false;
    }

    /** The most values that a stream can give. */
    default long length() {
        return Long.MAX_VALUE;
    }

    /** Differs whenever the streams do: the name, and a digest of any data behind it. */
    default String fingerprint() {
        return name();
    }

    /** The standard deviation of a value, or 0 where it has no closed form or changes along the stream. */
    default double deviation() {
        return 0;
    }
}
