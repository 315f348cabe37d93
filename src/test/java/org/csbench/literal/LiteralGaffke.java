package org.csbench.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.Interval;

/**
 * The chance that Σ E_i(y_i − m) ≤ 0, as a race between the positive and the negative terms. Exponentials have no
 * memory, so of the two that are running, each ends first in proportion to the other's mean.
 */
final class LiteralGaffke implements Literal {
    private final List<Double> values = new ArrayList<>();
    private final int plan;

    LiteralGaffke(int plan) {
        this.plan = plan;
    }

    @Override
    public void observe(double y, Interval before) {
        values.add(y);
    }

    @Override
    public double evidence(double m) {
        if (values.size() < plan) {
            return Double.NEGATIVE_INFINITY;
        }
        double upward = chance(values.stream().mapToDouble(y -> y - m).toArray(), m);
        double downward = chance(values.stream().mapToDouble(y -> m - y).toArray(), 1 - m);
        return -Math.log(2 * Math.min(upward, downward));
    }

    private static double chance(double[] gaps, double added) {
        double[] losses = DoubleStream.concat(
                        DoubleStream.of(added),
                        DoubleStream.of(gaps).filter(d -> d < 0).map(d -> -d))
                .toArray();
        // The chance that each loss is the one running when a gain starts.
        double[] running = new double[losses.length];
        running[0] = 1;
        for (double gain : DoubleStream.of(gaps).filter(d -> d > 0).toArray()) {
            double carried = 0;
            for (int j = 0; j < losses.length; j++) {
                double share = (running[j] + carried) / (gain + losses[j]);
                running[j] = share * losses[j];
                carried = share * gain;
            }
        }
        return DoubleStream.of(running).sum();
    }
}
