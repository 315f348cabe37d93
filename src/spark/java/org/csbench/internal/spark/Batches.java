package org.csbench.internal.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Cuts a sweep into tasks of neighbouring runs, which share their streams, and of about equal declared time. */
final class Batches {
    /** The most work that a lost executor takes with it, unless a single run is longer. */
    private static final double LONGEST_SECONDS = 20;
    /** Keeps a task's result to some tens of megabytes. */
    private static final int MOST_RUNS = 1_000;

    private static final int TASKS_PER_CORE = 4;
    /** Executors register after the job starts, so the count of cores may still be low. */
    private static final int FEWEST_TASKS = 32;

    private Batches() {}

    static List<int[]> of(int[] runs, IntToDoubleFunction seconds, int cores) {
        double total = IntStream.of(runs).mapToDouble(seconds).sum();
        double target = Math.min(LONGEST_SECONDS, total / Math.max(FEWEST_TASKS, TASKS_PER_CORE * cores));
        List<int[]> batches = new ArrayList<>();
        int start = 0;
        double taken = 0;
        for (int end = 1; end <= runs.length; end++) {
            taken += seconds.applyAsDouble(runs[end - 1]);
            if (taken >= target || end - start == MOST_RUNS || end == runs.length) {
                batches.add(Arrays.copyOfRange(runs, start, end));
                start = end;
                taken = 0;
            }
        }
        return batches;
    }
}
