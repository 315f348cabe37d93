package org.csbench.internal.problems.laws;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/** The distributions whose mean moves. */
final class Drift {
    /** a + b of each step's Beta in a linear drift. */
    private static final double CONCENTRATION = 10;

    private static final double MOST_STEPS = 1e15;

    private Drift() {}

    /** Beta values whose mean moves evenly from FROM at step 1 to TO at step STEPS, and stays. */
    static Distribution linear(Spec spec) {
        List<String> words = spec.words("FROM,TO,STEPS");
        long steps = steps("STEPS", words.get(2));
        double from = Spec.inside("FROM", words.get(0));
        double to = Spec.inside("TO", words.get(1));
        LongFunction<DoubleSupplier> means = path(t -> t >= steps ? to : from + (to - from) * (t - 1) / (steps - 1));
        return new Distribution(spec.name(), spec.label("Drift"), "", to, 0, Long.MAX_VALUE, means, null, seed -> {
            LegacyRandom random = new LegacyRandom(seed);
            DoubleSupplier next = means.apply(seed);
            return () -> {
                double mean = next.getAsDouble();
                return random.beta(CONCENTRATION * mean, CONCENTRATION * (1 - mean));
            };
        });
    }

    /** The values of any distribution, {@link #moved} to a mean that jumps once, swings, or walks at random. */
    static Distribution onNoise(Spec spec, Function<String, Law> parser) {
        List<String> roles =
                switch (spec.family()) {
                    case "change" -> List.of("FROM", "TO", "STEP");
                    case "wave" -> List.of("FROM", "TO", "PERIOD");
                    default -> List.of("FROM", "SIZE");
                };
        List<String> words = Stream.of(spec.rest().split(",", roles.size() + 1))
                .map(String::strip)
                .toList();
        if (words.size() <= roles.size()) {
            throw spec.misuse(String.join(",", roles) + ",DISTRIBUTION");
        }
        double from = Spec.unit("FROM", words.get(0));
        double second = Spec.unit(roles.get(1), words.get(1));
        long steps = roles.size() == 3 ? steps(roles.get(2), words.get(2)) : 0;
        LongFunction<DoubleSupplier> means =
                switch (spec.family()) {
                    case "change" -> path(t -> t < steps ? from : second);
                    case "wave" ->
                        path(t -> from + (second - from) * (1 - StrictMath.cos(2 * Math.PI * (t - 1) / steps)) / 2);
                    default -> seed -> walk(from, second, seed);
                };
        Law noise = parser.apply(words.get(roles.size()));
        String numbers = String.join(",", words.subList(0, roles.size())).toLowerCase(Locale.ROOT);
        String title = spec.family().substring(0, 1).toUpperCase(Locale.ROOT)
                + spec.family().substring(1);
        return new Distribution(
                spec.family() + ":" + numbers + "," + noise.name(),
                title + "(" + numbers + ") of " + noise.label(),
                "",
                from,
                0,
                Long.MAX_VALUE,
                means,
                null,
                seed -> {
                    DoubleSupplier values = noise.draws().apply(new LegacyRandom(seed));
                    DoubleSupplier next = means.apply(seed);
                    LegacyRandom coins = new LegacyRandom(~seed);
                    return () -> moved(values.getAsDouble(), noise.mean(), next.getAsDouble() - noise.mean(), coins);
                });
    }

    /** Shifts the mean of y. A yes-or-no value stays one, and any other moves part of the way to the edge. */
    static double moved(double y, double mean, double shift, LegacyRandom coins) {
        double edge = shift > 0 ? 1 : 0;
        double pull = shift == 0 ? 0 : Math.min(1, shift / (edge - mean));
        return y + (edge - y) * (y == 0 || y == 1 ? coins.bernoulli(pull) : pull);
    }

    static long steps(String role, String word) {
        double steps = Spec.between(role, word, 2, MOST_STEPS, "from 2 to 1e15");
        if (steps != Math.rint(steps)) {
            throw new IllegalArgumentException(role + " must be a whole number, but is " + word);
        }
        return (long) steps;
    }

    private static LongFunction<DoubleSupplier> path(LongToDoubleFunction meanAt) {
        return seed -> {
            long[] step = {0};
            return () -> meanAt.applyAsDouble(++step[0]);
        };
    }

    /** Up or down by one size at each step, and reflected at 0 and 1. */
    private static DoubleSupplier walk(double start, double size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] position = {start};
        return () -> {
            double mean = position[0];
            position[0] = 1 - Math.abs(1 - Math.abs(mean + (random.nextBoolean() ? size : -size)));
            return mean;
        };
    }
}
