package org.csbench.internal.kinds;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.ResizableDoubleArray;

/** The step at which something first happened in each run. A run in which it never did counts as later than all. */
public final class FirstSteps {
    private static final double NEVER = Double.MAX_VALUE;

    private final ResizableDoubleArray steps = new ResizableDoubleArray();

    /** Adds a run. A step below 1 means never. */
    public void add(long step) {
        steps.addElement(step > 0 ? (double) step : NEVER);
    }

    public int runs() {
        return steps.getNumElements();
    }

    public int countBy(long t) {
        return (int) IntStream.range(0, runs())
                .filter(run -> steps.getElement(run) <= (double) t)
                .count();
    }

    /** The first step by which this percentage of the runs had got there, or NaN if too few did. */
    public double percentile(int percent) {
        // Just under the percentage, so that rounding never asks for one run more.
        double step = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(steps.getElements(), percent - 1e-9);
        return step < NEVER ? step : Double.NaN;
    }

    /** The mean, or NaN unless every run got there. */
    public double mean() {
        return countBy(Long.MAX_VALUE) == runs()
                ? DoubleStream.of(steps.getElements()).sum() / runs()
                : Double.NaN;
    }
}
