package org.csbench.internal.results;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The steps at which results are recorded. */
public final class Steps {
    private Steps() {}

    /** Every step up to 100, fifty to a decade after that, and the horizon. */
    public static long[] standard(long horizon) {
        return grid(100, 50, horizon);
    }

    /** Every step up to 10, ten to a decade after that, and the horizon. */
    public static long[] sparse(long horizon) {
        return grid(10, 10, horizon);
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
