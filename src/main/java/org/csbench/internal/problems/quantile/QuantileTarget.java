package org.csbench.internal.problems.quantile;

import java.util.function.DoubleUnaryOperator;
import org.csbench.Interval;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Truth;

/** Every q with P(Y &lt; q) ≤ p ≤ P(Y ≤ q). The size of an interval is its probability, F(upper) − F(lower). */
final class QuantileTarget implements Truth {
    private final DoubleUnaryOperator cdf;
    private final double p;

    /** The interval that was last judged. A distribution function can cost many steps, and an endpoint seldom moves. */
    private Interval judged = new Interval(Double.NaN, Double.NaN);

    private boolean missed = true;

    QuantileTarget(DoubleUnaryOperator cdf, double p) {
        this.cdf = cdf;
        this.p = p;
    }

    @Override
    public Options ask(Options options) {
        return options.withLevel(p);
    }

    @Override
    public boolean isMissedBy(RowSequence answer) {
        Interval ends = ends(answer);
        if (!ends.equals(judged)) {
            judged = ends;
            missed = ends.isEmpty()
                    || cdf.applyAsDouble(Math.nextDown(ends.lower())) >= p
                    || cdf.applyAsDouble(ends.upper()) <= p;
        }
        return missed;
    }

    @Override
    public double size(RowSequence answer, Design design) {
        return design.size(share(ends(answer).lower()), share(ends(answer).upper()), p);
    }

    @Override
    public double width(RowSequence answer) {
        return share(ends(answer).upper()) - share(ends(answer).lower());
    }

    private double share(double end) {
        return Double.isNaN(end) ? end : cdf.applyAsDouble(end);
    }

    /** The least such q, for values in [0,1], by bisecting the doubles. */
    double least() {
        long below = -1;
        long enough = Double.doubleToLongBits(1);
        while (enough - below > 1) {
            long middle = (below + enough) / 2;
            if (cdf.applyAsDouble(Double.longBitsToDouble(middle)) >= p) {
                enough = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(enough);
    }
}
