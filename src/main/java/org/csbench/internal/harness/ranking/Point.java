package org.csbench.internal.harness.ranking;

import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;

/**
 * How one method did at one stage, over a suite. It depends on that method and the baseline alone.
 *
 * @param ratio the geometric mean of {@code byDistribution}, or NaN if that has no number
 * @param byDistribution the mean size over the baseline's on each, or NaN where either has none
 * @param seconds the mean time of a step so far
 * @param price the geometric mean of the size over that of the fixed-sample normal interval, or 0 if σ is unknown
 * @param missed the share of runs whose answer here is empty or excludes the target
 * @param missChance a p-value for so many misses: the least binomial tail, on any one distribution or on all together, times the number of those tests
 * @param capped the share of runs that the horizon cut short
 */
public record Point(
        PairedRatio ratio,
        List<Double> byDistribution,
        double seconds,
        double price,
        double missed,
        double missChance,
        double capped) {
    public Point timed(double other) {
        return new Point(ratio, byDistribution, other, price, missed, missChance, capped);
    }

    private Point with(PairedRatio other, List<Double> ratios) {
        return new Point(other, ratios, seconds, price, missed, missChance, capped);
    }

    /** The same, with its error over the distributions. */
    Point overDistributions() {
        return with(
                new PairedRatio(ratio.value(), PairedRatio.over(byDistribution).deviations()), byDistribution);
    }

    /** A ratio keeps every digit, and what only informs its error or a table keeps five. Errors over distributions follow from the rest. */
    public Point shortened(Experiment.Judging judging) {
        double[] kept = judging == Experiment.Judging.SEEDS ? ratio.deviations() : new double[0];
        PairedRatio stored = new PairedRatio(
                ratio.value(), DoubleStream.of(kept).map(Point::brief).toArray());
        List<Double> ratios = byDistribution.stream().map(Point::brief).toList();
        return new Point(stored, ratios, brief(seconds), brief(price), brief(missed), brief(missChance), brief(capped));
    }

    /** With any error that {@link #shortened} left out. */
    public Point restored() {
        return ratio.deviations().length == 0 ? overDistributions() : this;
    }

    private static double brief(double value) {
        return Numbers.round(value, 5);
    }

    /** On some of the distributions alone, with its error over them. */
    public Point on(List<Integer> distributions) {
        List<Double> ratios = distributions.stream().map(byDistribution::get).toList();
        return with(PairedRatio.over(ratios), ratios);
    }
}
