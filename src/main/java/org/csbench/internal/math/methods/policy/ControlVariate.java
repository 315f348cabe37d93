package org.csbench.internal.math.methods.policy;

import java.util.stream.DoubleStream;
import org.csbench.internal.math.summaries.ShortLadder;
import org.csbench.spi.State;

/**
 * What each rung of the short ladder wins on a row for a unit of its stake: x − β_kt(w − 1). w − 1 has mean 0, so any multiple
 * of it that is chosen beforehand may be taken from x = w·r. The one that removes most variance is about
 * β_t = (½ + Σ_{i<t}(w_i − 1)²·r_i)/(1 + Σ_{i<t}(w_i − 1)²), and β_kt = min(β_t, 3/(4θ_k(M−1))) keeps each factor
 * positive. If the greatest weight M is unknown, that is 0.
 */
final class ControlVariate {
    private final double[] caps;
    private double weighted = 0.5;
    private double squares = 1;

    ControlVariate(double maxWeight) {
        caps = DoubleStream.of(ShortLadder.stakes())
                .map(stake -> ShortLadder.CAUTION / (stake * (maxWeight - 1)))
                .toArray();
    }

    void observe(double reward, double weight, double[] gains) {
        double x = weight * reward;
        double excess = weight - 1;
        double slope = weighted / squares;
        for (int k = 0; k < ShortLadder.RUNGS; k++) {
            gains[k] = x - Math.min(slope, caps[k]) * excess;
        }
        weighted += excess * excess * reward;
        squares += excess * excess;
    }

    void exchange(State state) {
        weighted = state.number("weighted-squares", weighted);
        squares = state.number("squares", squares);
    }
}
