package org.csbench.internal.math.engine.quantile;

import java.util.Arrays;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.spi.State;

/**
 * Tests whether "at most the sample quantile" depends on its past, and if so finds its integrated autocorrelation time τ by
 * batch means. The stream is then worth t/τ independent rows.
 *
 * <p>A batch of b rows is counted against the quantile of the s rows before it, which a share F of those rows meets. On
 * independent rows the count less bF has mean 0 and variance bF(1−F)(1 + b/s), whatever went before. So the squares of
 * these errors, over their variances, are about χ², and τ is their ratio. Bursts may outlast a batch, so longer ones are
 * tried too, and τ is the greatest ratio.
 */
public final class Bursts {
    private static final int FIRST_LENGTH = 16;
    private static final int FEWEST_BATCHES = 8;

    /** Each length, and the neighbours, are tested at this many standard deviations. */
    private static final double LEVEL = 3.7;

    private final RankedSample sample;
    private final double p;
    private final DoubleList errors = new DoubleList();

    /** How often a row above the cut, or not, was followed by one above it, or not. */
    private final double[] pairs = new double[4];

    private long length = FIRST_LENGTH;
    private double variance;
    private double cut = Double.NaN;
    private double share;
    private double error;
    private double previous = Double.NaN;
    private long rises;
    private long falls;
    private double time = 1;

    public Bursts(RankedSample sample, double p) {
        this.sample = sample;
        this.p = p;
    }

    /** Takes the value that the sample has just been given. */
    public void observe(double y) {
        rises += y > previous ? 1 : 0;
        falls += y < previous ? 1 : 0;
        if (!Double.isNaN(cut)) {
            pairs[(previous <= cut ? 2 : 0) + (y <= cut ? 1 : 0)]++;
        }
        previous = y;
        error += (y <= cut ? 1 : 0) - share;
        if (sample.count() % length == 0) {
            endBatch((double) sample.count());
        }
    }

    private void endBatch(double rows) {
        errors.add(error);
        variance += (double) length * share * (1 - share) * rows / (rows - (double) length + 1);
        if (errors.size() == 2 * length) {
            double[] joined = inPairs(errors.array(), errors.size());
            errors.clear();
            Arrays.stream(joined).forEach(errors::add);
            length *= 2;
        }
        double rank = SampleQuantile.rank(sample.count(), p);
        cut = sample.above(rank);
        share = sample.atMost(rank) / (rows + 1);
        error = 0;
        double longest = markovTime();
        boolean isDependent = longest > 1;
        for (double[] batches = Arrays.copyOf(errors.array(), errors.size());
                batches.length >= FEWEST_BATCHES;
                batches = inPairs(batches, batches.length)) {
            double ratio = Arrays.stream(batches).map(each -> each * each).sum() / variance;
            boolean shows = isSignificant(ratio, batches.length);
            isDependent |= shows;
            // Batches much longer than √t are too few to be believed, unless they show the dependence themselves.
            longest = shows || 2 * batches.length >= Math.sqrt(rows)
                    ? Math.max(longest, Math.min(rows / batches.length, ratio))
                    : longest;
        }
        time = isDependent ? longest : 1;
    }

    /** Brief bursts show best in neighbours, by a G-test. If they do, this is the τ of a Markov chain, and otherwise 1. */
    private double markovTime() {
        double all = Arrays.stream(pairs).sum();
        double halfG = 0;
        for (int cell = 0; cell < pairs.length; cell++) {
            halfG += Logs.xLogRatio(
                    pairs[cell], (pairs[cell] + pairs[cell ^ 1]) * (pairs[cell] + pairs[cell ^ 2]) / all);
        }
        double correlation = pairs[3] / (pairs[2] + pairs[3]) - pairs[1] / (pairs[0] + pairs[1]);
        return correlation > 0 && 2 * halfG > LEVEL * LEVEL
                ? Math.min(all / FEWEST_BATCHES, (1 + correlation) / (1 - correlation))
                : 1;
    }

    /** An odd one out stays alone. */
    private static double[] inPairs(double[] batches, int count) {
        double[] joined = new double[(count + 1) / 2];
        for (int i = 0; i < count; i++) {
            joined[i / 2] += batches[i];
        }
        return joined;
    }

    /** By Wilson and Hilferty's cube root. Small counts have heavy tails, and so count as fewer degrees of freedom. */
    private boolean isSignificant(double ratio, int batches) {
        double spread = 2 * (1 + batches / variance) / (9 * batches);
        return ratio > 1 && Math.cbrt(ratio) > 1 - spread + LEVEL * Math.sqrt(spread);
    }

    /** τ, which is 1 unless the test has found dependence. Values that are sorted have no order to test. */
    public double time() {
        return rises == 0 || falls == 0 ? 1 : time;
    }

    public void exchange(State state) {
        errors.exchange(state, "errors");
        state.numbers("pairs", pairs, pairs.length);
        length = state.whole("length", length);
        variance = state.number("variance", variance);
        cut = state.number("cut", cut);
        share = state.number("share", share);
        error = state.number("error", error);
        previous = state.number("previous", previous);
        rises = state.whole("rises", rises);
        falls = state.whole("falls", falls);
        time = state.number("time", time);
    }
}
