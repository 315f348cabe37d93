package org.csbench.internal.analysis;

import java.util.Optional;
import org.csbench.Interval;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.estimands.MeanRows;
import org.csbench.internal.core.estimands.QuantileRows;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of the library, for any problem.
 *
 * @param underDrift a drift-proof sequence on the same values
 */
public record SequenceMonitor(RowSequence sequence, @Nullable RowSequence underDrift, boolean totals)
        implements Monitor {
    @Override
    public void observe(double[] numbers, int at, long trials) {
        if (totals) {
            ((MeanRows) sequence).observeTotals((long) numbers[at], trials);
        } else {
            sequence.observe(numbers, at);
        }
        if (underDrift != null) {
            underDrift.observe(numbers, at);
        }
    }

    @Override
    public long count() {
        return sequence.count();
    }

    @Override
    public double mean() {
        return sequence.estimate();
    }

    @Override
    public Interval interval() {
        return sequence.interval();
    }

    @Override
    public @Nullable Interval driftProof() {
        return underDrift == null ? null : underDrift.interval();
    }

    @Override
    public double logEValue() {
        return sequence.setup.options().nullMean().isPresent() ? ((MeanRows) sequence).logEValue() : Double.NaN;
    }

    @Override
    public double logPValue() {
        return sequence.setup.options().nullMean().isPresent() ? ((MeanRows) sequence).logPValue() : Double.NaN;
    }

    @Override
    public double logWealth(double mean) {
        return ((MeanRows) sequence).logWealth(mean);
    }

    @Override
    public Optional<String> remark() {
        Options design = sequence.setup.options();
        if (sequence instanceof QuantileRows quantile && quantile.independentRows() < (double) count()) {
            return Optional.of("was widened, since its rows depend on one another: the " + count() + " are worth about "
                    + Math.round(quantile.independentRows()) + " independent ones");
        }
        return design.plan().stream()
                .filter(plan -> count() < plan && interval().equals(design.range()))
                .mapToObj(plan -> "is the whole range, since the method waits for its plan of " + plan
                        + " rows, and has " + count() + "; plan for no more rows than each stream is sure to get")
                .findAny();
    }
}
