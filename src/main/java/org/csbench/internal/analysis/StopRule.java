package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.Interval;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Ends a stream once every decisive interval is narrow enough, or once every one excludes a value. With several methods,
 * stopping at the first to get there would be choosing the narrowest.
 *
 * @param leader the coordinate of a region that is to be above all the others
 */
public record StopRule(@Nullable Double width, @Nullable Double excluded, @Nullable String leader) {
    public static final StopRule NEVER = new StopRule(null, null, null);

    /**
     * A reason to stop.
     *
     * @param grounds the intervals that it rests on, or none if it is no verdict
     */
    public record Halt(String reason, List<NamedInterval> grounds) {
        /** It is no verdict if an estimate has left one of the intervals. */
        public static Halt on(List<NamedInterval> grounds, String reason) {
            boolean holds = grounds.stream().allMatch(named -> named.status() == NamedInterval.Status.OK);
            String strayed = "the rule holds, but the " + grounds.get(0).basis().estimate()
                    + " has strayed from the interval, so the stop is no verdict";
            return new Halt(holds ? reason : strayed, grounds);
        }
    }

    public boolean isSet() {
        return width != null || excluded != null || leader != null;
    }

    @Nullable
    Halt judge(List<NamedInterval> intervals) {
        boolean narrow = width != null;
        boolean apart = excluded != null;
        for (NamedInterval named : intervals) {
            Interval ends = named.interval();
            if (ends.isEmpty()) {
                return new Halt("the interval is empty, which is no verdict", List.of());
            }
            narrow &= width != null && ends.width() <= width;
            apart &= excluded != null && !ends.contains(excluded);
        }
        if (excluded != null && apart) {
            return Halt.on(intervals, subject(intervals) + " excludes " + Numbers.typed(excluded));
        }
        return width != null && narrow
                ? Halt.on(intervals, subject(intervals) + " has a width of at most " + Numbers.typed(width))
                : null;
    }

    private static String subject(List<NamedInterval> intervals) {
        Interval first = intervals.get(0).interval();
        return intervals.size() > 1
                ? "every interval"
                : "the interval " + Numbers.interval(first.lower(), first.upper());
    }
}
