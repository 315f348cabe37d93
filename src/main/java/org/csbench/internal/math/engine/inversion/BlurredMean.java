package org.csbench.internal.math.engine.inversion;

import java.util.function.DoubleUnaryOperator;
import org.csbench.internal.math.summaries.Tally;

/** A mean that rounding has left known only between two ends. The evidence against it is the least over that range. */
public record BlurredMean(double least, double greatest) {
    /** Keeps the lower end above 0, where the wealth is not defined. */
    private static final double LEAST_SHARE = 1e-12;

    public static BlurredMean of(double m, double blur) {
        return new BlurredMean(Math.max(m - blur, m * LEAST_SHARE), Math.min(m + blur, Math.nextDown(1.0)));
    }

    /** A wealth falls towards the sample mean, so it is least at an end, unless that mean is between them. */
    public double logWealth(DoubleUnaryOperator atLeast, DoubleUnaryOperator atGreatest, Tally tally) {
        double logWealth = atLeast.applyAsDouble(least);
        if (isSharp()) {
            return logWealth;
        }
        logWealth = Math.min(logWealth, atGreatest.applyAsDouble(greatest));
        return tally.mean() > least && tally.mean() < greatest ? Math.min(0, logWealth) : logWealth;
    }

    boolean isSharp() {
        return least == greatest;
    }
}
