package org.csbench.internal.analysis.output;

import java.util.NavigableSet;
import java.util.Objects;

/** Selects the steps that are printed: those listed, or if there are none, the multiples of a stride and the last. */
public record When(long stride, NavigableSet<Long> steps) {
    /** The first selected step after t, or {@link Long#MAX_VALUE}. */
    public long after(long t) {
        return includesLast() ? t - t % stride + stride : Objects.requireNonNullElse(steps.higher(t), Long.MAX_VALUE);
    }

    public boolean includesLast() {
        return steps.isEmpty();
    }
}
