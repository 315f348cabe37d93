package org.csbench.internal.analysis.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Numbers kept for a picture, at steps 1% apart: under 4,000 of them in the longest stream that a long can count. */
public final class Trace {
    private static final long SPACING = 100;

    private final Supplier<double[]> snapshot;
    private final List<Long> steps = new ArrayList<>();
    private final List<double[]> snapshots = new ArrayList<>();

    public Trace(Supplier<double[]> snapshot) {
        this.snapshot = snapshot;
    }

    public static Trace none() {
        return new Trace(() -> new double[0]);
    }

    /** Gives the next step to record. */
    public long record(long t) {
        if (steps.isEmpty() || steps.get(steps.size() - 1) < t) {
            steps.add(t);
            snapshots.add(snapshot.get());
        }
        return t + 1 + (t - steps.get(0)) / SPACING;
    }

    public double[] steps() {
        return steps.stream().mapToDouble(Long::doubleValue).toArray();
    }

    /** The history of one number of the snapshots. */
    public double[] series(int index) {
        return snapshots.stream().mapToDouble(numbers -> numbers[index]).toArray();
    }
}
