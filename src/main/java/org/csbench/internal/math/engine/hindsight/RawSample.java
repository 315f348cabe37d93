package org.csbench.internal.math.engine.hindsight;

import org.csbench.internal.math.numerics.LogProduct;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.math.summaries.Sample;
import org.csbench.spi.State;

/** Every observation, so that each sum costs O(t). */
public final class RawSample implements Sample {

    private final DoubleList values = new DoubleList();

    @Override
    public void add(double y) {
        values.add(y);
    }

    @Override
    public double logGrowth(double at0, double at1) {
        double[] ys = values.array();
        LogProduct wealth = new LogProduct();
        for (int i = 0; i < values.size(); i++) {
            wealth.multiply(at0 * (1 - ys[i]) + at1 * ys[i]);
        }
        return wealth.log();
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
