package org.csbench.internal.harness.leaderboard;

import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Stopwatch;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** The cost of a method that the user brought, by the clock, since what it declares is often only a default. */
final class MeasuredCost {
    private static final int FACTOR = 8;
    private static final long FIRST_LENGTH = 512;
    private static final double LONG_ENOUGH = 0.02;

    /** Runs are repeated for this long, so that the quickest is one of compiled code. */
    private static final long NANOS_TO_SETTLE = 100_000_000;

    private MeasuredCost() {}

    /** Measures it under a track's settings, on the first distribution. */
    static Cost of(Track track, long horizon, String method) {
        Problem problem = track.problem;
        boolean planned = track.planned || problem.describe(method).has(Feature.NEEDS_PLAN);
        Design design = track.setting(horizon).design().withPlan(planned ? horizon : 0);
        Task task = problem.scenario(track.suite.names().get(0), track.base)
                .task(0, design, new double[(int) Math.min(horizon, 1 << 20)]);
        try {
            long length = Math.min(FIRST_LENGTH, horizon);
            double seconds = seconds(task, method, length);
            while (length < horizon && seconds < LONG_ENOUGH) {
                length = Math.min(FACTOR * length, horizon);
                seconds = seconds(task, method, length);
            }
            boolean grows = seconds > Math.pow(FACTOR, 1.5) * seconds(task, method, Math.max(1, length / FACTOR));
            double nanos = 1e9 * seconds / (double) length;
            return grows ? new Cost(0, 2 * nanos / (double) length) : Cost.constant(nanos);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError failure) {
            // Its runs will meet this failure and report it.
            return problem.describe(method).cost();
        }
    }

    /** The processor time so far. This thread's clock does not see a program, so that is charged what its runs should have taken. */
    static double clock(MethodInfo method, double secondsOfRuns) {
        return 1e-9 * (double) Stopwatch.FINEST.nanos() + (method.has(Feature.EXTERNAL) ? secondsOfRuns : 0);
    }

    private static double seconds(Task task, String method, long length) {
        long quickest = Long.MAX_VALUE;
        long end = System.nanoTime() + NANOS_TO_SETTLE;
        for (int run = 0; run < 2 || System.nanoTime() < end; run++) {
            try (Tracker tracker = task.start(method, length)) {
                quickest = Math.min(quickest, tracker.runTo(length));
            }
        }
        return 1e-9 * (double) Math.max(1, quickest);
    }
}
