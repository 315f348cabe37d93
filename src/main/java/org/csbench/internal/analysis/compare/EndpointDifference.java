package org.csbench.internal.analysis.compare;

import java.math.BigDecimal;
import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * [L_B − U_A, U_B − L_A], which holds whenever both arms' intervals do, and is empty if either is. It is rounded outwards.
 *
 * @param ofValues whether the ends are values of the data, which are subtracted as they were written, so that 1.1 − 1.0 is 0.1
 */
public record EndpointDifference(Bounds control, Bounds treatment, boolean ofValues) implements Bounds {
    @Override
    public long count() {
        return control.count() + treatment.count();
    }

    @Override
    public double mean() {
        double difference = treatment.mean() - control.mean();
        return ofValues && Double.isFinite(difference)
                ? Numbers.difference(treatment.mean(), control.mean()).doubleValue()
                : difference;
    }

    @Override
    public Interval interval() {
        return between(control.interval(), treatment.interval());
    }

    @Override
    public @Nullable Interval driftProof() {
        Interval a = control.driftProof();
        Interval b = treatment.driftProof();
        return a == null || b == null ? null : between(a, b);
    }

    private Interval between(Interval a, Interval b) {
        return a.isEmpty() || b.isEmpty()
                ? new Interval(Double.NaN, Double.NaN)
                : new Interval(atMost(b.lower(), a.upper()), 0 - atMost(a.lower(), b.upper()));
    }

    /** x − y, rounded down. Two endless values, such as timeouts, may differ by anything. */
    private double atMost(double x, double y) {
        double difference = x - y;
        if (!Double.isFinite(difference)) {
            return Double.isNaN(difference) ? Double.NEGATIVE_INFINITY : difference;
        }
        if (ofValues) {
            BigDecimal written = Numbers.difference(x, y);
            double nearest = written.doubleValue();
            return new BigDecimal(Numbers.exact(nearest)).compareTo(written) > 0 ? Math.nextDown(nearest) : nearest;
        }
        // Knuth's two-sum gives what the subtraction lost.
        double absorbed = x - difference;
        return (x - (difference + absorbed)) + (absorbed - y) < 0 ? Math.nextDown(difference) : difference;
    }
}
