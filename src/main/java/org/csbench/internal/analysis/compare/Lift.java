package org.csbench.internal.analysis.compare;

import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on μ_B/μ_A − 1, for means that cannot be negative. They hold whenever both of their parts do, and have no top while
 * the control's mean may be 0.
 *
 * @param above bounds on μ_B − μ_A if {@code isDifference}, and otherwise on μ_B
 * @param control bounds on μ_A
 */
record Lift(Bounds above, boolean isDifference, Bounds control) implements Bounds {
    /** A difference's share of the level of its lift. The control's mean, whose error matters less, has the rest. */
    static final double SHARE_OF_DIFFERENCE = 0.9;

    @Override
    public long count() {
        return isDifference ? above.count() : above.count() + control.count();
    }

    @Override
    public double mean() {
        return control.mean() == 0 ? Double.NaN : above.mean() / control.mean() - (isDifference ? 0 : 1);
    }

    @Override
    public Interval interval() {
        return quotient(above.interval(), control.interval());
    }

    @Override
    public @Nullable Interval driftProof() {
        Interval top = above.driftProof();
        Interval bottom = control.driftProof();
        return top == null || bottom == null ? null : quotient(top, bottom);
    }

    /** Covers the rounding of a quotient, and of taking 1 from it. */
    private double slack(double quotient) {
        double size = Math.max(isDifference ? 0 : 1, Math.abs(quotient));
        return size > 0 && Double.isFinite(size) ? 2 * Math.ulp(size) : 0;
    }

    private Interval quotient(Interval top, Interval bottom) {
        double shift = isDifference ? 0 : 1;
        double least = top.lower() / (top.lower() > 0 ? bottom.upper() : bottom.lower() + 0.0);
        double greatest = top.upper() / (top.upper() < 0 ? bottom.upper() : bottom.lower() + 0.0);
        // 0/0 is any number, and a lift is never below −1.
        double lower =
                Double.isNaN(least) ? -1 : Math.max(-1, Math.min(least, Double.MAX_VALUE / 2) - shift - slack(least));
        double upper = Double.isNaN(greatest) ? Double.POSITIVE_INFINITY : greatest - shift + slack(greatest);
        return top.isEmpty() || bottom.isEmpty() || upper < lower
                ? new Interval(Double.NaN, Double.NaN)
                : new Interval(lower, upper);
    }
}
