package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.text.Notes;

/** What a command computes from a stream of rows. {@link Watch} drives it. */
public abstract class Analysis {
    Analysis() {}

    /** The rows so far, with any from a resumed state. */
    abstract long count();

    abstract void observe(Observations row);

    /** Prints the present step. */
    abstract void write(RowWriter writer);

    /** Every interval. */
    abstract List<? extends Track> tracks();

    /** The intervals that stop rules look at. */
    List<? extends Track> decisive() {
        return tracks();
    }

    /** Whether the data have contradicted an assumption of the decisive intervals. */
    boolean isVoid() {
        return false;
    }

    /** Has the last word, after the last row. */
    void conclude(RowWriter writer, Notes notes) {}
}
