package org.csbench.internal.problems;

import java.util.function.LongToDoubleFunction;
import org.csbench.Interval;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.harness.results.Design;

/** The true target of one stream, against which answers are judged at the step that they have reached. */
public interface Truth {
    /** The options with which a method is asked for this target. */
    default Options ask(Options options) {
        return options;
    }

    /** Whether the answer is empty or excludes the target. */
    boolean isMissedBy(RowSequence answer);

    /** How large the answer is, or NaN if it is empty. Rankings compare this. */
    double size(RowSequence answer, Design design);

    /** The column {@code width}. It differs from the size only for a bound, whose other end says nothing. */
    default double width(RowSequence answer) {
        return ends(answer).width();
    }

    /** Makes the method work out its answer, and gives its ends, which are NaN if it is empty or is no interval. */
    default Interval ends(RowSequence answer) {
        double lower = answer.lower();
        double upper = answer.upper();
        return lower <= upper ? new Interval(lower, upper) : new Interval(Double.NaN, Double.NaN);
    }

    /** A number for each step. The slack allows for rounding, where an interval may end at the target itself. */
    record OfNumber(LongToDoubleFunction at, double slack) implements Truth {
        public static final double ROUNDING = 1e-12;

        @Override
        public boolean isMissedBy(RowSequence answer) {
            double target = at.applyAsDouble(answer.count());
            return !(answer.lower() - slack <= target && target <= answer.upper() + slack);
        }

        @Override
        public double size(RowSequence answer, Design design) {
            Interval ends = ends(answer);
            return design.size(ends.lower(), ends.upper(), at.applyAsDouble(answer.count()));
        }
    }
}
