package org.csbench.internal.kinds;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** A clock to time a method by. */
public final class Stopwatch {
    /** The CPU time of the present thread, which other threads and processes do not inflate. */
    public static final Stopwatch CPU = new Stopwatch(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);

    /** For a method that works in another process. */
    public static final Stopwatch WALL = new Stopwatch(System::nanoTime);

    private final LongSupplier clock;

    /** What one reading adds to a span. It can be many times a step of the fastest methods. */
    private final long overhead;

    private Stopwatch(LongSupplier clock) {
        this.clock = clock;
        long[] spans = new long[20_000];
        for (int i = 0; i < spans.length; i++) {
            long start = clock.getAsLong();
            spans[i] = clock.getAsLong() - start;
        }
        Arrays.sort(spans);
        // A low quantile, so that a method is charged too much rather than too little.
        overhead = spans[spans.length / 20];
    }

    long nanos() {
        return clock.getAsLong();
    }

    /** The nanoseconds since a reading, less the clock's own cost. */
    long since(long start) {
        return Math.max(1, nanos() - start - overhead);
    }
}
