package org.csbench.internal.report.leaderboard;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A ratio of mean widths on the same streams, with its standard error. Both are NaN if there is nothing to compare. */
record PairedRatio(double value, double standardError) {
    /** Two methods' widths on one distribution, by seed. NaN marks a run that is empty or was not made. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pair(double[] widths, double[] reference) {}

    /**
     * The geometric mean of the ratio over distributions. The error is the delta method's, taken seed by seed, since
     * one seed's streams of different distributions are not independent.
     */
    static PairedRatio of(List<Pair> pairs) {
        int seeds = pairs.get(0).widths.length;
        double[] influence = new double[seeds];
        double logRatio = 0;
        for (Pair pair : pairs) {
            int[] both = IntStream.range(0, seeds)
                    .filter(seed -> !Double.isNaN(pair.widths[seed] + pair.reference[seed]))
                    .toArray();
            double sum =
                    IntStream.of(both).mapToDouble(seed -> pair.widths[seed]).sum();
            double referenceSum =
                    IntStream.of(both).mapToDouble(seed -> pair.reference[seed]).sum();
            logRatio += Math.log(sum / referenceSum) / pairs.size();
            for (int seed : both) {
                influence[seed] += (pair.widths[seed] / sum - pair.reference[seed] / referenceSum) / pairs.size();
            }
        }
        double ratio = Math.exp(logRatio);
        double squares = DoubleStream.of(influence).map(value -> value * value).sum();
        return new PairedRatio(ratio, seeds < 2 ? Double.NaN : ratio * Math.sqrt(squares * seeds / (seeds - 1)));
    }
}
