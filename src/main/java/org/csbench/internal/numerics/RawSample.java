package org.csbench.internal.numerics;

import org.csbench.spi.State;

/** Every observation, so that each sum costs O(t). */
public final class RawSample implements Sample {
    private static final double TINY = 1e-100;

    private final DoubleList values = new DoubleList();

    @Override
    public void add(double y) {
        values.add(y);
    }

    @Override
    public double logGrowth(double at0, double at1) {
        double[] ys = values.array();
        double log = 0;
        double product = 1;
        for (int i = 0; i < values.size(); i++) {
            double payoff = at0 * (1 - ys[i]) + at1 * ys[i];
            double next = product * payoff;
            if (next > TINY && next < 1 / TINY) {
                product = next;
            } else {
                log += Math.log(product) + Math.log(payoff);
                product = 1;
            }
        }
        return log + Math.log(product);
    }

    @Override
    public void slopes(double at0, double at1, double m, double unit, Slopes out) {
        double[] ys = values.array();
        double gradient = 0;
        double curvature = 0;
        for (int i = 0; i < values.size(); i++) {
            double ratio = unit * (ys[i] - m) / (at0 * (1 - ys[i]) + at1 * ys[i]);
            gradient += ratio;
            curvature += ratio * ratio;
        }
        out.gradient = gradient;
        out.curvature = curvature;
    }

    @Override
    public void exchange(State state) {
        values.exchange(state, "values");
    }
}
