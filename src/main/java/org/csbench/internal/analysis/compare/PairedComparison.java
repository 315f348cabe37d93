package org.csbench.internal.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Design;
import org.csbench.internal.analysis.Estimate;
import org.csbench.internal.analysis.Estimates;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Row;

/** Several scores of each item, in one row. It bets on each less the first, which lies within ±(HI − LO). */
public final class PairedComparison extends Comparison {
    /** For each method, a bet for each column but the first. */
    private final List<List<Estimate>> bets = new ArrayList<>();

    public PairedComparison(List<ChosenMethod> methods, List<String> columns, Design design, Estimates estimates) {
        super(
                methods,
                columns,
                design,
                estimates,
                arm -> new Design(
                        design.range(),
                        design.delta() / columns.size(),
                        Side.BOTH,
                        design.population(),
                        design.plan(),
                        null,
                        false));
        double width = design.range().width();
        for (int method = 0; method < methods.size(); method++) {
            Design ofBet = new Design(
                    new Interval(-width, width),
                    design.delta() / (columns.size() - 1),
                    design.side(),
                    design.population(),
                    design.plan(),
                    testedBy(methods.get(method)),
                    false);
            List<Estimate> own = new ArrayList<>();
            for (int arm = 1; arm < columns.size(); arm++) {
                own.add(estimates.start(methods.get(method), "difference " + arm, ofBet));
                addDifference(method, arm, own.get(arm - 1));
            }
            bets.add(own);
        }
    }

    @Override
    void feed(Row row) {
        for (int method = 0; method < arms.size(); method++) {
            arms.get(method).get(0).observe(row.numbers[0], 1);
            for (int arm = 1; arm < row.numbers.length; arm++) {
                arms.get(method).get(arm).observe(row.numbers[arm], 1);
                bets.get(method).get(arm - 1).observe(difference(row.numbers[arm], row.numbers[0]), 1);
            }
        }
    }

    /**
     * A census shrinks the interval to a point, where it would show that 99.9 − 99.8 is not 0.1 in binary. So there the
     * scores are subtracted as they were written.
     */
    private double difference(double score, double first) {
        if (design.population() == null) {
            return score - first;
        }
        double written = new BigDecimal(Numbers.exact(score))
                .subtract(new BigDecimal(Numbers.exact(first)))
                .doubleValue();
        return Math.max(-design.range().width(), Math.min(design.range().width(), written));
    }
}
