package org.csbench.internal.harness.ranking;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A ratio of sizes on the same streams, with its error by the delta method.
 *
 * @param deviations what each seed, or else each distribution, adds to the error of the ratio's logarithm. They are kept apart because one seed's streams, steps and methods are not independent, and so that any two estimates can be paired.
 */
@SuppressWarnings("ArrayRecordComponent") // Ratios are never tested for equality.
public record PairedRatio(double value, double[] deviations) {
    /** Endpoints are right to 1e-7, so widths that differ by less than this share may be the same. */
    public static final double RESOLUTION = 1e-5;

    public static final PairedRatio NONE = new PairedRatio(Double.NaN, new double[0]);

    /** The geometric mean of independent ratios, of which any NaN is left out. */
    static PairedRatio over(List<Double> ratios) {
        double[] known = ratios.stream()
                .filter(ratio -> !ratio.isNaN())
                .mapToDouble(ratio -> ratio)
                .toArray();
        double value = StatUtils.geometricMean(known);
        if (known.length < 2 || value == 0) {
            return new PairedRatio(value, new double[1]);
        }
        double scale = Math.sqrt(known.length * (known.length - 1.0));
        double[] deviations = new double[ratios.size()];
        Arrays.setAll(deviations, i -> ratios.get(i).isNaN() ? 0 : Math.log(ratios.get(i) / value) / scale);
        return new PairedRatio(value, deviations);
    }

    /** The geometric mean. The parts' seeds must start alike, though some may have more. */
    public static PairedRatio mean(List<PairedRatio> parts) {
        double[] deviations = new double
                [parts.stream().mapToInt(part -> part.deviations.length).max().orElse(0)];
        for (PairedRatio part : parts) {
            for (int seed = 0; seed < part.deviations.length; seed++) {
                deviations[seed] += part.deviations[seed] / parts.size();
            }
        }
        double[] values = parts.stream().mapToDouble(PairedRatio::value).toArray();
        return new PairedRatio(StatUtils.geometricMean(values), deviations);
    }

    public boolean exists() {
        return !Double.isNaN(value);
    }

    /** NaN for a single seed or distribution. */
    public double standardError() {
        return deviations.length < 2 ? Double.NaN : value * Math.sqrt(StatUtils.sumSq(deviations));
    }

    /** Whether it is below another by more than two standard errors of their paired difference. */
    public boolean isNarrowerThan(PairedRatio other) {
        double gap = Math.log(other.value / value);
        int length = Math.max(deviations.length, other.deviations.length);
        double error = MathArrays.distance(Arrays.copyOf(deviations, length), Arrays.copyOf(other.deviations, length));
        return gap > RESOLUTION && gap > 2 * error;
    }
}
