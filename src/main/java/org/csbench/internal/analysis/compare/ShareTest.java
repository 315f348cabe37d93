package org.csbench.internal.analysis.compare;

import java.util.Arrays;
import org.csbench.spi.State;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * Tests, at all times, that rows fall into the arms independently and in the stated shares. Its e-value is the
 * likelihood of the assignments under the Krichevsky–Trofimov forecast, over that under the shares.
 *
 * <p>Totals come an arm at a time, so their counts are comparable only when every arm has had as many rows, and at the end
 * of an input. They are judged anew each time, since a row that an arm lacks may yet come.
 */
final class ShareTest {
    /** Honest assignments ever get this far with probability at most 1/1000. */
    private static final double LOG_THRESHOLD = Math.log(1000);

    private final double[] shares;
    private final long[] counts;
    private final long @Nullable [] rowsOfTotals;
    private long total;
    private double logEValue;
    private long failedAt;

    ShareTest(double[] shares, boolean totals) {
        rowsOfTotals = totals ? new long[shares.length] : null;
        this.shares = shares;
        counts = new long[shares.length];
    }

    void observe(int arm, long trials) {
        if (rowsOfTotals == null) {
            observeUnit(arm);
            return;
        }
        counts[arm] += trials;
        total += trials;
        rowsOfTotals[arm]++;
        if (Arrays.stream(rowsOfTotals).distinct().count() == 1) {
            judgeTotals();
        }
    }

    void endOfInput() {
        if (rowsOfTotals != null) {
            judgeTotals();
        }
    }

    /** The forecasts multiply to a ratio of beta functions, in whatever order the units came. */
    private void judgeTotals() {
        logEValue = Gamma.logGamma(0.5 * shares.length) - Gamma.logGamma(total + 0.5 * shares.length);
        for (int arm = 0; arm < shares.length; arm++) {
            logEValue += Gamma.logGamma(counts[arm] + 0.5) - Gamma.logGamma(0.5) - counts[arm] * Math.log(shares[arm]);
        }
        failedAt = logEValue < LOG_THRESHOLD ? 0 : failedAt == 0 ? total : failedAt;
    }

    private void observeUnit(int arm) {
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
