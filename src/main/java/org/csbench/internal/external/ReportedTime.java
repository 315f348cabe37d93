package org.csbench.internal.external;

/** A clock for each thread, which advances by the time that whole-stream programs report for their own work. */
public final class ReportedTime {
    private static final ThreadLocal<long[]> NANOS = ThreadLocal.withInitial(() -> new long[1]);

    private ReportedTime() {}

    public static long nanos() {
        return NANOS.get()[0];
    }

    static void add(long nanos) {
        NANOS.get()[0] += nanos;
    }
}
