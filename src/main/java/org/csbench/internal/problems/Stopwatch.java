package org.csbench.internal.problems;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** A clock to time a method by. */
public final class Stopwatch {
    /** A clock that ticks less often than this cannot time a stretch of a fast method. */
    private static final long COARSEST_TICK = 5_000;

    /** For a method that works in another process. */
    public static final Stopwatch WALL = new Stopwatch(System::nanoTime);

    /** The thread's CPU time, which other threads and processes do not inflate, unless that clock is too coarse. */
    public static final Stopwatch FINEST = choose(ManagementFactory.getThreadMXBean());

    /** The name of {@link #FINEST} in a manifest. */
    public static final String CLOCK = FINEST.equals(WALL) ? "wall" : "cpu";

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

    private static Stopwatch choose(ThreadMXBean threads) {
        return threads.isCurrentThreadCpuTimeSupported() && isFine(threads::getCurrentThreadCpuTime)
                ? new Stopwatch(threads::getCurrentThreadCpuTime)
                : WALL;
    }

    /** Whether the clock is ever seen to move by less than {@link #COARSEST_TICK}. */
    private static boolean isFine(LongSupplier clock) {
        return LongStream.range(0, 20_000)
                .map(unused -> -clock.getAsLong() + clock.getAsLong())
                .anyMatch(tick -> tick > 0 && tick < COARSEST_TICK);
    }

    public long nanos() {
        return clock.getAsLong();
    }

    /** The nanoseconds since a reading, less the clock's own cost. */
    public long since(long start) {
        return Math.max(1, nanos() - start - overhead);
    }
}
