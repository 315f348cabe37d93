package org.csbench.internal.analysis;

import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a stream before its data.
 *
 * @param population the number of items, if they are drawn without replacement
 * @param plan the step at which the user expects to finish
 * @param totals whether each row holds the successes in many yes-or-no trials
 */
public record StreamDesign(
        Interval range,
        double delta,
        Side side,
        @Nullable Long population,
        @Nullable Long plan,
        @Nullable Double nullMean,
        boolean totals) {
    SequenceBuilder apply(SequenceBuilder builder) {
        SequenceBuilder set = builder.delta(delta).side(side).range(range.lower(), range.upper());
        set = population == null ? set : set.population(population);
        set = plan == null ? set : set.plan(plan);
        return nullMean == null ? set : set.nullMean(nullMean);
    }

    /** The design of one of several means that share δ, on a share of the rows. It tests no null. */
    public StreamDesign part(int parts, double share, Side ownSide, @Nullable Long ownPopulation) {
        Long ownPlan = plan == null ? null : Math.max(1, Math.round(plan * share));
        return new StreamDesign(range, delta / parts, ownSide, ownPopulation, ownPlan, null, totals);
    }

    /** The same for differences that lie within ±reach, tested against a margin if there is one. */
    public StreamDesign within(double reach, @Nullable Double margin) {
        return new StreamDesign(new Interval(-reach, reach), delta, side, population, plan, margin, totals);
    }

    /** The same at a fraction of its δ. */
    public StreamDesign atLevel(double fraction) {
        return new StreamDesign(range, delta * fraction, side, population, plan, nullMean, totals);
    }

    /** The same for one of several metrics that share δ. */
    public StreamDesign shared(int metrics) {
        return new StreamDesign(range, delta / metrics, side, population, plan, nullMean, totals);
    }
}
