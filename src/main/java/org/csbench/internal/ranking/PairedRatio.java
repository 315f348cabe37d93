package org.csbench.internal.ranking;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A ratio of sizes on the same streams, with its error by the delta method.
 *
 * @param deviations what each seed adds to the error of the ratio's logarithm. They are kept apart because one seed's streams, steps and methods are not independent, and so that any two estimates can be paired.
 */
@SuppressWarnings("ArrayRecordComponent") // Ratios are never tested for equality.
public record PairedRatio(double value, double[] deviations) {
    /** Endpoints are right to 1e-7, so widths that differ by less than this share may be the same. */
    public static final double RESOLUTION = 1e-5;

    /** The geometric mean. The parts' seeds must start alike, though some may have more. */
    public static PairedRatio mean(List<PairedRatio> parts) {
        double[] deviations = new double
                [parts.stream().mapToInt(part -> part.deviations.length).max().orElse(0)];
        for (PairedRatio part : parts) {
            for (int seed = 0; seed < part.deviations.length; seed++) {
                deviations[seed] += part.deviations[seed] / parts.size();
            }
        }
        return new PairedRatio(
                StatUtils.geometricMean(
                        parts.stream().mapToDouble(PairedRatio::value).toArray()),
                deviations);
    }

    /** NaN for a single seed. */
    public double standardError() {
        return deviations.length < 2 ? Double.NaN : value * Math.sqrt(StatUtils.sumSq(deviations));
    }

    /** Whether it is below another by more than two standard errors of their paired difference. */
    public boolean isNarrowerThan(PairedRatio other) {
        double gap = Math.log(other.value / value);
        return gap > RESOLUTION && gap > 2 * MathArrays.distance(deviations, other.deviations);
    }
}
