package org.csbench.internal.problems.laws;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An endless distribution whose conditional mean never changes, and which may therefore be part of a mixture.
 *
 * @param variance NaN if it has no closed form
 * @param draws starts a stream on a generator that other streams may share
 */
record Law(
        String name,
        String label,
        double mean,
        double variance,
        @Nullable DoubleUnaryOperator cdf,
        Function<LegacyRandom, DoubleSupplier> draws) {
    DoubleSupplier stream(long seed) {
        return draws.apply(new LegacyRandom(seed));
    }

    Distribution distribution() {
        double deviation = variance > 0 && variance <= 1 ? Math.sqrt(variance) : 0;
        return new Distribution(name, label, "", mean, deviation, Long.MAX_VALUE, null, cdf, this::stream);
    }
}
