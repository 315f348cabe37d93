package org.csbench.internal.analysis.compare;

import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;

/**
 * Bets on the inverse-probability-weighted difference of two randomised arms. A row of either arm is in the treatment
 * with a known probability p. With y scaled to [0,1], it gives
 *
 * <pre>z = (y − c)/p in the treatment, and z = −(y − c)/(1 − p) in the control.</pre>
 *
 * <p>For any c in [0,1] fixed before the row, z has mean μ_B − μ_A and lies within ±1/min(p, 1 − p). The variance is
 * least at c = (1 − p)μ_B + pμ_A, which is estimated from earlier rows alone.
 */
final class WeightedDifference {
    private final Interval range;
    private final double share;
    private final ConfidenceSequence sequence;
    private double controlSum;
    private double treatmentSum;
    private long controlCount;
    private long treatmentCount;

    /** The share is p. */
    WeightedDifference(ChosenMethod method, double share, Interval range, double delta) {
        this.range = range;
        this.share = share;
        double reach = 1 / Math.min(share, 1 - share);
        sequence = method.start(
                builder -> builder.delta(delta).range(-reach, reach).build());
    }

    void observe(boolean treated, double value) {
        double y = (value - range.lower()) / range.width();
        double centre = Math.min(
                1,
                (1 - share) * (treatmentSum + 0.5) / (treatmentCount + 1)
                        + share * (controlSum + 0.5) / (controlCount + 1));
        if (treated) {
            sequence.observe((y - centre) / share);
            treatmentSum += y;
            treatmentCount++;
        } else {
            sequence.observe((centre - y) / (1 - share));
            controlSum += y;
            controlCount++;
        }
    }

    long count() {
        return sequence.count();
    }

    Interval interval() {
        // Waiting for both arms only widens the interval, and keeps a file sorted by arm from giving a verdict.
        if (controlCount == 0 || treatmentCount == 0) {
            return new Interval(-range.width(), range.width());
        }
        double lower = Math.max(-1, sequence.lower());
        double upper = Math.min(1, sequence.upper());
        return lower <= upper
                ? new Interval(lower * range.width(), upper * range.width())
                : new Interval(Double.NaN, Double.NaN);
    }
}
