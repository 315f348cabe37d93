package org.csbench.internal.problems.mean;

import java.util.function.LongToDoubleFunction;
import org.csbench.ConfidenceSequence;
import org.csbench.SequenceBuilder;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.IntervalTracker;
import org.csbench.spi.MethodInfo;

/** A confidence sequence on a buffered stream. */
final class MeanTracker extends IntervalTracker {
    /** A population's mean is a rounded sum, and so is the point that the interval ends as. */
    private static final double POPULATION_SLACK = 1e-12;

    /** A stream, and its target and likelihood ratio after each step. */
    record Truth(BufferedStream stream, LongToDoubleFunction target, LongToDoubleFunction likelihoodRatio) {}

    private final ConfidenceSequence sequence;
    private final Design design;
    private final LongToDoubleFunction target;

    MeanTracker(SequenceBuilder method, MethodInfo info, Design design, long horizon, Truth truth) {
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

    @Override
    public boolean missed() {
        double mean = target.applyAsDouble(count);
        double slack = design.population() > 0 ? POPULATION_SLACK : 0;
        return !(lower - slack <= mean && mean <= upper + slack);
    }

    @Override
    public double size() {
        return design.size(lower(), upper(), target.applyAsDouble(count));
    }

    @Override
    public double logWealth(double candidate) {
        return sequence.logWealth(candidate);
    }

    @Override
    public void close() {
        sequence.close();
    }
}
