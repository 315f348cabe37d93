package org.csbench.internal.harness.kinds.widths;

import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.ranking.Scoring;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;

/** One method's runs at one step, over seeds. An empty run counts as a miss, and is left out of the means. */
final class StepSummary {

    static final String COLUMNS = "t,lower,upper,width,seconds,width_sd,empty,missed,runs";
    static final String RELATIVE_COLUMNS = ",gap,ratio,ratio_se";

    private int runs;
    private int intervals;
    private int missed;
    private double lower;
    private double upper;
    private double meanWidth;
    private double squaredDeviations;
    private double seconds;
    private int pairs;
    private double pairedWidth;
    private double baselineWidth;

    /** Sums over the pairs of d², d·b and b², where b is the baseline's width and d the excess over it. */
    private double excessSquares;

    private double products;
    private double baselineSquares;

    /** Adds a run, with the baseline's width on the same stream or NaN. */
    void add(Snapshot run, double baseline) {
        runs++;
        missed += run.missed() ? 1 : 0;
        if (Double.isNaN(run.width())) {
            return;
        }
        intervals++;
        lower += run.lower();
        upper += run.upper();
        seconds += run.seconds();
        double deviation = run.width() - meanWidth;
        meanWidth += deviation / intervals;
        squaredDeviations += deviation * (run.width() - meanWidth);
        if (!Double.isNaN(baseline)) {
            pairs++;
            pairedWidth += run.width();
            baselineWidth += baseline;
            double excess = run.width() - baseline;
            excessSquares += excess * excess;
            products += excess * baseline;
            baselineSquares += baseline * baseline;
        }
    }

    /** Times from several processors have no mean. */
    void write(TableWriter row, int processors) {
        row.exact(lower / intervals).exact(upper / intervals).exact(intervals == 0 ? Double.NaN : meanWidth);
        row.field(processors > 1 ? "" : Numbers.seconds(seconds / intervals));
        row.derived(intervals < 2 ? Double.NaN : Math.sqrt(squaredDeviations / (intervals - 1)));
        row.whole(runs - intervals).whole(missed).whole(runs);
    }

    TableWriter writeRelative(TableWriter row) {
        double ratio = baselineWidth > Scoring.ROUNDING * pairs ? pairedWidth / baselineWidth : Double.NaN;
        return row.derived((pairedWidth - baselineWidth) / pairs).derived(ratio).derived(ratioError(ratio - 1));
    }

    /** By the delta method. An error below the accuracy of the endpoints is rounding, and is given as 0. */
    private double ratioError(double surplus) {
        double squares = Math.max(0, excessSquares - 2 * surplus * products + surplus * surplus * baselineSquares);
        double error = pairs < 2 ? Double.NaN : Math.sqrt(squares * pairs / (pairs - 1)) / baselineWidth;
        return error < PairedRatio.RESOLUTION ? 0 : error;
    }
}
