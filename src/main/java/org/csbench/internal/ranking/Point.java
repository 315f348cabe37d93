package org.csbench.internal.ranking;

import java.util.List;

/**
 * How one method did at one step, over a suite. It depends on that method and the baseline alone.
 *
 * @param ratio the geometric mean of {@code byDistribution}, the mean width over the baseline's on each
 * @param seconds the mean time of a step so far
 * @param price the geometric mean of the width over that of the fixed-sample normal interval, or 0 if σ is unknown
 * @param missed the share of runs whose interval at this step is empty or excludes the mean
 */
public record Point(PairedRatio ratio, List<Double> byDistribution, double seconds, double price, double missed) {}
