package org.csbench.internal.problems.laws;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;

/** The distributions whose mean moves. */
final class Drift {
    /** a + b of each step's Beta in a linear drift. */
    private static final double CONCENTRATION = 10;

    private Drift() {}

    /** Beta values whose mean moves evenly from FROM at step 1 to TO at step STEPS, and stays. */
    static Distribution linear(Spec spec) {
        List<String> words = spec.words("FROM,TO,STEPS");
        long steps = Spec.steps("STEPS", words.get(2));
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

    static Distribution change(Spec spec) {
        List<String> words = spec.words("FROM,TO,STEP,DISTRIBUTION");
        double from = Spec.unit("FROM", words.get(0));
        double to = Spec.unit("TO", words.get(1));
        long step = Spec.steps("STEP", words.get(2));
        return onNoise(spec, "Change", words, path(t -> t < step ? from : to));
    }

    static Distribution wave(Spec spec) {
        List<String> words = spec.words("FROM,TO,PERIOD,DISTRIBUTION");
        double from = Spec.unit("FROM", words.get(0));
        double to = Spec.unit("TO", words.get(1));
        long period = Spec.steps("PERIOD", words.get(2));
        LongToDoubleFunction mean = t -> from + (to - from) * (1 - StrictMath.cos(2 * Math.PI * (t - 1) / period)) / 2;
        return onNoise(spec, "Wave", words, path(mean));
    }

    /** Up or down by one size at each step, and reflected at 0 and 1. */
    static Distribution walk(Spec spec) {
        List<String> words = spec.words("FROM,SIZE,DISTRIBUTION");
        double from = Spec.unit("FROM", words.get(0));
        double size = Spec.unit("SIZE", words.get(1));
        return onNoise(spec, "Walk", words, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            DoubleUnaryOperator step = mean -> 1 - Math.abs(1 - Math.abs(mean + (random.nextBoolean() ? size : -size)));
            return DoubleStream.iterate(from, step).iterator()::nextDouble;
        });
    }

    /** The values of the distribution that is the last word, {@link #moved} to some means. */
    private static Distribution onNoise(
            Spec spec, String title, List<String> words, LongFunction<DoubleSupplier> means) {
        Law noise = spec.part(words.get(words.size() - 1));
        String numbers = String.join(",", words.subList(0, words.size() - 1)).toLowerCase(Locale.ROOT);
        String name = spec.family() + ":" + numbers + "," + noise.name();
        String label = title + "(" + numbers + ") of " + noise.label();
        return new Distribution(name, label, "", Spec.number(words.get(0)), 0, Long.MAX_VALUE, means, null, seed -> {
            DoubleSupplier values = noise.stream(seed);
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

    private static LongFunction<DoubleSupplier> path(LongToDoubleFunction meanAt) {
        return seed -> {
            long[] step = {0};
            return () -> meanAt.applyAsDouble(++step[0]);
        };
    }
}
