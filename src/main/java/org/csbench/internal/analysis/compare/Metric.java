package org.csbench.internal.analysis.compare;

import java.util.List;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.core.Options;

/**
 * One quantity on which the arms are compared.
 *
 * @param columns those of all the metrics
 * @param index its place among a row's numbers
 * @param design that of its differences; with a lift, its null is the lift's margin
 * @param relative whether each lift is bounded too, and decides in place of the difference
 */
public record Metric(
        List<String> columns,
        int index,
        Options design,
        boolean relative,
        List<ChosenMethod> methods,
        Monitors monitors) {
    /** Its column, or nothing if it is the only one. */
    String name() {
        return columns.size() == 1 ? "" : columns.get(index);
    }

    /** The design of one of several streams that share δ, on a share of the rows. It tests no null. */
    Options part(int parts, double ofRows, Side side) {
        Options part = design.withDelta(design.delta() / parts).withSide(side).withNullMean(null);
        return design.plan().isEmpty()
                ? part
                : part.withPlan(Math.max(1, Math.round((double) design.plan().getAsLong() * ofRows)));
    }

    /** The same design at a fraction of its δ. */
    static Options atLevel(Options part, double fraction) {
        return part.withDelta(part.delta() * fraction);
    }
}
