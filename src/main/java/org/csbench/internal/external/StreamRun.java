package org.csbench.internal.external;

import java.util.Arrays;
import org.csbench.Interval;
import org.csbench.internal.math.engine.inversion.WholeLog;
import org.csbench.internal.math.engine.inversion.WholeStream;
import org.jspecify.annotations.Nullable;

/** One run of a program that takes whole streams. Read step by step, it sends the stream so far for each reading. */
final class StreamRun implements WholeStream {
    static final Interval UNIT = new Interval(0, 1);
    static final Interval LINE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Fills in the interval after each of some rows, whose numbers stand side by side. */
    interface Solver {
        void intervals(double[] rows, double[] lower, double[] upper);
    }

    private final Turn turn;
    private final Solver solver;
    private final int columns;
    private double[] seen = new double[16];
    private int count;
    private @Nullable Interval last;

    /** For a program that gives endpoints. */
    StreamRun(Turn turn, String words, Interval possible, int columns) {
        this(
                turn,
                (rows, lower, upper) -> turn.intervals(lower.length, words, possible, rows, lower, upper),
                possible,
                columns);
    }

    StreamRun(Turn turn, Solver solver, Interval possible, int columns) {
        this.turn = turn;
        this.solver = solver;
        this.columns = columns;
        last = possible;
    }

    @Override
    public void intervals(double[] values, double[] lower, double[] upper) {
        if (values.length > 0) {
            solver.intervals(values, lower, upper);
        }
    }

    @Override
    public void observe(double y) {
        if (count == seen.length) {
            seen = Arrays.copyOf(seen, 2 * count);
        }
        seen[count++] = y;
        last = null;
    }

    private Interval last() {
        if (last == null) {
            int steps = count / columns;
            double[] lower = new double[steps];
            double[] upper = new double[steps];
            intervals(Arrays.copyOf(seen, count), lower, upper);
            last = new Interval(lower[steps - 1], upper[steps - 1]);
        }
        return last;
    }

    @Override
    public double lower() {
        return last().lower();
    }

    @Override
    public double upper() {
        return last().upper();
    }

    @Override
    public void close() {
        turn.close();
    }

    /** A policy's log, as rows of a reward and a weight. */
    record OfLog(StreamRun rows) implements WholeLog {
        @Override
        public void intervals(double[] rewards, double[] weights, double[] lower, double[] upper) {
            double[] pairs = new double[2 * rewards.length];
            Arrays.setAll(pairs, i -> (i % 2 == 0 ? rewards : weights)[i / 2]);
            rows.intervals(pairs, lower, upper);
        }

        @Override
        public void observe(double reward, double weight) {
            rows.observe(reward);
            rows.observe(weight);
        }

        @Override
        public double lower() {
            return rows.lower();
        }

        @Override
        public double upper() {
            return rows.upper();
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
