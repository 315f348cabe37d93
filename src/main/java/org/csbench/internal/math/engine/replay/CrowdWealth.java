package org.csbench.internal.math.engine.replay;

import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.numerics.Exponential;

/**
 * The wealth of one {@link Crowd} near one mean. Its bettors are followed in bands, and a band far from the peak is
 * not brought up to date until the peak nears it.
 */
final class CrowdWealth {

    /** A search starts with this many more bettors on each side than the last one kept, and widens by strides. */
    private static final int SPARE = 4;

    private static final int STRIDE = 64;

    /** The weights sum to 1, so bettors whose growth is this far below the greatest term hold under 2e-11 of the sum. */
    private static final double NEGLIGIBLE = 25;

    private static final double FLOOR = Math.exp(-NEGLIGIBLE);

    /** No payoff is under 1e-20, so in this many steps no wealth falls from the floor to 0. */
    private static final int STEPS_A_FLOORING = 8;

    /** Once the outermost bettor followed has risen to this, those beyond it may matter. */
    private static final double STIRRED = 1e-8;

    private final History history;
    private final Crowd crowd;
    private final Place place;
    private final double[] logWeights;
    private final double[] weights;
    private final Cascade[] bands;
    private final double[] growths;

    /** Upper bounds on the unweighted wealths from {@link #first} to {@link #last}, relative to the greatest term. */
    private final double[] wealths;

    private int first;
    private int last;

    /** The bettor with the greatest term, from whom the next search starts, and the logarithm of that term. */
    private int peak;

    private double greatest;

    CrowdWealth(History history, Cascade[] bands, Place place) {
        this.history = history;
        crowd = bands[0].crowd;
        this.bands = bands;
        this.place = place;
        logWeights = crowd.logWeights();
        weights = DoubleStream.of(logWeights).map(Math::exp).toArray();
        growths = new double[weights.length];
        wealths = new double[weights.length];
    }

    /** Evaluates every bettor that matters at m, and returns the logarithm of the greatest term. */
    double search(double m) {
        int left = 0;
        while (bands[left].band.to <= peak) {
            left++;
        }
        int right = left;
        greatest = Double.NEGATIVE_INFINITY;
        bands[left].evaluate(m, place);
        first = Math.max(bands[left].band.from, first - SPARE);
        last = Math.min(bands[left].band.to - 1, last + SPARE);
        take(bands[left], first, last + 1);
        while (last < growths.length - 1 && (last == first || continues(last, -1))) {
            if (last + 1 == bands[right].band.to) {
                bands[++right].evaluate(m, place);
            }
            int end = Math.min(bands[right].band.to, last + 1 + STRIDE);
            take(bands[right], last + 1, end);
            last = end - 1;
        }
        while (first > 0 && (last == first || continues(first, 1))) {
            if (first == bands[left].band.from) {
                bands[--left].evaluate(m, place);
            }
            int start = Math.max(bands[left].band.from, first - STRIDE);
            take(bands[left], start, first);
            first = start;
        }
        trim();
        return greatest;
    }

    private void trim() {
        while (last > first + 1 && !continues(last - 1, -1)) {
            last--;
        }
        while (first < last - 1 && !continues(first + 1, 1)) {
            first++;
        }
    }

    /** Whether the bettors beyond an edge may matter, since it is high, or above its neighbour inside. */
    private boolean continues(int edge, int inwards) {
        return growths[edge] >= greatest - NEGLIGIBLE || growths[edge] >= growths[edge + inwards] || !crowd.isConcave();
    }

    private void take(Cascade cascade, int start, int end) {
        cascade.spread(start, end, growths);
        for (int j = start; j < end; j++) {
            if (growths[j] + logWeights[j] > greatest) {
                greatest = growths[j] + logWeights[j];
                peak = j;
            }
        }
    }

    /** The wealth that {@link #search} found, over exp(logScale), which must be at least its greatest term. */
    double sum(double logScale) {
        double total = 0;
        for (int j = first; j <= last; j++) {
            boolean matters = growths[j] > logScale - NEGLIGIBLE;
            wealths[j] = matters ? Exponential.of(growths[j] - logScale) : FLOOR;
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
        if (step % STEPS_A_FLOORING == 0) {
            for (int j = first; j <= last; j++) {
                wealths[j] = Math.max(FLOOR, wealths[j]);
            }
        }
        double total = 0;
        for (int j = first; j <= last; j++) {
            total += weights[j] * wealths[j];
        }
        boolean stirred =
                (first > 0 && wealths[first] > STIRRED) || (last < wealths.length - 1 && wealths[last] > STIRRED);
        return stirred ? Double.POSITIVE_INFINITY : total;
    }
}
