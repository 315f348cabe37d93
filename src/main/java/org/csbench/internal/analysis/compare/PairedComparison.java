package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csbench.Side;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.core.Options;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;

/** Several scores of each item, in one row. It bets on each less the first, which lies within ±(HI − LO). */
public final class PairedComparison extends Comparison {
    private final int width;
    private final double[] gain = new double[1];
    private final List<ArmBet> bets = new ArrayList<>();

    private record ArmBet(int arm, Monitor monitor) {}

    /** A row has the first metric's score in each column, then the second's, and so on. */
    public PairedComparison(Metric metric, List<String> columns) {
        super(metric, columns, arm -> metric.part(columns.size(), 1, Side.BOTH));
        width = columns.size();
        double reach = design.range().width();
        Options ofPair = metric.part(width - 1, 1, design.side()).withRange(-reach, reach);
        contrast((method, arm, part, level, margin) -> {
            Options own = Metric.atLevel(ofPair, level).withNullMean(margin);
            Monitor bet = metric.monitors().start(method, part + " " + arm, own);
            bets.add(new ArmBet(arm, bet));
            return bet;
        });
    }

    @Override
    void feed(Row row) {
        int first = metric.index() * width;
        for (int arm = 0; arm < width; arm++) {
            observeArm(arm, row, first + arm);
        }
        for (ArmBet bet : bets) {
            gain[0] = difference(row.numbers[first + bet.arm], row.numbers[first]);
            bet.monitor.observe(gain, 0, 1);
        }
    }

    @Override
    public List<Bounds> countedFor(Row row) {
        return IntStream.range(0, width).mapToObj(this::arm).toList();
    }

    /**
     * A census shrinks the interval to a point, where it would show that 99.9 − 99.8 is not 0.1 in binary. So there the
     * scores are subtracted as they were written.
     */
    private double difference(double score, double first) {
        if (design.population().isEmpty()) {
            return score - first;
        }
        double written = Numbers.difference(score, first).doubleValue();
        return Math.max(-design.range().width(), Math.min(design.range().width(), written));
    }
}
