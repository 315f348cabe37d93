package org.csbench.internal.problems.quantile;

import java.util.function.LongToDoubleFunction;
import org.csbench.Interval;
import org.csbench.QuantileSequence;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.IntervalTracker;
import org.csbench.spi.MethodInfo;

/** A sequence for a quantile on a buffered stream. Its size is the probability F(upper) − F(lower). */
final class QuantileTracker extends IntervalTracker {
    /** A stream, its target, and its likelihood ratio after each step. */
    record Truth(BufferedStream stream, QuantileTarget target, LongToDoubleFunction likelihoodRatio) {}

    private final QuantileSequence sequence;
    private final Design design;
    private final QuantileTarget target;

    /** The interval that was last judged. A distribution function can cost many steps, and an endpoint seldom moves. */
    private Interval judged = new Interval(Double.NaN, Double.NaN);

    private boolean missed = true;
    private double below = Double.NaN;
    private double atMost = Double.NaN;

    QuantileTracker(QuantileSequence.Builder method, MethodInfo info, Design design, long horizon, Truth truth) {
        super(info, truth.stream(), () -> method.intervals(truth.stream().first(horizon, 0)), truth.likelihoodRatio());
        this.design = design;
        target = truth.target();
        sequence = method.build();
    }

    @Override
    protected void feed(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sequence.observe(values[i]);
            lower = sequence.lower();
            upper = sequence.upper();
        }
    }

    private void judge() {
        if (lower != judged.lower() || upper != judged.upper()) {
            judged = new Interval(lower, upper);
            missed = target.isMissedBy(lower, upper);
            below = judged.isEmpty() ? Double.NaN : target.cdf().applyAsDouble(lower);
            atMost = judged.isEmpty() ? Double.NaN : target.cdf().applyAsDouble(upper);
        }
    }

    @Override
    public boolean missed() {
        judge();
        return missed;
    }

    @Override
    public double size() {
        judge();
        return design.size(below, atMost, target.p());
    }

    @Override
    public double width() {
        judge();
        return atMost - below;
    }

    @Override
    public void close() {
        sequence.close();
    }
}
