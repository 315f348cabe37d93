package org.csbench.internal.problems.policy;

import java.util.function.LongToDoubleFunction;
import org.csbench.PolicySequence;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.IntervalTracker;
import org.csbench.spi.MethodInfo;

/** A sequence for a policy's value on a buffered log. */
final class PolicyTracker extends IntervalTracker {
    /** Rows of a reward and a weight, the true value, and their likelihood ratio after each step. */
    record Truth(BufferedStream stream, double value, LongToDoubleFunction likelihoodRatio) {}

    private final PolicySequence sequence;
    private final Design design;
    private final double value;

    PolicyTracker(PolicySequence.Builder method, MethodInfo info, Design design, long horizon, Truth truth) {
        super(
                info,
                truth.stream(),
                () -> method.intervals(
                        truth.stream().first(horizon, 0), truth.stream().first(horizon, 1)),
                truth.likelihoodRatio());
        this.design = design;
        value = truth.value();
        sequence = method.build();
    }

    @Override
    protected void feed(double[] values, int from, int to) {
        for (int i = from; i < to; i += 2) {
            sequence.observe(values[i], values[i + 1]);
            lower = sequence.lower();
            upper = sequence.upper();
        }
    }

    @Override
    public boolean missed() {
        return !(lower <= value && value <= upper);
    }

    @Override
    public double size() {
        return design.size(lower(), upper(), value);
    }

    @Override
    public void close() {
        sequence.close();
    }
}
