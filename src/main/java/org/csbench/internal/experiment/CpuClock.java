package org.csbench.internal.experiment;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;

/** The CPU time of the present thread, which other threads and processes do not inflate. */
final class CpuClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** What one reading adds to a span. It is many times a step of the fastest methods. */
    private static final long OVERHEAD = overhead();

    private CpuClock() {}

    static long nanos() {
        return THREADS.getCurrentThreadCpuTime();
    }

    /** The nanoseconds since a reading, less the clock's own cost. */
    static long since(long start) {
        return Math.max(1, nanos() - start - OVERHEAD);
    }

    /** A low quantile of many empty spans, so that a method is charged too much rather than too little. */
    private static long overhead() {
        long[] spans = new long[20_000];
        for (int i = 0; i < spans.length; i++) {
            long start = nanos();
            spans[i] = nanos() - start;
        }
        Arrays.sort(spans);
        return spans[spans.length / 20];
    }
}
