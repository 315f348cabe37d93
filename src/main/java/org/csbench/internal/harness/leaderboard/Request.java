package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.io.yaml.Node;

/**
 * What the user asked of the leaderboard. Any list may be empty.
 *
 * @param divisions the horizons of those that are wanted
 * @param named the only methods to enter beside the baseline
 * @param entered settings to enter beside the whole field. Several of one method are its candidates
 * @param distributions to score on, in place of the suite
 * @param anew whether to pass over the published standings
 * @param forPublication whether the page marks the project's own methods
 */
public record Request(
        List<String> tracks,
        List<Long> divisions,
        List<String> named,
        List<String> entered,
        List<String> distributions,
        Optional<String> seeds,
        Optional<Long> horizon,
        Optional<Long> suiteSeed,
        boolean anew,
        boolean forPublication) {
    /** Whether it is about the streams that the published standings are. */
    public boolean isFrozen() {
        return distributions.isEmpty() && seeds.isEmpty() && horizon.isEmpty() && suiteSeed.isEmpty();
    }

    List<Track> tracks(Registry registry) {
        List<Track> all = tracks.isEmpty()
                ? unasked(registry)
                : tracks.stream()
                        .distinct()
                        .flatMap(name -> Track.named(name, registry).stream())
                        .toList();
        // Cases that differ only in their suites are one, once the user has replaced those.
        Set<List<String>> seen = new HashSet<>();
        return all.stream()
                .filter(track -> isFrozen() || track.heldOut.isEmpty() || !track.bundled)
                .filter(track -> distributions.isEmpty() || seen.add(List.of(track.name, track.problem.name())))
                .toList();
    }

    /** Every track that is meant for the methods that are named, or on other streams the first. */
    private List<Track> unasked(Registry registry) {
        List<Track> all = Track.bundled(registry);
        List<String> typed = Stream.concat(named.stream(), entered.stream()).toList();
        List<String> methods = expand(all.get(0), typed, named.isEmpty() ? "--enter" : "--method");
        String family = registry.problemOf(methods).family();
        List<Track> meant = all.stream()
                .filter(track -> methods.isEmpty() || track.problem.family().equals(family))
                .filter(track -> methods.stream()
                        .filter(track.problem::knows)
                        .map(track::lack)
                        .allMatch(Optional::isEmpty))
                .toList();
        return meant.stream()
                .filter(track -> isFrozen() || track.name.equals(meant.get(0).name))
                .toList();
    }

    Suite suite(Track track) {
        Suite suite = distributions.isEmpty()
                ? track.heldOut.orElse(track.suite)
                : Suite.of(expand(track, distributions, "--distribution"), track.problem, Path.of(""));
        return suiteSeed.map(suite::redrawn).orElse(suite);
    }

    /** Some methods that were typed, as results spell them. */
    static List<String> methods(Track track, List<String> names, String option) {
        return expand(track, names, option).stream()
                .map(track.problem::canonical)
                .distinct()
                .toList();
    }

    private static List<String> expand(Track track, List<String> names, String option) {
        return names.stream()
                .flatMap(name -> track.sets.expand(new Node.Scalar(option, 0, name), option).stream())
                .distinct()
                .toList();
    }

    /** For each division, the legs that lead up to it. */
    List<List<Track.Leg>> legs(Track track) {
        List<Track.Leg> legs =
                new ArrayList<>(horizon.map(t -> List.of(track.legWithin(t))).orElse(track.legs));
        legs.replaceAll(leg -> leg.to(horizon.orElse(leg.horizon()), seeds.orElse(leg.seeds())));
        return IntStream.range(0, legs.size())
                .filter(i ->
                        divisions.isEmpty() || divisions.contains(legs.get(i).horizon()))
                .mapToObj(i -> legs.subList(0, i + 1))
                .toList();
    }

    /** The scores that need no run. A later division that is run anew by itself builds on the published earlier one. */
    Scores given(List<Track> wanted) {
        long settled = wanted.stream()
                .flatMap(track -> legs(track).stream())
                .mapToLong(
                        legs -> legs.size() == 1 ? 0 : legs.get(legs.size() - 2).horizon())
                .min()
                .orElse(0);
        if (!anew) {
            return Scores.published();
        }
        return settled == 0 ? Scores.none() : Scores.published().upTo(settled);
    }
}
