package org.csbench;

import java.util.List;
import org.csbench.internal.core.Setup;

/** The settings of a {@link ConfidenceSequence}. */
public final class SequenceBuilder extends Builder<SequenceBuilder, ConfidenceSequence> {
    SequenceBuilder(Setup setup) {
        super(setup, SequenceBuilder::new, ConfidenceSequence.class);
    }

    /**
     * {@return these settings, with the e-value and p-value against one mean} With {@link Side#LOWER} the null is that the mean
     * is at most this, and with {@link Side#UPPER} that it is at least this.
     *
     * @param mean a value strictly inside the range
     */
    public SequenceBuilder nullMean(double mean) {
        return with(setup.options().withNullMean(mean));
    }

    /**
     * {@return the interval after each value of a whole stream, as an unmodifiable list}
     *
     * @param values the observations, in order
     */
    public List<Interval> intervals(double[] values) {
        return setup.intervals(values);
    }
}
