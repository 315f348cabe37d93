package org.csbench.internal.engine.replay;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The wealth of one {@link Crowd} near one mean. Its bettors are followed in blocks, and a block far from the peak is
 * not brought up to date until the peak nears it.
 */
final class CrowdWealth {
    private static final int BLOCK = 16;

    /** The weights sum to 1, so bettors whose growth is this far below the greatest term hold under 2e-11 of the sum. */
    private static final double NEGLIGIBLE = 25;

    private static final double FLOOR = Math.exp(-NEGLIGIBLE);

    /** Once the outermost bettor followed has risen to this, those beyond it may matter. */
    private static final double STIRRED = 1e-8;

    private final History history;
    private final Crowd crowd;
    private final boolean fixed;
    private final double[] logWeights;
    private final double[] weights;
    private final @Nullable Cascade[] blocks;
    private final double[] growths;

    /** Upper bounds on the unweighted wealths from {@link #first} to {@link #last}, relative to the greatest term. */
    private final double[] wealths;

    private int first;
    private int last;

    /** The bettor with the greatest term, from whom the next search starts. */
    private int peak;

    CrowdWealth(History history, Crowd crowd, boolean fixed) {
        this.history = history;
        this.crowd = crowd;
        this.fixed = fixed;
        logWeights = crowd.logWeights();
        weights = DoubleStream.of(logWeights).map(Math::exp).toArray();
        blocks = new Cascade[(weights.length + BLOCK - 1) / BLOCK];
        growths = new double[weights.length];
        wealths = new double[weights.length];
    }

    /** Evaluates every block that matters at m, and returns the logarithm of the greatest term. */
    double search(double m) {
        int left = peak / BLOCK;
        int right = left;
        double greatest = evaluate(left, m, Double.NEGATIVE_INFINITY);
        while (right < blocks.length - 1 && continues((right + 1) * BLOCK - 1, -1, greatest)) {
            greatest = evaluate(++right, m, greatest);
        }
        last = Math.min(weights.length, (right + 1) * BLOCK) - 1;
        while (left > 0 && (left * BLOCK == last || continues(left * BLOCK, 1, greatest))) {
            greatest = evaluate(--left, m, greatest);
        }
        first = left * BLOCK;
        return greatest;
    }

    /** Whether the bettors beyond an edge may matter, since it is high, or above its neighbour inside. */
    private boolean continues(int edge, int inwards, double greatest) {
        return !crowd.isConcave() || growths[edge] >= Math.min(greatest - NEGLIGIBLE, growths[edge + inwards]);
    }

    private double evaluate(int block, double m, double greatestSoFar) {
        int to = Math.min(weights.length, (block + 1) * BLOCK);
        Cascade cascade = blocks[block];
        if (cascade == null) {
            cascade = new Cascade(history, crowd, block * BLOCK, to, fixed);
            blocks[block] = cascade;
        }
        cascade.evaluate(m, growths);
        double greatest = greatestSoFar;
        for (int j = block * BLOCK; j < to; j++) {
            if (growths[j] + logWeights[j] > greatest) {
                greatest = growths[j] + logWeights[j];
                peak = j;
            }
        }
        return greatest;
    }

    /** The wealth that {@link #search} found, over exp(logScale), which must be at least its greatest term. */
    double sum(double logScale) {
        double total = 0;
        for (int j = first; j <= last; j++) {
            boolean matters = growths[j] > logScale - NEGLIGIBLE;
            wealths[j] = matters ? Math.exp(growths[j] - logScale) : FLOOR;
            if (matters) {
                // A prior can give a rich bettor so little weight that the two overflow apart.
                total += weights[j] > FLOOR ? weights[j] * wealths[j] : Math.exp(growths[j] + logWeights[j] - logScale);
            }
        }
        return total;
    }

    /** Carries that sum through one more step at the same m, as an upper bound. It is infinite if there is none. */
    double follow(int step, double m) {
        crowd.pay(step, history.value(step), history.fairMean(step, m), first, last + 1, wealths);
        double total = 0;
        for (int j = first; j <= last; j++) {
            if (wealths[j] < FLOOR) {
                wealths[j] = FLOOR;
            }
            total += weights[j] * wealths[j];
        }
        boolean stirred =
                (first > 0 && wealths[first] > STIRRED) || (last < wealths.length - 1 && wealths[last] > STIRRED);
        return stirred ? Double.POSITIVE_INFINITY : total;
    }
}
