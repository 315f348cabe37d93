package org.csbench.internal.harness.kinds.widths;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.problems.Tracker;

/** What a run stores at each recorded step. All but the time and the miss are NaN for an empty answer. */
record Snapshot(double lower, double upper, double seconds, boolean missed, double width, double size) {
    static DoubleStream numbers(Tracker now, double seconds) {
        return DoubleStream.of(now.lower(), now.upper(), seconds, now.missed() ? 1 : 0, now.width(), now.size());
    }

    static List<Snapshot> of(Run run) {
        List<Snapshot> snapshots = new ArrayList<>();
        for (DoubleBuffer next = DoubleBuffer.wrap(run.values()); next.hasRemaining(); ) {
            snapshots.add(new Snapshot(next.get(), next.get(), next.get(), next.get() > 0, next.get(), next.get()));
        }
        return snapshots;
    }
}
