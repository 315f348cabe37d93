package org.csbench.internal.distributions;

import java.util.List;
import java.util.function.DoubleSupplier;

/** Beta values whose mean moves evenly from {@code from} at step 1 to {@code to} at step {@code steps}, and stays. */
record Drift(double from, double to, long steps) {
    /** a + b of each step's Beta. */
    private static final double CONCENTRATION = 10;

    static Distribution of(Spec spec) {
        List<String> words = spec.words("FROM,TO,STEPS");
        double steps = Spec.between("STEPS", words.get(2), 2, 1e15, "from 2 to 1e15");
        if (steps != Math.rint(steps)) {
            throw new IllegalArgumentException("STEPS must be a whole number, but is " + words.get(2));
        }
        Drift drift = new Drift(Spec.inside("FROM", words.get(0)), Spec.inside("TO", words.get(1)), (long) steps);
        return new Distribution(
                spec.name(), spec.label("Drift"), "", drift.to, 0, Long.MAX_VALUE, drift::meanUpTo, drift::stream);
    }

    private DoubleSupplier stream(long seed) {
        LegacyRandom random = new LegacyRandom(seed);
        return new DoubleSupplier() {
            private long step;

            @Override
            public double getAsDouble() {
                double mean = meanAt(++step);
                return random.beta(CONCENTRATION * mean, CONCENTRATION * (1 - mean));
            }
        };
    }

    private double meanAt(long step) {
        return step >= steps ? to : from + (to - from) * (step - 1) / (steps - 1);
    }

    private double meanUpTo(long t) {
        long moving = Math.min(t, steps);
        return (moving * (from + meanAt(moving)) / 2 + (t - moving) * to) / t;
    }
}
