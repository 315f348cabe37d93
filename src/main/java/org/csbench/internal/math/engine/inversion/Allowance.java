package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.State;

/**
 * An open range for D, the sum of y − m since the wealth at m was last evaluated, within which m cannot be rejected.
 *
 * <p>Since log(1 + λ(y−m)) ≤ λ(y−m), a mixture of constant bets grows by at most E[exp(λD)] under its present weights.
 */
public final class Allowance {
    private double least;
    private double greatest;

    void clear() {
        least = 0;
        greatest = 0;
    }

    boolean covers(double excessSum) {
        return excessSum > least && excessSum < greatest;
    }

    public void set(double least, double greatest) {
        this.least = least;
        this.greatest = greatest;
    }

    /** Allows the D for which {@code slope·D + curvature·D² < gap}. The curvature must be positive. */
    public void setQuadratic(double slope, double curvature, double gap) {
        set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        limitQuadratic(slope, curvature, gap);
    }

    /** Narrows the allowance by a further bound of the form that {@link #setQuadratic} takes. */
    public void limitQuadratic(double slope, double curvature, double gap) {
        double spread = Math.abs(slope) + Math.sqrt(slope * slope + 4 * curvature * gap);
        double near = 2 * gap / spread;
        double far = spread / (2 * curvature);
        least = Math.max(least, slope > 0 ? -far : -near);
        greatest = Math.min(greatest, slope > 0 ? near : far);
    }

    /** Narrows the allowance to |D| below a size. */
    public void limit(double size) {
        least = Math.max(least, -size);
        greatest = Math.min(greatest, size);
    }

    void exchange(State state) {
        least = state.number("allowed-from", least);
        greatest = state.number("allowed-to", greatest);
    }
}
