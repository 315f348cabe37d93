package org.csbench.internal.analysis;

import java.util.Arrays;
import java.util.Collection;

/** Selects the steps that are printed. */
public final class When {
    private final long every;
    private final long[] steps;

    private When(long every, long[] steps) {
        this.every = every;
        this.steps = steps;
    }

    public static When last() {
        return every(Long.MAX_VALUE);
    }

    public static When every(long stride) {
        return new When(stride, new long[0]);
    }

    public static When at(Collection<Long> steps) {
        return new When(
                Long.MAX_VALUE,
                steps.stream().mapToLong(Long::longValue).sorted().distinct().toArray());
    }

    /** The first selected step after t, or {@link Long#MAX_VALUE}. */
    long after(long t) {
        if (includesLast()) {
            return t - t % every + every;
        }
        int found = Arrays.binarySearch(steps, t);
        int next = found >= 0 ? found + 1 : -found - 1;
        return next < steps.length ? steps[next] : Long.MAX_VALUE;
    }

    boolean includesLast() {
        return steps.length == 0;
    }
}
