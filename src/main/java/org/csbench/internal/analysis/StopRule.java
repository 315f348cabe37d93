package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.Interval;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.math.numerics.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Ends a stream once every decisive interval is narrow enough, or once every one excludes a value. With several methods,
 * stopping at the first to get there would be choosing the narrowest.
 *
 * @param leader the coordinate of a region that is to be above all the others
 */
public record StopRule(@Nullable Double width, @Nullable Double excluded, @Nullable String leader) {
    public static final StopRule NEVER = new StopRule(null, null, null);

    public boolean isSet() {
        return width != null || excluded != null || leader != null;
    }

    /** Why to stop now, if at all. */
    @Nullable
    String reason(List<NamedInterval> intervals) {
        boolean narrow = width != null;
        boolean apart = excluded != null;
        for (NamedInterval named : intervals) {
            Interval ends = named.interval();
            if (ends.isEmpty()) {
                return "the interval is empty, which is no verdict";
            }
            narrow &= width != null && Stop.narrow(ends.lower(), ends.upper(), width, true);
            apart &= excluded != null && Stop.excludes(ends.lower(), ends.upper(), excluded);
        }
        if ((apart || narrow) && intervals.stream().anyMatch(named -> named.status() == NamedInterval.Status.STRAYED)) {
            return "the rule holds, but the " + intervals.get(0).basis().estimate()
                    + " has strayed from the interval, so the stop is no verdict";
        }
        if (excluded != null && apart) {
            return subject(intervals) + " excludes " + Numbers.typed(excluded);
        }
        return width != null && narrow ? subject(intervals) + " has a width of at most " + Numbers.typed(width) : null;
    }

    private static String subject(List<NamedInterval> intervals) {
        Interval first = intervals.get(0).interval();
        return intervals.size() > 1
                ? "every interval"
                : "the interval " + Numbers.interval(first.lower(), first.upper());
    }
}
