package org.csbench.internal.analysis;

import java.util.List;
import java.util.Locale;
import org.csbench.Interval;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Words;

/**
 * One interval that is followed through a stream.
 *
 * @param name what it is an interval for, or nothing if there is only one such thing
 * @param metric the column that it is for, or nothing if there is only one
 * @param range that of the data
 * @param premises the intervals that it is made from, if any
 */
public record NamedInterval(
        String name,
        String metric,
        ChosenMethod method,
        Bounds bounds,
        Interval range,
        Kind kind,
        List<NamedInterval> premises) {
    /** A whole population shrinks an interval to a point, which the sample mean may miss by its rounding. */
    private static final double ROUNDING = 1e-14;

    /** What it bounds. */
    public enum Kind {
        MEAN,
        DIFFERENCE,
        LIFT,
        QUANTILE,
        /** Of a policy. */
        VALUE;

        /** What its point estimate is called. */
        public String estimate() {
            return this == VALUE ? "estimate" : this == QUANTILE ? "sample quantile" : "sample mean";
        }

        public String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether the data are at odds with an interval. */
    public enum Status {
        OK,
        /** The sample mean has left it. */
        STRAYED,
        EMPTY
    }

    public static NamedInterval ofMean(String name, ChosenMethod method, Bounds bounds, Interval range) {
        return new NamedInterval(name, "", method, bounds, range, Kind.MEAN, List.of());
    }

    /** For a sentence, as in " for 'new' in 'bought'", or nothing if there is only one such thing. */
    String subject() {
        return (name.isEmpty() ? "" : " for " + Words.quote(name))
                + (metric.isEmpty() ? "" : " in " + Words.quote(metric));
    }

    /** The kind of the intervals that it is made from, or else its own. */
    public Kind basis() {
        return premises.isEmpty() ? kind : premises.get(0).basis();
    }

    public Interval interval() {
        return bounds.interval();
    }

    public Status status() {
        Interval interval = interval();
        if (interval.isEmpty()) {
            return Status.EMPTY;
        }
        double mean = bounds.mean();
        double size =
                switch (kind) {
                    case QUANTILE -> 0;
                    case MEAN, VALUE -> Math.abs(range.lower()) + Math.abs(mean);
                    case DIFFERENCE -> Math.abs(range.lower()) + Math.abs(range.upper());
                    case LIFT -> 2 + mean;
                };
        double margin = ROUNDING * size;
        // A sample quantile is lost only when it is far outside.
        boolean lost = kind == Kind.QUANTILE && Double.isNaN(mean) && bounds.count() > 0;
        boolean outside = lost || mean + margin < interval.lower() || mean - margin > interval.upper();
        return outside || premises.stream().anyMatch(premise -> premise.status() != Status.OK)
                ? Status.STRAYED
                : Status.OK;
    }

    /** Ends a row with the method's name, if there are several, and the status. */
    public void endRow(RowWriter writer, List<ChosenMethod> all) {
        method.write(writer, all);
        writer.text("status", status().name().toLowerCase(Locale.ROOT), 0).endRow();
    }
}
