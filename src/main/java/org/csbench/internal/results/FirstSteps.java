package org.csbench.internal.results;

import java.util.Map;
import java.util.TreeMap;

/** The step at which something first happened in each run. A run in which it never did counts as later than all. */
final class FirstSteps {
    private final TreeMap<Long, Integer> runsAt = new TreeMap<>();
    private int runs;
    private int reached;
    private double sum;

    /** Adds a run. A step below 1 means never. */
    void add(long step) {
        runs++;
        if (step > 0) {
            runsAt.merge(step, 1, Integer::sum);
            reached++;
            sum += (double) step;
        }
    }

    int runs() {
        return runs;
    }

    int reached() {
        return reached;
    }

    int countBy(long t) {
        return runsAt.headMap(t, true).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** The first step by which this percentage of the runs had got there, or NaN if too few did. */
    double percentile(int percent) {
        long count = 0;
        for (Map.Entry<Long, Integer> entry : runsAt.entrySet()) {
            count += entry.getValue();
            if (100 * count >= (long) percent * runs) {
                return entry.getKey().doubleValue();
            }
        }
        return Double.NaN;
    }

    /** The mean, or NaN unless every run got there. */
    double mean() {
        return reached == runs ? sum / runs : Double.NaN;
    }
}
