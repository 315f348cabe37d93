package org.csbench.internal.analysis.compare;

import java.util.List;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StreamDesign;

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
        StreamDesign design,
        boolean relative,
        List<ChosenMethod> methods,
        Monitors monitors) {
    /** Its column, or nothing if it is the only one. */
    String name() {
        return columns.size() == 1 ? "" : columns.get(index);
    }

    int nameWidth() {
        return columns.stream().mapToInt(String::length).max().orElse(0);
    }
}
