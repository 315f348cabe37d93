package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.reader.Row;

/** One column, fed to each of the chosen methods. */
public abstract class SingleStream extends Analysis {
    public final List<ChosenMethod> methods;
    private final Track.Of[] tracks;
    private final long population;

    SingleStream(
            List<ChosenMethod> methods, Function<ChosenMethod, ConfidenceSequence> start, OptionalLong population) {
        this.methods = methods;
        this.population = population.orElse(Long.MAX_VALUE);
        tracks = methods.stream()
                .map(method -> new Track.Of("", method, start.apply(method)))
                .toArray(Track.Of[]::new);
    }

    @Override
    public final long count() {
        return tracks[0].count();
    }

    @Override
    public final void observe(Row row) {
        if (count() == population) {
            throw row.fault("more observations than the --population of " + population);
        }
        double value = row.numbers[0];
        for (Track.Of track : tracks) {
            track.sequence().observe(value);
        }
    }

    public final List<Track.Of> streams() {
        return List.of(tracks);
    }
}
