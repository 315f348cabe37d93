package org.csbench.internal.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;

/** Several scores of each item, in one row. It bets on each less the first, which lies within ±(HI − LO). */
public final class PairedComparison extends Comparison {
    /** For each method in turn, a bet for each column but the first. */
    private final List<Monitor> bets = new ArrayList<>();

    public PairedComparison(List<ChosenMethod> methods, List<String> columns, StreamDesign design, Monitors monitors) {
        super(
                methods,
                columns,
                design,
                monitors,
                arm -> design.part(columns.size(), 1, Side.BOTH, design.population()));
        StreamDesign ofPair = design.part(columns.size() - 1, 1, design.side(), design.population());
        addDifferences((method, arm) -> {
            StreamDesign ofBet = ofPair.within(design.range().width(), testedBy(methods.get(method)));
            bets.add(monitors.start(methods.get(method), "difference " + arm, ofBet));
            return bets.get(bets.size() - 1);
        });
    }

    @Override
    void feed(Row row) {
        Iterator<Monitor> bet = bets.iterator();
        for (List<Monitor> own : arms) {
            own.get(0).observe(row.numbers[0], 1);
            for (int arm = 1; arm < row.numbers.length; arm++) {
                own.get(arm).observe(row.numbers[arm], 1);
                bet.next().observe(difference(row.numbers[arm], row.numbers[0]), 1);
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
