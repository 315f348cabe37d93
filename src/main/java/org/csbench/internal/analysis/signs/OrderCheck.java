package org.csbench.internal.analysis.signs;

import org.hipparchus.special.Gamma;

/** Notices, in constant memory, values that are sorted or nearly so. */
public final class OrderCheck {
    /** Sorted values count only if a random order would be sorted less often than this. */
    private static final double LOG_CHANCE = Math.log(1e-4);

    private static final double HIGH_CORRELATION = 0.9;
    private static final int FEWEST_FOR_CORRELATION = 50;

    private long count;
    private long rises;
    private long falls;
    private long runStart;
    private double first;
    private double previous;
    private double sum;
    private double squares;
    private double squaredSteps;
    /** The logarithm of the number of ways to reorder the finished runs of equal values within themselves. */
    private double logTies;

    public void add(double value) {
        if (count == 0) {
            first = value;
            previous = value;
        }
        double step = value - previous;
        if ((rises == 0 || falls == 0) && step != 0) {
            logTies += logFactorial(count - runStart);
            runStart = count;
        }
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
        squaredSteps += step * step;
        sum += value - first;
        squares += (value - first) * (value - first);
        previous = value;
        count++;
    }

    public boolean isConstant() {
        return count > 1 && rises + falls == 0;
    }

    /** Whether the values only rise or only fall, and chance would seldom leave them so. */
    public boolean isSorted() {
        return (rises == 0 || falls == 0)
                && logTies + logFactorial(count - runStart) - logFactorial(count) < LOG_CHANCE;
    }

    public boolean looksSorted() {
        if (rises == 0 || falls == 0) {
            return isSorted();
        }
        // Von Neumann's ratio gives the correlation of neighbours.
        double correlation = 1 - squaredSteps / (2 * (squares - sum * sum / count));
        return count >= FEWEST_FOR_CORRELATION && correlation > HIGH_CORRELATION;
    }

    private static double logFactorial(long n) {
        return n < 2 ? 0 : Gamma.logGamma(n + 1.0);
    }
}
