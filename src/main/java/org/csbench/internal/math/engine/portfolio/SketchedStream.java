package org.csbench.internal.math.engine.portfolio;

import org.csbench.internal.math.summaries.Sketch;
import org.csbench.spi.State;

/** A sketch of the whole stream, and its latest values, with which a grid catches up more cheaply. */
final class SketchedStream {
    static final int RECENT = 1024; // Beyond this many steps the sketch is the cheaper way.

    final Sketch sketch = new Sketch();
    private final double[] recent = new double[RECENT];
    private long count;

    void add(double y) {
        sketch.add(y);
        recent[(int) count++ & (RECENT - 1)] = y;
    }

    long count() {
        return count;
    }

    /** The observation with this index from 0, which must be among the last {@link #RECENT}. */
    double value(long index) {
        return recent[(int) index & (RECENT - 1)];
    }

    void exchange(State state) {
        count = state.whole("count", count);
        state.numbers("recent", recent, (int) Math.min(count, RECENT));
        sketch.exchange(state.within("sketch"));
    }
}
