package org.csbench.internal.experiment;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.numerics.Stop;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Run;

/** One method on one stream, measured in each kind of experiment's way. */
final class Trial {
    /** How far ahead the stream is drawn when a run may end early. */
    private static final int BLOCK = 256;

    /** Says after each step whether the run is over. */
    private interface Watch {
        boolean ends(long t, double lower, double upper);
    }

    private final ConfidenceSequence sequence;
    private final BufferedStream tape;
    private final LongToDoubleFunction trueMean;
    private final double slack;
    private final Stopwatch stopwatch;
    private double lower;
    private double upper;

    /**
     * Sets up a run.
     *
     * @param trueMean the target after each number of steps
     * @param slack how far outside the interval rounding may put the target
     */
    Trial(
            ConfidenceSequence sequence,
            BufferedStream tape,
            LongToDoubleFunction trueMean,
            double slack,
            Stopwatch stopwatch) {
        this.sequence = sequence;
        this.tape = tape;
        this.trueMean = trueMean;
        this.slack = slack;
        this.stopwatch = stopwatch;
        tape.rewind();
    }

    double[] widths(long[] steps) {
        double[] values = new double[Run.WIDTH_FIELDS * steps.length];
        long nanos = 0;
        for (int i = 0; i < steps.length; i++) {
            nanos += runTo(steps[i]);
            boolean empty = !(lower <= upper);
            int at = Run.WIDTH_FIELDS * i;
            values[at] = empty ? Double.NaN : lower;
            values[at + 1] = empty ? Double.NaN : upper;
            values[at + 2] = nanos / 1e9;
            values[at + 3] = misses(steps[i], lower, upper) ? 1 : 0;
        }
        return values;
    }

    double[] wealth(long[] steps) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (long t : steps) {
            runTo(t);
            for (int i = 1; i < Experiment.WEALTH_PIECES; i++) {
                values.add(sequence.logWealth((double) i / Experiment.WEALTH_PIECES));
            }
        }
        return values.build().toArray();
    }

    /** The first step that misses the true mean, or 0. */
    double[] coverage(long horizon) {
        return new double[] {watch(horizon, this::misses) ? (double) sequence.count() : 0};
    }

    /** For each rule: the first step at which it holds, 0 if none does, or −1 if the interval empties first. */
    double[] stopping(long horizon, List<Experiment.StopRule> rules) {
        double[] stops = new double[rules.size()];
        watch(horizon, (t, low, high) -> {
            boolean over = true;
            for (int i = 0; i < stops.length; i++) {
                if (stops[i] == 0) {
                    stops[i] = low <= high ? (holds(rules.get(i), low, high) ? (double) t : 0) : -1;
                    over &= stops[i] != 0;
                }
            }
            return over;
        });
        return stops;
    }

    private static boolean holds(Experiment.StopRule rule, double low, double high) {
        return rule.onWidth() ? Stop.narrow(low, high, rule.value(), false) : Stop.excludes(low, high, rule.value());
    }

    private boolean misses(long t, double low, double high) {
        double mean = trueMean.applyAsDouble(t);
        return !(low - slack <= mean && mean <= high + slack);
    }

    /** Gives the nanoseconds that the method took. */
    private long runTo(long t) {
        long nanos = 0;
        while (sequence.count() < t) {
            int length = tape.advance(t - sequence.count());
            long start = stopwatch.nanos();
            feed(tape.values, tape.start, tape.start + length);
            nanos += stopwatch.since(start);
        }
        return nanos;
    }

    /** The interval is read at every step, or a method that solves only when asked would seem to cost nothing. */
    private void feed(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sequence.observe(values[i]);
            lower = sequence.lower();
            upper = sequence.upper();
        }
    }

    private boolean watch(long horizon, Watch watch) {
        while (sequence.count() < horizon) {
            int length = tape.advance(Math.min(BLOCK, horizon - sequence.count()));
            for (int i = tape.start; i < tape.start + length; i++) {
                sequence.observe(tape.values[i]);
                if (watch.ends(sequence.count(), sequence.lower(), sequence.upper())) {
                    return true;
                }
            }
        }
        return false;
    }
}
