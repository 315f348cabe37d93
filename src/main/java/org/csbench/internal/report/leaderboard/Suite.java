package org.csbench.internal.report.leaderboard;

import java.util.List;
import java.util.Optional;
import org.csbench.spi.Cost;

/**
 * The streams that a board is scored on. The first part has many seeds, and the second, if any, carries a few of them on.
 *
 * @param prefix starts the name of each experiment
 * @param distributions as an experiment file would name them
 */
public record Suite(String prefix, List<String> distributions, List<String> auditDistributions, List<Part> parts) {
    /** One experiment, and the division that ends with it. */
    public record Part(String name, long horizon, String seeds) {}

    private static final Part SHORT = new Part("short", 10_000, "0..199");
    private static final Part LONG = new Part("long", 1_000_000, "0..23");

    public static final Suite STANDARD =
            new Suite("", List.of("$test-suite"), List.of("$audit-suite"), List.of(SHORT, LONG));

    static final Suite TUNING = new Suite(
            "tuning-",
            List.of("$tuning-suite"),
            List.of(),
            List.of(
                    new Part(SHORT.name(), SHORT.horizon(), "1000..1011"),
                    new Part(LONG.name(), LONG.horizon(), "1000..1001")));

    /** The standard suite, with whichever of these the user has given. */
    public static Suite of(List<String> distributions, Optional<String> seeds, Optional<Long> horizon) {
        List<Part> parts = horizon.map(
                        t -> List.of(new Part(SHORT.name(), t, (t > SHORT.horizon() ? LONG : SHORT).seeds())))
                .orElse(STANDARD.parts);
        return new Suite(
                "",
                distributions.isEmpty() ? STANDARD.distributions : distributions,
                distributions.isEmpty() ? STANDARD.auditDistributions : distributions,
                parts.stream()
                        .map(part -> new Part(part.name(), part.horizon(), seeds.orElse(part.seeds())))
                        .toList());
    }

    Part first() {
        return parts.get(0);
    }

    /** Whether a method can be asked to go this far. None is too slow for the first division. */
    static boolean admits(long horizon, Cost cost) {
        return horizon <= SHORT.horizon() || cost.seconds(horizon) <= Math.max(3, 3e-6 * (double) horizon);
    }
}
