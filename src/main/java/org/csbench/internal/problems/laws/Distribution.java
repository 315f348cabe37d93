package org.csbench.internal.problems.laws;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.summaries.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A family of streams in [0,1], one for each seed, whose mean is known exactly. Immutable and thread-safe.
 *
 * @param name the spelling that results record, which {@link Distributions#parse} reads back
 * @param data a digest of any file behind it, after a '#'
 * @param mean the mean of every value given the past, or under drift a typical one
 * @param deviation the standard deviation of a value, or 0 where it has no closed form or changes along the stream
 * @param length the most values that a stream has
 * @param means under drift, gives for a seed each value's mean given the past, in turn
 * @param cdf P(Y ≤ y) for any y, if the values are independent and it is known
 */
public record Distribution(
        String name,
        String label,
        String data,
        double mean,
        double deviation,
        long length,
        @Nullable LongFunction<DoubleSupplier> means,
        @Nullable DoubleUnaryOperator cdf,
        LongFunction<DoubleSupplier> streams)
        implements RowLaw {
    @Override
    public int width() {
        return 1;
    }

    public boolean drifts() {
        return means != null;
    }

    /** Whether it is, or holds, a {@code spread:}, whose values come in no random order. */
    public boolean changesSpread() {
        return data.isEmpty() && name.matches("(.*[,*])?spread:.*");
    }

    /** The average of a stream's first t conditional means. It belongs to one thread, and is quick while t rises. */
    public LongToDoubleFunction averages(long seed) {
        LongFunction<DoubleSupplier> drift = means;
        if (drift == null) {
            return t -> mean;
        }
        return new LongToDoubleFunction() {
            private DoubleSupplier next = drift.apply(seed);
            private Tally tally = new Tally();

            @Override
            public double applyAsDouble(long t) {
                if (t < tally.count()) {
                    next = drift.apply(seed);
                    tally = new Tally();
                }
                while (tally.count() < t) {
                    tally.add(next.getAsDouble());
                }
                return tally.mean();
            }
        };
    }

    @Override
    public String fingerprint() {
        return name + data;
    }

    /** The distribution function of some values that are equally likely. */
    public static DoubleUnaryOperator shareAtMost(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        // No value counts as equal, so the search ends after the last that is at most y.
        return y ->
                (-1.0 - DoubleArrays.binarySearch(sorted, y, (value, key) -> value <= key ? -1 : 1)) / sorted.length;
    }
}
