package org.csbench.internal.math.summaries;

import org.csbench.spi.State;

/**
 * The observations, as far as a constant bettor cares. A bet is given by its payoffs on 0 and on 1, both nonnegative,
 * so that it pays u(y) = at0·(1−y) + at1·y with no cancellation even when it is all-in.
 */
public interface Sample {
    void add(double y);

    /** Σ log u(y). */
    double logGrowth(double at0, double at1);

    /** Sets the first two derivatives of the log growth in the size of the bet against m, measured in {@code unit}s. */
    void slopes(double at0, double at1, double m, double unit, Slopes out);

    void exchange(State state);

    /** With x = unit·(y − m): the gradient Σ x/u(y), and the curvature Σ (x/u(y))². */
    final class Slopes {
        public double gradient;
        public double curvature;

        public void include(long count, double ratio) {
            if (count > 0) {
                gradient += count * ratio;
                curvature += count * ratio * ratio;
            }
        }
    }
}
