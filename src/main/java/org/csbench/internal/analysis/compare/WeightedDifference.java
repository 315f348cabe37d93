package org.csbench.internal.analysis.compare;

import java.util.Optional;
import java.util.function.Function;
import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.core.Options;
import org.csbench.internal.math.summaries.CentredArms;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** Bets on the {@link CentredArms weighted difference} of two randomised arms, which lies within ±1/min(p, 1 − p). */
final class WeightedDifference implements Bounds {
    private final Interval range;
    private final CentredArms arms;
    private final Monitor sequence;
    private final double[] gain = new double[1];

    /** The share is p, and the margin is in the units of the data. */
    WeightedDifference(double share, Options design, @Nullable Double margin, Function<Options, Monitor> start) {
        arms = new CentredArms(share);
        range = design.range();
        double reach = 1 / Math.min(share, 1 - share);
        sequence = start.apply(
                design.withRange(-reach, reach).withNullMean(margin == null ? null : margin / range.width()));
    }

    void observe(boolean treated, double value) {
        gain[0] = arms.observe(treated, (value - range.lower()) / range.width());
        sequence.observe(gain, 0, 1);
    }

    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double mean() {
        return range.width() * arms.difference();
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
        return arms.lacksAnArm() ? Double.NaN : sequence.logEValue();
    }

    @Override
    public double logPValue() {
        return arms.lacksAnArm() ? Double.NaN : sequence.logPValue();
    }

    @Override
    public Optional<String> remark() {
        return sequence.remark();
    }

    void exchange(State state) {
        arms.exchange(state);
    }

    private Interval inDataUnits(Interval scaled) {
        // Waiting for both arms only widens the interval, and keeps a file sorted by arm from giving a verdict.
        if (arms.lacksAnArm()) {
            return new Interval(-range.width(), range.width());
        }
        double lower = Math.max(-1, scaled.lower());
        double upper = Math.min(1, scaled.upper());
        return lower <= upper
                ? new Interval(lower * range.width(), upper * range.width())
                : new Interval(Double.NaN, Double.NaN);
    }
}
