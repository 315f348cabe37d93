package org.csbench.internal.check;

import java.util.Locale;
import java.util.SplittableRandom;
import org.csbench.ConfidenceSequence;
import org.csbench.spi.Cost;

/** Measures how the time of a step grows. Clocks are noisy, so a surprise is a warning and never a fault. */
final class CostGrowth {
    private static final String NAME = "cost";
    private static final int FACTOR = 8;
    private static final int LONGEST = 256_000;
    private static final double ENOUGH_SECONDS = 0.2;
    private static final double DECLARED_WITHIN = 10;

    private CostGrowth() {}

    static Finding check(Subject subject) {
        double[] stream =
                new SplittableRandom(0).doubles(LONGEST).map(u -> u * u).toArray();
        int length = 500;
        while (length < LONGEST && seconds(subject, stream, length) < ENOUGH_SECONDS / FACTOR) {
            length *= 2;
        }
        double longRun = Math.min(seconds(subject, stream, length), seconds(subject, stream, length));
        double shortRun =
                Math.min(seconds(subject, stream, length / FACTOR), seconds(subject, stream, length / FACTOR));
        double exponent = Math.log(longRun / shortRun) / Math.log(FACTOR);
        Cost declared = subject.info().cost();
        String detail = String.format(
                Locale.ROOT,
                "total time grows like t^%.1f; %.0f ns a step over %d steps, declared %.0f",
                exponent,
                1e9 * longRun / length,
                length,
                1e9 * declared.seconds(length) / length);
        boolean understated =
                (exponent > 1.5 && !declared.grows()) || longRun > DECLARED_WITHIN * declared.seconds(length);
        return understated
                ? Finding.of(NAME, Finding.Outcome.WARN, detail + "; the declared cost is too low")
                : Finding.of(NAME, Finding.Outcome.PASS, detail);
    }

    /** By the wall clock, which also counts the time of an external program. */
    private static double seconds(Subject subject, double[] stream, int length) {
        try (ConfidenceSequence sequence = subject.start(0.05)) {
            long start = System.nanoTime();
            for (int i = 0; i < length; i++) {
                sequence.observe(stream[i]);
                sequence.lower();
            }
            return 1e-9 * (System.nanoTime() - start);
        }
    }
}
