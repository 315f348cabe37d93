package org.csbench.internal.harness.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The steps at which results are recorded. */
public final class Steps {
    /** Each run asks for its steps, and working them out costs more than a short run. */
    private static final Map<Long, long[]> STANDARD = new ConcurrentHashMap<>();

    private Steps() {}

    /** Every step up to 100, fifty to a decade after that, and the horizon. */
    public static long[] standard(long horizon) {
        return STANDARD.computeIfAbsent(horizon, last -> grid(100, 50, last)).clone();
    }

    /** Every step up to 10, ten to a decade after that, and the horizon. */
    public static long[] sparse(long horizon) {
        return grid(10, 10, horizon);
    }

    /** The powers of ten from 10, and the horizon. */
    public static long[] decades(long horizon) {
        return LongStream.concat(LongStream.iterate(10, t -> t < horizon, t -> 10 * t), LongStream.of(horizon))
                .toArray();
    }

    /** Four steps to a decade from 10, and the horizon. */
    public static long[] quarterDecades(long horizon) {
        return LongStream.of(grid(0, 4, horizon))
                .filter(t -> t >= Math.min(10, horizon))
                .toArray();
    }

    private static long[] grid(int dense, int perDecade, long horizon) {
        LongStream spaced = IntStream.rangeClosed(0, 12 * perDecade)
                .mapToLong(i -> Math.round(StrictMath.pow(10, (double) i / perDecade)));
        return LongStream.concat(LongStream.concat(LongStream.rangeClosed(1, dense), spaced), LongStream.of(horizon))
                .filter(t -> t <= horizon)
                .sorted()
                .distinct()
                .toArray();
    }
}
