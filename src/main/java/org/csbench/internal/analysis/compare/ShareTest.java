package org.csbench.internal.analysis.compare;

import java.util.Arrays;
import org.csbench.spi.State;

/**
 * Tests, at all times, that rows fall into the arms independently and in the stated shares. Its e-value is the
 * likelihood of the assignments under the Krichevsky–Trofimov forecast, over that under the shares.
 */
final class ShareTest {
    /** Honest assignments ever get this far with probability at most 1/1000. */
    private static final double LOG_THRESHOLD = Math.log(1000);

    private final double[] shares;
    private final long[] counts;
    private long total;
    private double logEValue;
    private long failedAt;

    ShareTest(double[] shares) {
        this.shares = shares;
        counts = new long[shares.length];
    }

    void observe(int arm) {
        logEValue += Math.log((counts[arm] + 0.5) / (total + 0.5 * shares.length) / shares[arm]);
        counts[arm]++;
        total++;
        if (failedAt == 0 && logEValue >= LOG_THRESHOLD) {
            failedAt = total;
        }
    }

    /** The step at which the shares were rejected, or 0. */
    long failedAt() {
        return failedAt;
    }

    void exchange(State state) {
        Arrays.setAll(counts, arm -> state.whole("count-" + arm, counts[arm]));
        total = Arrays.stream(counts).sum();
        logEValue = state.number("log-e-value", logEValue);
        failedAt = state.whole("failed-at", failedAt);
    }
}
