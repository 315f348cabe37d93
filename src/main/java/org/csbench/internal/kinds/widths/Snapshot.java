package org.csbench.internal.kinds.widths;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.results.Run;

/** What a run stores at each recorded step. Both endpoints of an empty interval are NaN. */
record Snapshot(double lower, double upper, double seconds, boolean missed) {
    static List<Snapshot> of(Run run) {
        List<Snapshot> snapshots = new ArrayList<>();
        for (DoubleBuffer numbers = run.numbers(); numbers.hasRemaining(); ) {
            snapshots.add(new Snapshot(numbers.get(), numbers.get(), numbers.get(), numbers.get() > 0));
        }
        return snapshots;
    }

    void writeTo(DoubleStream.Builder numbers) {
        numbers.add(lower).add(upper).add(seconds).add(missed ? 1 : 0);
    }

    double width() {
        return upper - lower;
    }
}
