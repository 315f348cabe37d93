package org.csbench.internal.distributions;

import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;

/**
 * A family of streams in [0,1], one for each seed, whose mean is known exactly. Immutable and thread-safe.
 *
 * @param name the spelling that results record, which {@link Distributions#parse} reads back
 * @param data a digest of any file behind it, after a '#'
 * @param mean for a distribution that drifts, the mean at which it settles
 * @param deviation the standard deviation of a value, or 0 where it has no closed form or changes along the stream
 * @param length the most values that a stream can give
 * @param averages the average of the first t conditional means
 */
public record Distribution(
        String name,
        String label,
        String data,
        double mean,
        double deviation,
        long length,
        LongToDoubleFunction averages,
        LongFunction<DoubleSupplier> streams) {
    /** A new stream, which is the same whenever the seed is. It belongs to one thread. */
    public DoubleSupplier stream(long seed) {
        return streams.apply(seed);
    }

    public boolean drifts() {
        return averages.applyAsDouble(1) != mean;
    }

    /** Differs whenever the streams do. */
    public String fingerprint() {
        return name + data;
    }
}
