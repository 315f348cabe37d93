package org.csbench.internal.harness.kinds;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.io.TableWriter;

/** The step at which something first happened in each run. A run in which it never did counts as later than all. */
public final class FirstSteps {
    private final ResizableDoubleArray steps = new ResizableDoubleArray();

    /** Adds a run. A step below 1 means never. */
    public void add(long step) {
        steps.addElement(step > 0 ? (double) step : Double.NaN);
    }

    public int runs() {
        return steps.getNumElements();
    }

    public int countBy(long t) {
        return (int) DoubleStream.of(steps.getElements())
                .filter(step -> step <= (double) t)
                .count();
    }

    /** The first step by which this percentage of the runs had got there, or NaN if too few did. */
    public double percentile(int percent) {
        long earlier = Math.max(0, ((long) percent * runs() - 1) / 100);
        return DoubleStream.of(steps.getElements())
                .sorted()
                .skip(earlier)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The mean, or NaN unless every run got there. */
    public double mean() {
        return DoubleStream.of(steps.getElements()).sum() / runs();
    }

    /** Writes the runs, those that had got there by a step, and their share. */
    public TableWriter writeShare(TableWriter row, long t) {
        return row.whole(runs()).whole(countBy(t)).derived((double) countBy(t) / runs());
    }

    /** The same, and the share's exact 95% interval. */
    public TableWriter writeShareAndInterval(TableWriter row, long t) {
        return writeShare(row, t)
                .derived(Binomial.lowerBound(countBy(t), runs(), 0.025))
                .derived(Binomial.upperBound(countBy(t), runs(), 0.025));
    }
}
