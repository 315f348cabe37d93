package org.csbench.internal.harness.check;

import static org.csbench.internal.io.Numbers.duration;
import static org.csbench.internal.io.Numbers.fixed;

import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.csbench.internal.external.ReportedTime;
import org.csbench.internal.problems.Stopwatch;
import org.csbench.internal.problems.Truth;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;

/** Measures how the time of a step grows. Clocks are noisy, so a surprise is a warning and never a fault. */
record CostGrowth(Subject subject, LongSupplier clock) {
    private static final int FACTOR = 8;
    private static final int LONGEST = 256_000;
    private static final double ENOUGH_SECONDS = 0.2;
    private static final double DECLARED_WITHIN = 10;

    /** A whole-stream program reports the time of its own work. */
    static Finding check(Subject subject) {
        LongSupplier outside = subject.has(Feature.WHOLE_STREAM) ? ReportedTime::nanos : System::nanoTime;
        return new CostGrowth(subject, subject.has(Feature.EXTERNAL) ? outside : Stopwatch.FINEST::nanos).check();
    }

    private Finding check() {
        int length = 500;
        while (length < LONGEST && seconds(length) < ENOUGH_SECONDS / FACTOR) {
            length *= 2;
        }
        double longRun = Math.min(seconds(length), seconds(length));
        double shortRun = Math.min(seconds(length / FACTOR), seconds(length / FACTOR));
        double exponent = Math.log(longRun / shortRun) / Math.log(FACTOR);
        Cost declared = subject.setup().method().info().cost();
        String detail = "total time grows like t^" + fixed(exponent, 1) + "; " + duration(longRun / length)
                + " a step over " + length + " steps, declared " + duration(declared.seconds(length) / length);
        // Caches make a fast method's time seem to grow, so growth alone is no surprise while the declared time covers
        // it.
        boolean understated =
                longRun > (exponent > 1.5 && !declared.grows() ? 1 : DECLARED_WITHIN) * declared.seconds(length);
        return understated
                ? Finding.of(Finding.Outcome.WARN, detail + "; the declared cost is too low")
                : Finding.pass(detail);
    }

    private double seconds(int length) {
        double[] rows = subject.toy()
                .rowsAt(new SplittableRandom(0).doubles(length).map(u -> u * u).toArray());
        Truth truth = subject.testbed().truth(subject.toy()).orElseThrow();
        long start = clock.getAsLong();
        subject.forSteps(length).setup().run(rows, truth::ends);
        return 1e-9 * Math.max(1, clock.getAsLong() - start);
    }
}
