package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.csbench.internal.text.Notes;

/** The interval for a column's mean, and the evidence against a null mean if one was given. */
public final class Intervals extends SingleStream {
    private final boolean testsNull;

    private Intervals(List<Track.Of> tracks, OptionalLong population, boolean testsNull) {
        super(tracks, population);
        this.testsNull = testsNull;
    }

    public static Intervals start(
            List<ChosenMethod> methods, OptionalLong population, boolean testsNull, Sequences sequences) {
        return new Intervals(start(methods, sequences), population, testsNull);
    }

    public static Intervals resume(
            StateFile state,
            List<ChosenMethod> methods,
            OptionalLong population,
            boolean testsNull,
            Sequences sequences) {
        return new Intervals(
                state.exists() ? state.resume(methods, sequences) : start(methods, sequences), population, testsNull);
    }

    @Override
    List<Track.Of> tracks() {
        return streams();
    }

    @Override
    void write(RowWriter writer) {
        for (Track.Of track : streams()) {
            writer.count("t", track.count()).estimate(track);
            if (testsNull) {
                writer.evidence(track.sequence().logEValue(), track.sequence().logPValue());
            }
            track.method().endRow(writer, methods);
        }
    }

    @Override
    void conclude(RowWriter writer, Notes notes) {
        if (testsNull
                && streams().stream().anyMatch(track -> track.sequence().logEValue() == Double.POSITIVE_INFINITY)) {
            notes.note(Wealths.IMPOSSIBLE);
        }
    }
}
