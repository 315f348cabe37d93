package org.csbench.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.csbench.Interval;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.spi.Feature;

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
        /** Of a policy, or whatever another problem estimates. */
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

    /** What tells it from the others of its method. */
    String key() {
        return metric + "\n" + kind + "\n" + name;
    }

    String title() {
        return "the interval of " + method.name() + subject();
    }

    public Optional<String> remark() {
        return bounds.remark().map(words -> title() + " " + words);
    }

    /** An interval that nobody asked for by name must not be shown once the rows have contradicted it. */
    public void vouch(Notes notes) {
        if (method.onStraying() != ChosenMethod.OnStraying.REFUSE || !premises.isEmpty()) {
            return;
        }
        Status status = status();
        if (status == Status.EMPTY || (status == Status.STRAYED && method.info().has(Feature.NESTED))) {
            notes.doubt(
                    Sign.ORDER,
                    title() + (status == Status.EMPTY ? " is empty" : " has lost the " + kind.estimate()) + " at t = "
                            + bounds.count()
                            + ", which is rare unless the rows drift or are not in random order; --shuffle 1 puts a whole file in random order, and a state that began with this method needs a new one");
        }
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
        if (interval().isEmpty()) {
            return Status.EMPTY;
        }
        // A sample quantile is lost only when it is far outside.
        boolean lost = kind == Kind.QUANTILE && Double.isNaN(bounds.mean()) && bounds.count() > 0;
        return lost || excludes(bounds.mean()) || premises.stream().anyMatch(premise -> premise.status() != Status.OK)
                ? Status.STRAYED
                : Status.OK;
    }

    /** Whether an estimate lies outside it by more than rounding. */
    boolean excludes(double estimate) {
        double size =
                switch (kind) {
                    case QUANTILE -> 0;
                    case MEAN, VALUE -> Math.abs(range.lower()) + Math.abs(estimate);
                    case DIFFERENCE -> Math.abs(range.lower()) + Math.abs(range.upper());
                    case LIFT -> 2 + estimate;
                };
        Interval interval = interval();
        return estimate + ROUNDING * size < interval.lower() || estimate - ROUNDING * size > interval.upper();
    }

    /** Ends a row with the method's name, if there are several, and the status. */
    public void endRow(RowWriter writer, List<ChosenMethod> all) {
        method.write(writer, all);
        writer.text("status", status().name().toLowerCase(Locale.ROOT), 0).endRow();
    }
}
