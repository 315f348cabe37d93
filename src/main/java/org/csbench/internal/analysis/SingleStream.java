package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.csbench.internal.reader.Observations;

/** One column, fed to each of the chosen methods. */
abstract class SingleStream extends Analysis {
    final List<ChosenMethod> methods;
    private final Track.Of[] tracks;
    private final long population;

    SingleStream(List<Track.Of> tracks, OptionalLong population) {
        this.tracks = tracks.toArray(Track.Of[]::new);
        this.population = population.orElse(Long.MAX_VALUE);
        methods = tracks.stream().map(Track::method).toList();
    }

    static List<Track.Of> start(List<ChosenMethod> methods, Sequences sequences) {
        return methods.stream()
                .map(method ->
                        new Track.Of("", method, sequences.keep(method.builder().build())))
                .toList();
    }

    @Override
    final long count() {
        return tracks[0].count();
    }

    @Override
    final void observe(Observations row) {
        if (count() == population) {
            throw row.fault("more observations than the --population of " + population);
        }
        double value = row.number(0);
        for (Track.Of track : tracks) {
            track.sequence().observe(value);
        }
    }

    final List<Track.Of> streams() {
        return List.of(tracks);
    }
}
