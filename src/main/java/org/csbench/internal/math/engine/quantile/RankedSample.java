package org.csbench.internal.math.engine.quantile;

import java.util.Arrays;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.spi.State;

/**
 * A sample as sorted bins that do not overlap, for intervals that may move back. A bin is one value until there are many.
 * Then neighbours far from the quantile are joined, and an end that falls in such a bin is rounded outwards to its edge.
 */
public final class RankedSample {
    private static final int MOST_EXACT = 1 << 14;
    private static final int STEPS_A_THINNING = 1 << 13;

    /** Ranks within so many standard deviations of tp stay exact, since an end may come to lie there. */
    private static final double EXACT_REACH = 8;

    /** A joined bin holds at most this share of its distance from tp, and this share of the sample. */
    private static final double OF_DISTANCE = 1.0 / 32;

    private static final double OF_SAMPLE = 1.0 / 4096;

    private final double p;
    private double[] lows = {};
    private double[] highs = {};

    /** How many values are at most each bin's high. */
    private double[] ranks = {};

    private int size;
    private long count;

    /** Values wait here until a reading, so that the bins are moved once for many. */
    private final DoubleList waiting = new DoubleList();

    public RankedSample(double p) {
        this.p = p;
    }

    public void add(double y) {
        waiting.add(y + 0.0); // Adding 0 makes −0 equal to 0 in a binary search.
        if (++count % STEPS_A_THINNING == 0) {
            settle();
            if (size > MOST_EXACT) {
                thin();
            }
        }
    }

    public long count() {
        return count;
    }

    /** At most the value of this rank, counted from 1. */
    public double below(double rank) {
        int bin = binOf(rank);
        return rank < 1 ? Double.NEGATIVE_INFINITY : lows[bin];
    }

    /** At least the value of this rank. */
    public double above(double rank) {
        int bin = binOf(rank);
        return bin == size ? Double.POSITIVE_INFINITY : highs[bin];
    }

    /** How many values are at most {@link #above} this rank. */
    public double atMost(double rank) {
        int bin = binOf(rank);
        return ranks[bin];
    }

    private int binOf(double rank) {
        settle();
        return firstAtLeast(rank, ranks, size);
    }

    /** The first of some bins whose number in a rising array is at least the value, or else their count. */
    private static int firstAtLeast(double value, double[] rising, int bins) {
        int found = Arrays.binarySearch(rising, 0, bins, value);
        return found < 0 ? -found - 1 : found;
    }

    /** Merges the waiting values in, from the greatest down, so that no bin is moved twice. */
    private void settle() {
        double[] values = waiting.array();
        Arrays.sort(values, 0, waiting.size());
        int unmoved = size;
        int free = grow(values);
        for (int left = waiting.size(); left > 0; ) {
            double y = values[left - 1];
            int first = firstAtLeast(y, highs, unmoved);
            double low = first < unmoved ? Math.min(y, lows[first]) : y;
            boolean isNew = first == unmoved || lows[first] > y;
            free = move(first, unmoved, free, left);
            unmoved = first;
            if (isNew) {
                free--;
                ranks[free] = (first == 0 ? 0 : ranks[first - 1]) + left;
                lows[free] = y;
                highs[free] = y;
            }
            while (left > 0 && values[left - 1] >= low) {
                left--;
            }
        }
        waiting.clear();
    }

    /** Makes room for the sorted values that no bin holds, and gives the new size. */
    private int grow(double[] values) {
        int grown = size;
        for (int i = 0; i < waiting.size(); i++) {
            int bin = firstAtLeast(values[i], highs, size);
            boolean isHeld = (i > 0 && values[i] == values[i - 1]) || (bin < size && lows[bin] <= values[i]);
            grown += isHeld ? 0 : 1;
        }
        if (grown > lows.length) {
            lows = Arrays.copyOf(lows, 2 * grown);
            highs = Arrays.copyOf(highs, 2 * grown);
            ranks = Arrays.copyOf(ranks, 2 * grown);
        }
        size = grown;
        return grown;
    }

    /** Moves some bins up to end at a place, adds to their ranks, and gives where they now start. */
    private int move(int from, int to, int end, int gained) {
        double[] raised = ranks;
        for (int bin = from; bin < to; bin++) {
            raised[bin] += gained;
        }
        int start = end - (to - from);
        if (start > from) {
            System.arraycopy(lows, from, lows, start, to - from);
            System.arraycopy(highs, from, highs, start, to - from);
            System.arraycopy(ranks, from, ranks, start, to - from);
        }
        return start;
    }

    private void thin() {
        double centre = (double) count * p;
        double exact = EXACT_REACH * (1 + Math.sqrt(centre * (1 - p)));
        int last = 0;
        for (int bin = 1; bin < size; bin++) {
            double before = last == 0 ? 0 : ranks[last - 1];
            double distance = Math.max(before - centre, centre - ranks[bin]);
            double room = distance < exact ? 0 : Math.min(OF_DISTANCE * distance, OF_SAMPLE * (double) count);
            if (ranks[bin] - before > room) {
                lows[++last] = lows[bin];
            }
            highs[last] = highs[bin];
            ranks[last] = ranks[bin];
        }
        size = last + 1;
    }

    public void exchange(State state) {
        settle();
        count = state.whole("count", count);
        size = (int) state.whole("size", size);
        lows = state.numbers("lows", lows, size);
        highs = state.numbers("highs", highs, size);
        ranks = state.numbers("ranks", ranks, size);
    }
}
