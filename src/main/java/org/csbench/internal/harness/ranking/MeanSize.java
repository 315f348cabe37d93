package org.csbench.internal.harness.ranking;

import org.apache.commons.math3.util.MathArrays;

/** The mean size of one method's runs on one distribution at one stage. Seeds are added in order, and pooled in blocks. */
public final class MeanSize {
    private final double[] sizes;
    private final double[] counts;
    private int runs;
    private int sized;
    private double total;
    private boolean reachedZero;

    public MeanSize(int blocks) {
        sizes = new double[blocks];
        counts = new double[blocks];
    }

    /** Adds the next seed's size, or NaN if it has none. */
    public void add(double size) {
        if (!Double.isNaN(size)) {
            sizes[runs % sizes.length] += size;
            counts[runs % sizes.length]++;
            total += size;
            sized++;
            reachedZero |= size <= Scoring.ROUNDING;
        }
        runs++;
    }

    public int runs() {
        return runs;
    }

    /** The runs that had a size. */
    public int sized() {
        return sized;
    }

    /**
     * The ratio to another on the same seeds, at step t. Where a run of either has size 0, as within a tie or at the end
     * of a population, both means gain 1/t, the weight of one observation. So the ratio is never 0 or infinite.
     */
    public PairedRatio over(MeanSize base, long t) {
        double offset = reachedZero || base.reachedZero ? 1.0 / (double) t : 0;
        PairedRatio own = mean(offset);
        PairedRatio other = base.mean(offset);
        return new PairedRatio(
                own.value() / other.value(), MathArrays.ebeSubtract(own.deviations(), other.deviations()));
    }

    /** The mean plus an offset, which is NaN if no run had a size. */
    public PairedRatio mean(double offset) {
        int blocks = sizes.length;
        double scale = blocks < 2 ? 0 : Math.sqrt(blocks / (blocks - 1.0));
        double[] deviations = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            double share = (sizes[block] + offset * counts[block]) / (total + offset * sized);
            deviations[block] = scale * (share - counts[block] / sized);
        }
        return new PairedRatio(total / sized + offset, deviations);
    }
}
