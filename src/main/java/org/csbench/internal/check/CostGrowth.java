package org.csbench.internal.check;

import static org.csbench.internal.io.Numbers.duration;
import static org.csbench.internal.io.Numbers.fixed;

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
        String detail = "total time grows like t^" + fixed(exponent, 1) + "; " + duration(longRun / length)
                + " a step over " + length + " steps, declared " + duration(declared.seconds(length) / length);
        boolean understated =
                (exponent > 1.5 && !declared.grows()) || longRun > DECLARED_WITHIN * declared.seconds(length);
        return understated
                ? Finding.of(NAME, Finding.Outcome.WARN, detail + "; the declared cost is too low")
                : Finding.pass(NAME, detail);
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
