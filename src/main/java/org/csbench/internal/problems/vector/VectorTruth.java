package org.csbench.internal.problems.vector;

import static org.csbench.internal.core.text.Guards.require;

import org.csbench.Interval;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Truth;
import org.jspecify.annotations.Nullable;

/** A vector's mean. The size of a region is the side of a cube with its volume. */
final class VectorTruth implements Truth {
    private final double[] mean;

    /** A volume is dear, and is wanted both as the size and as the width. */
    private @Nullable RowSequence measured;

    private long measuredAt;
    private double size;

    VectorTruth(double[] mean) {
        this.mean = mean;
    }

    private static Region region(RowSequence answer) {
        return ((RegionSequence) answer).region();
    }

    @Override
    public boolean isMissedBy(RowSequence answer) {
        return !region(answer).contains(mean);
    }

    @Override
    public double size(RowSequence answer, Design design) {
        return width(answer);
    }

    @Override
    public double width(RowSequence answer) {
        if (!answer.equals(measured) || answer.count() != measuredAt) {
            Region region = region(answer);
            require(
                    region.hasSize(),
                    "a region's size is not computed beyond five free coordinates; kind: coverage needs none");
            size = region.size();
            measured = answer;
            measuredAt = answer.count();
        }
        return size;
    }

    @Override
    public Interval ends(RowSequence answer) {
        region(answer);
        return new Interval(Double.NaN, Double.NaN);
    }
}
