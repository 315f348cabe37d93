package org.csbench.internal.analysis.compare;

import java.util.function.Function;
import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.Design;
import org.csbench.internal.analysis.Estimate;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * Bets on the inverse-probability-weighted difference of two randomised arms. A row of either arm is in the treatment
 * with a known probability p. With y scaled to [0,1], it gives
 *
 * <pre>z = (y − c)/p in the treatment, and z = −(y − c)/(1 − p) in the control.</pre>
 *
 * <p>For any c in [0,1] fixed before the row, z has mean μ_B − μ_A and lies within ±1/min(p, 1 − p). The variance is
 * least at c = (1 − p)μ_B + pμ_A, which is estimated from earlier rows alone.
 */
final class WeightedDifference implements Bounds {
    private final Interval range;
    private final double share;
    private final Estimate sequence;
    private double controlSum;
    private double treatmentSum;
    private long controlCount;
    private long treatmentCount;

    /** The share is p, and the design is the difference's, in the units of the data. */
    WeightedDifference(double share, Design design, Function<Design, Estimate> start) {
        this.share = share;
        range = design.range();
        double reach = 1 / Math.min(share, 1 - share);
        Double margin = design.nullMean() == null ? null : design.nullMean() / range.width();
        sequence = start.apply(new Design(
                new Interval(-reach, reach), design.delta(), design.side(), null, design.plan(), margin, false));
    }

    void observe(boolean treated, double value) {
        double y = (value - range.lower()) / range.width();
        double centre = Math.min(
                1,
                (1 - share) * (treatmentSum + 0.5) / (treatmentCount + 1)
                        + share * (controlSum + 0.5) / (controlCount + 1));
        if (treated) {
            sequence.observe((y - centre) / share, 1);
            treatmentSum += y;
            treatmentCount++;
        } else {
            sequence.observe((centre - y) / (1 - share), 1);
            controlSum += y;
            controlCount++;
        }
    }

    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double mean() {
        return range.width() * (treatmentSum / treatmentCount - controlSum / controlCount);
    }

    @Override
    public Interval interval() {
        return inDataUnits(sequence.interval());
    }

    @Override
    public @Nullable Interval driftProof() {
        Interval sound = sequence.driftProof();
        return sound == null ? null : inDataUnits(sound);
    }

    @Override
    public double logEValue() {
        return controlCount == 0 || treatmentCount == 0 ? Double.NaN : sequence.logEValue();
    }

    @Override
    public double logPValue() {
        return controlCount == 0 || treatmentCount == 0 ? Double.NaN : sequence.logPValue();
    }

    void exchange(State state) {
        controlSum = state.number("control-sum", controlSum);
        treatmentSum = state.number("treatment-sum", treatmentSum);
        controlCount = state.whole("control-count", controlCount);
        treatmentCount = state.whole("treatment-count", treatmentCount);
    }

    private Interval inDataUnits(Interval scaled) {
        // Waiting for both arms only widens the interval, and keeps a file sorted by arm from giving a verdict.
        if (controlCount == 0 || treatmentCount == 0) {
            return new Interval(-range.width(), range.width());
        }
        double lower = Math.max(-1, scaled.lower());
        double upper = Math.min(1, scaled.upper());
        return lower <= upper
                ? new Interval(lower * range.width(), upper * range.width())
                : new Interval(Double.NaN, Double.NaN);
    }
}
