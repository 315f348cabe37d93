package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.text.Notes;

/** The interval for a column's mean, and the evidence against a null mean if one was given. */
public final class Intervals extends SingleStream {
    private final boolean testsNull;

    public Intervals(
            List<ChosenMethod> methods,
            Function<ChosenMethod, ConfidenceSequence> start,
            OptionalLong population,
            boolean testsNull) {
        super(methods, start, population);
        this.testsNull = testsNull;
    }

    @Override
    public List<Track.Of> tracks() {
        return streams();
    }

    @Override
    public void write(RowWriter writer) {
        for (Track.Of track : streams()) {
            writer.count("t", track.count()).estimate(track.mean(), track.interval());
            if (testsNull) {
                writer.evidence(track.sequence().logEValue(), track.sequence().logPValue());
            }
            track.method().endRow(writer, methods);
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (testsNull
                && streams().stream().anyMatch(track -> track.sequence().logEValue() == Double.POSITIVE_INFINITY)) {
            notes.note(Wealths.IMPOSSIBLE);
        }
    }
}
