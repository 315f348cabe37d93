package org.csbench.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.text.Notes;

/** The interval for a column's mean, and the evidence against a null mean if one was given. */
public final class Intervals extends SingleStream {
    private final List<Track> tracks;

    public Intervals(List<ChosenMethod> methods, Design design, Estimates estimates) {
        super(methods, design, estimates);
        tracks = IntStream.range(0, methods.size())
                .mapToObj(i -> Track.ofMean("", methods.get(i), streams.get(i), design.range()))
                .toList();
    }

    @Override
    public List<Track> tracks() {
        return tracks;
    }

    @Override
    public void write(RowWriter writer) {
        for (Track track : tracks) {
            writer.count("t", count()).estimate(track.bounds().mean(), track.interval());
            if (design.nullMean() != null) {
                writer.evidence(track.bounds().logEValue(), track.bounds().logPValue());
            }
            track.endRow(writer, methods);
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (streams.stream().anyMatch(stream -> stream.logEValue() == Double.POSITIVE_INFINITY)) {
            notes.note(Wealths.IMPOSSIBLE);
        }
    }
}
