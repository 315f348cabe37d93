package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.csbench.ConfidenceSequence;

/** The sequences that an analysis has started, to be closed together, since a plug-in's may hold a process. */
public final class Sequences implements AutoCloseable {
    private final List<ConfidenceSequence> open = new ArrayList<>();

    ConfidenceSequence keep(ConfidenceSequence sequence) {
        open.add(sequence);
        return sequence;
    }

    @Override
    public void close() {
        open.forEach(ConfidenceSequence::close);
    }
}
